import type { Layer } from '../../../pane.ts';
import { cut, outlined, paired, traced } from '../cut.ts';

/** A barn owl with its wings spread and its face at the origin. */
export function owl(): Layer[] {
  return [
    ...outlined(
      paired(
        4,
        [
          'M30 30Q120 16 226-34Q230 2 196 26L236 20Q226 54 186 64L218 72Q196 100 160 96L180 116Q150 130 124 116L130 142 40 130z',
          'silver',
          7,
        ],
        ['M30 24Q100 20 172-8Q172 22 146 32Q156 56 126 62Q126 86 98 84Q90 108 50 100z', 'gold', 6],
      ),
      cut(
        4,
        ['M-46 20Q-70 80-44 130H44Q70 80 46 20z', 'silver', 7],
        ['M0-54Q58-54 58 0Q56 48 0 54Q-56 48-58 0Q-58-54 0-54z', 'gold', 5],
      ),
    ),
    ...paired(2.5, ['M196 26 146 32zM186 64 126 62zM160 96 98 84zM124 116 80 98z', 'jet', 0]),
    ...cut(3.5, [
      'M0-26Q16-48 38-34Q60-6 34 28Q18 44 0 50Q-18 44-34 28Q-60-6-38-34Q-16-48 0-26z',
      'silver',
      7,
    ]),
    ...paired(1, ['M10 0Q14-18 34-12Q34 8 10 0z', 'jet', 0]),
    ...cut(2.5, ['M0 2 6 16 0 32-6 16z', 'gold', 6]),
    ...traced(2.5, 'M0-26V2M-28 66l6 8 6-8M16 66l6 8 6-8M-6 72l6 8 6-8'),
  ];
}
