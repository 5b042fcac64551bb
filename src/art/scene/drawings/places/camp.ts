import { mix } from '../../colour.ts';
import { fill, put, stroke } from '../../paint.ts';
import { bank, level, mountains, rolling } from '../parts/land.ts';
import { pine, treeline } from '../parts/trees.ts';
import { water } from '../parts/water.ts';
import { lampColour, type Setting, type Stage } from '../../stage.ts';

/** A tent among firs, on the shore of a mountain lake. */
export function camp(stage: Stage): Setting {
  const ink = stage.tone(0.97);
  const near = rolling(stage, 526, 4);
  const firs = (xs: number[], base: number, height: number): string =>
    xs.map((x) => pine(stage, x, base, height * stage.between(0.75, 1.1))).join('');
  const tent =
    fill('M-104 0Q-40-70 0-150L96-132Q130-60 186 0z', stage.tone(0.85)) +
    fill(
      'M-104 0Q-40-70 0-150Q30-66 84 0z',
      stage.fade(-150, 0, mix(stage.palette.accent, ink, 0.5), stage.palette.accent),
    ) +
    fill('M-44 0Q-10-50 0-116Q8-50 36 0z', lampColour) +
    stroke('M-8-168L4-142M9-168L-4-142M0-150L-140 2', ink, 2.5);
  return {
    far: {
      art:
        mountains(stage, { foot: 390, height: 260, depth: 0.62, count: 4, snow: true }) +
        fill(treeline(stage, rolling(stage, 384, 6), 30), stage.misty(0.56, 350, 410)) +
        water(stage, 398) +
        fill(
          firs([190, 240, 285, 960, 1010], 450, 170) +
            'M0 440H280L370 456H0zM1200 440H940L860 456H1200z',
          stage.tone(0.7),
        ),
      ground: level(398),
      depth: 0.65,
    },
    near: { art: bank(stage, near) + put(tent, 860, 530), ground: near, depth: 0.97 },
    front: fill(firs([30, 125, 1080, 1170], 560, 520), ink),
    lamp: [560, 480],
  };
}
