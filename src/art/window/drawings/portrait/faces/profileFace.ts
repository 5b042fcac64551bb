import type { Layer } from '../../../pane.ts';
import { cut, dot, traced } from '../cut.ts';

/** A face in profile, looking right. */
export function profileFace(skin: number): Layer[] {
  return [
    ...cut(
      5,
      ['M-56 10H16Q10 80 26 120H-70z', 'flesh', skin - 1],
      [
        'M-50-96H40Q58-70 59-42Q55-30 59-22L77 9Q75 17 61 19Q61 26 66 32L61 39Q65 44 61 49Q54 53 57 62Q57 78 36 78Q0 72-30 44Q-64 10-50-96z',
        'flesh',
        skin,
      ],
    ),
    ...cut(
      0,
      ['M-30-80Q-46 0-27 42Q0 68 30 74Q-20 40-12-10z', 'flesh', skin - 1],
      ['M40 39 61 29 64 33 59 39 62 45Q54 51 40 39z', 'wood', skin - 1],
    ),
    ...cut(
      1.5,
      ['M16-20Q32-31 45-24L43-12Q30-11 16-20z', 'flesh', 7],
      [
        `${dot(38, -19, 5.5)}M11-20Q30-35 49-25Q30-29 11-20zM8-40Q32-49 55-37V-33Q32-42 8-40z`,
        'jet',
        0,
      ],
    ),
    ...traced(2.5, 'M61 39 37 39M62 13Q48 14 52 3'),
  ];
}
