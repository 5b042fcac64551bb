import type { Layer } from '../../../pane.ts';
import { cut, dot, outlined, traced } from '../cut.ts';

/** A wading heron that faces left, with its head at the origin. */
export function heron(): Layer[] {
  return [
    ...outlined(
      cut(
        4,
        ['M38 280H52L58 520H46zM70 300H82L92 520H80z', 'gold', 4],
        ['M10-14Q56-20 84 18Q50 0 16 4z', 'jet', 5],
        ['M-22-10-104 16-18 10z', 'gold', 6],
        [
          'M-26-8Q0-30 24-12Q50 14 28 66Q10 104 30 126Q96 140 104 290L70 330Q-30 270-28 170Q-34 110-4 58Q14 26 2 16L-22 12z',
          'silver',
          7,
        ],
        ['M14 160Q60 130 88 190Q112 260 104 350Q20 290 14 160z', 'silver', 5],
      ),
    ),
    ...traced(2.5, 'M36 190Q48 270 92 320M62 184Q80 240 100 280M-12 150Q-14 190 0 222'),
    ...cut(0, [dot(-6, -4, 4.5), 'jet', 0]),
  ];
}
