import type { Layer } from '../../../pane.ts';
import { cut, dot, outlined, paired } from '../cut.ts';

/** A sitting fox, with its face at the origin. */
export function fox(): Layer[] {
  return [
    ...outlined(
      cut(
        4,
        ['M30 200Q40 130 84 110Q70 70 104 24Q106 56 130 90Q160 190 70 220z', 'ember', 5],
        ['M84 110Q70 70 104 24Q106 56 130 90L136 122 118 106 106 126 98 104z', 'silver', 7],
        ['M-42 20Q-72 90-54 220H76Q84 120 42 20z', 'ember', 5],
        ['M-42 30Q-52 90-24 120L-18 108-2 156 16 106 22 118Q48 80 40 30z', 'silver', 7],
      ),
      paired(
        4,
        ['M14-40Q30-80 58-94Q70-56 54-20z', 'ember', 5],
        ['M0-46Q40-48 56-20L74 14Q40 36 0 66z', 'silver', 7],
      ),
    ),
    ...paired(2, ['M30-44Q38-66 52-74Q56-54 50-36z', 'jet', 2]),
    ...cut(3.5, [
      'M0-46Q40-48 56-20L70 8Q30 4 18 26L8 56H-8L-18 26Q-30 4-70 8L-56-20Q-40-48 0-46z',
      'ember',
      6,
    ]),
    ...paired(1, ['M14 2Q20-14 40-14Q34 2 14 2z', 'jet', 0]),
    ...cut(2, [dot(0, 57, 9), 'jet', 0]),
  ];
}
