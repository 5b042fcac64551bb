import { times, type Glass, type Layer } from '../../pane.ts';
import { cut, outlined } from './cut.ts';

export interface Arm {
  /** A gauntlet, a glove or bare skin. */
  glove: readonly [glass: Glass, tone: number];
  sleeve: Glass;
}

/** A forearm that rises to the back of a hand at the origin. */
export function forearm({ glove: [glass, tone], sleeve }: Arm): Layer[] {
  return outlined(
    cut(
      5,
      ['M-56 66 10 74Q30 140 24 270H-104Q-94 130-56 66z', sleeve, 4],
      ['M-36 70-12 72Q-10 150-24 270H-66Q-60 140-36 70z', sleeve, 5],
      ['M-18-34Q-44-24-44 8L-42 54 4 58 14 26z', glass, tone - 1],
      ['M-52 42Q-20 38 12 52L16 80Q-22 64-64 70z', 'gold', 5],
    ),
  );
}

/** Fingers and a thumb, closed round something upright at the origin. */
export function fingers({ glove: [glass, tone] }: Arm): Layer[] {
  const finger = (index: number): Layer[] =>
    cut(3.5, [
      `M-10 ${20 - index * 16}h${26 + Math.min(index, 2) * 3}a8 8 0 0 1 0 16h-30a8 8 0 0 1 0-16z`,
      glass,
      tone,
    ]);
  return [
    ...times(4, finger).flat(),
    ...cut(3.5, ['M-40-14Q-32-44-6-44L14-38Q22-26 8-24L-14-24Q-20-8-30-2', glass, tone]),
  ];
}
