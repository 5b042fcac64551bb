import type { Layer } from '../../../pane.ts';
import { cut, dot, traced } from '../cut.ts';

const EYES = {
  lowered: cut(1.5, ['M-31-20Q-10-7 8-17Q-10 2-31-20zM35-16Q48-9 60-21Q50 0 35-16z', 'jet', 0]),
  level: [
    ...cut(1.5, ['M-30-18Q-14-33 7-17Q-10-8-30-18zM35-17Q46-31 59-20Q48-9 35-17z', 'flesh', 7]),
    ...cut(
      1.5,
      [`${dot(-7, -19, 6.5)}${dot(49, -19, 5.5)}`, 'jet', 1],
      ['M-35-19Q-12-37 9-16Q-12-30-35-19zM33-16Q46-35 62-21Q46-29 33-16z', 'jet', 0],
    ),
  ],
};

/** A face turned three quarters to the right, with its neck. */
export function turnedFace(skin: number, eyes: keyof typeof EYES): Layer[] {
  return [
    ...cut(5, ['M-48 20H28Q22 80 36 112Q-4 156-60 104Q-44 70-48 20z', 'flesh', skin - 1]),
    ...cut(6, [
      'M-58-96H58Q68-60 65-34Q62-22 66-4Q66 22 52 48Q42 76 18 78Q-14 74-40 46Q-58 24-62-10Q-68-50-58-96z',
      'flesh',
      skin,
    ]),
    ...cut(
      0,
      [
        'M-55-92Q-65-50-59-10Q-55 23-38 44Q-16 68 8 74Q-30 44-39 10Q-48-30-42-92zM29-34Q26-14 38 12L26 18 16 12Q26-6 20-30z',
        'flesh',
        skin - 1,
      ],
      ['M3 38Q16 31 25 35Q32 31 41 36Q26 58 3 38z', 'wood', skin - 1],
    ),
    ...cut(1, ['M-38-36Q-14-53 12-40V-35Q-14-45-38-36zM31-39Q46-51 63-40Q46-44 31-35z', 'jet', 0]),
    ...traced(2.5, 'M31-36Q28-18 42 10Q40 19 27 19M15 11q-2 6 6 6M-1 36Q24 45 43 35'),
    ...EYES[eyes],
  ];
}
