import { fill } from '../../paint.ts';
import { bank, land, mountains, rolling } from '../parts/land.ts';
import { branchingTree, pine, treeline } from '../parts/trees.ts';
import type { Setting, Stage } from '../../stage.ts';

/** Open country under mountains, which suits any story. */
export function hills(stage: Stage): Setting {
  const far = rolling(stage, 470, 16);
  const near = rolling(stage, 522, 14);
  const side = stage.random() < 0.5 ? 130 : 1070;
  const ink = stage.tone(0.96);
  const firs = [0, 1, 2].map((n) =>
    pine(stage, 1110 - side + n * 80, 545, stage.between(230, 420)),
  );
  return {
    far: {
      art:
        mountains(stage, { foot: 410, height: 250, depth: 0.34 }) +
        fill(land(rolling(stage, 395, 22)), stage.misty(0.36, 370, 440)) +
        fill(treeline(stage, rolling(stage, 435, 18), 32), stage.misty(0.42, 400, 480, 0.26)) +
        fill(land(far), stage.misty(0.5, 455, 540)),
      ground: far,
      depth: 0.6,
    },
    near: { art: bank(stage, near), ground: near, depth: 0.96 },
    front: branchingTree(stage, [side, 545], 420, ink, stage.tone(0.8)) + fill(firs.join(''), ink),
  };
}
