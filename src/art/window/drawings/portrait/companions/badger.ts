import type { Layer } from '../../../pane.ts';
import { cut, dot, moved, outlined, paired, traced } from '../cut.ts';

/** A badger lying to the right of its head, which is at the origin. */
export function badger(): Layer[] {
  return [
    ...outlined(
      cut(
        4,
        ['M10-40Q110-76 170-10Q200 40 170 90H-10z', 'silver', 3],
        ['M30 30Q70 30 78 70L72 104Q50 116 36 100zM-50 30H0L-10 98Q-34 110-48 94z', 'jet', 5],
      ),
    ),
    ...traced(2.5, 'M84-24q20 4 32 20M96 14q18 6 26 24M130-8q16 12 20 32'),
    ...moved('rotate(16)', [
      ...outlined(
        paired(4, [dot(46, -44, 17), 'silver', 7]),
        cut(4, [
          'M0-58Q56-56 62-4Q58 26 30 46Q18 80 0 80Q-18 80-30 46Q-58 26-62-4Q-56-56 0-58z',
          'silver',
          7,
        ]),
      ),
      ...paired(
        2,
        ['M16-55Q38-52 50-36Q46 10 14 58Q8 10 16-55z', 'jet', 3],
        ['M19 8Q22-6 36-6Q34 8 19 8z', 'gold', 5],
      ),
      ...cut(2, ['M-15 64Q0 56 15 64Q12 80 0 80Q-12 80-15 64z', 'jet', 1]),
    ]),
  ];
}
