import type { Layer } from '../../pane.ts';
import { cut, dot, paired, traced } from './cut.ts';

export function neck(skin: number): Layer[] {
  return cut(5, ['M-34 30H34Q32 84 46 104Q0 156-46 104Q-32 84-34 30z', 'flesh', skin - 1]);
}

const EYES = {
  lowered: paired(1.5, ['M15-19Q32-8 51-22Q35 0 15-19z', 'jet', 0]),
  level: [
    ...paired(1.5, ['M17-16Q30-31 50-18Q34-9 17-16z', 'flesh', 7]),
    ...paired(1.5, [dot(32, -19, 6), 'jet', 1], ['M15-15Q28-36 55-19Q32-29 15-15z', 'jet', 0]),
  ],
};

/** A calm face in a glass painter's few strokes. `skin` is its tone. */
export function face(skin: number, eyes: keyof typeof EYES): Layer[] {
  return [
    ...cut(6, ['M-62-100H62Q70-24 58 16Q44 58 0 76Q-44 58-58 16Q-70-24-62-100z', 'flesh', skin]),
    ...cut(0, ['M59-96Q67-24 55 15Q42 55 4 71Q44 36 44 6Q56-30 44-96z', 'flesh', skin - 1]),
    ...paired(1, ['M12-36Q32-53 55-37Q32-46 12-33z', 'jet', 0]),
    ...traced(2.5, 'M12-35Q6-12 13 13Q4 21-8 16'),
    ...EYES[eyes],
    ...cut(0, ['M-19 37Q-7 30 0 34 7 30 20 36Q1 59-19 37z', 'wood', skin - 1]),
    ...traced(2.5, 'M-22 36Q0 45 23 34'),
  ];
}
