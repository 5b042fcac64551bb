import { fill, put } from '../../paint.ts';
import { bank, boulder, grass, land, mountains, rolling } from '../parts/land.ts';
import { ribbon } from '../parts/ribbon.ts';
import { branchingTree } from '../parts/trees.ts';
import { repeat } from '../../shapes.ts';
import type { Setting, Stage } from '../../stage.ts';

/** Roads that part on a moor, with a signpost and a dead tree. */
export function crossroads(stage: Stage): Setting {
  const ink = stage.tone(0.96);
  const far = rolling(stage, 425, 6);
  const near = rolling(stage, 532, 6);
  const roads =
    ribbon([
      [500, 560, 44],
      [560, 490, 18],
      [640, 460, 10],
      [560, 440, 6],
      [640, 424, 2],
      [620, 408, 1],
    ]) +
    ribbon([
      [60, 425, 1],
      [300, 446, 5],
      [400, 474, 9],
      [580, 484, 11],
      [860, 468, 7],
      [960, 446, 4],
      [1180, 430, 1],
    ]);
  const signpost =
    'M-5 0V-190l5-8 5 8V0zM0-180l62-8 16 10-13 14L0-156zM0-146l-60-4-15 11 13 13 62 3zM0-116l48 4 12 11-14 9L0-96z';
  return {
    far: {
      art:
        mountains(stage, { foot: 400, height: 130, depth: 0.2, count: 6 }) +
        fill(land(rolling(stage, 398, 12)), stage.misty(0.26, 380, 430)) +
        fill(land(far), stage.fade(410, 540, stage.tone(0.28), stage.tone(0.6))) +
        fill(roads, stage.tone(-0.1)) +
        fill(
          repeat(5, (i) => boulder(930 + i * 24, 436, 15, stage.between(22, 44))),
          stage.tone(0.48),
        ),
      ground: far,
      depth: 0.55,
    },
    near: {
      art: bank(stage, near) + put(fill(signpost, ink), 935, 540, { tilt: 4 }),
      ground: near,
      depth: 0.96,
    },
    front:
      branchingTree(stage, [130, 545], 520, ink) +
      fill(boulder(1100, 545, 170, 70) + grass(stage, near, 12, 44), ink),
  };
}
