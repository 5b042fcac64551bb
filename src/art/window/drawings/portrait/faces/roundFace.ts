import type { Layer } from '../../../pane.ts';
import { cut, dot, paired, traced } from '../cut.ts';

const EYES = {
  lowered: paired(1.5, ['M16-15Q36-6 56-19Q38 2 16-15z', 'jet', 0]),
  level: [
    ...paired(1.5, ['M18-12Q34-26 54-13Q36-4 18-12z', 'flesh', 7]),
    ...paired(1.5, [dot(35, -15, 6.5), 'jet', 1], ['M16-11Q32-31 59-13Q34-24 16-11z', 'jet', 0]),
  ],
};

/** A broad face with a bare crown and ears. */
export function roundFace(skin: number, eyes: keyof typeof EYES): Layer[] {
  return [
    ...paired(6, ['M64-24Q86-44 88-16Q86 4 79 16Q80 38 62 30z', 'flesh', skin]),
    ...cut(6, [
      'M0-124Q72-122 73-44L71 4Q64 62 0 78Q-64 62-71 4L-73-44Q-72-122 0-124z',
      'flesh',
      skin,
    ]),
    ...cut(
      0,
      ['M20-118Q69-108 70-44L68 4Q61 58 8 73Q54 50 56 0Q66-80 20-118z', 'flesh', skin - 1],
      ['M-21 39Q-8 32 0 36Q8 32 21 39Q0 60-21 39z', 'wood', skin - 1],
    ),
    ...paired(1.5, ['M14-38Q36-54 58-37Q36-47 14-35z', 'jet', 0]),
    ...EYES[eyes],
    ...traced(2.5, 'M12-34Q6-12 14 6Q22 18 10 18Q0 24-10 18Q-19 18-16 9M-26 37Q0 48 26 37'),
    ...traced(1.5, 'M18-25Q36-34 53-26M-18-25Q-36-34-53-26M-10 61Q0 65 10 61'),
  ];
}
