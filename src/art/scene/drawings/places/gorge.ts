import { polygon, type Point } from '../../../svg.ts';
import { fill, pierce, stroke } from '../../paint.ts';
import { roundArch } from '../parts/arches.ts';
import { chain } from '../parts/furniture.ts';
import { boulder, land, level, mountains } from '../parts/land.ts';
import { pine } from '../parts/trees.ts';
import { d, repeat } from '../../shapes.ts';
import type { Ground, Setting, Stage } from '../../stage.ts';

/** One wall of the gorge: its lip is at a point, and it runs off the left or right of the picture. */
function cliff(stage: Stage, x: number, top: number, side: -1 | 1): string {
  const edge = 600 + side * 620;
  const face = Array.from({ length: 12 }, (_, i): Point => [
    x - side * (i * 7 + stage.between(-12, 12)),
    top + ((620 - top) * i) / 11,
  ]);
  const firs = repeat(6, (i) =>
    pine(stage, x + side * (22 + i * 24 + stage.between(0, 14)), top - i, stage.between(30, 76)),
  );
  return (
    firs +
    polygon(
      side < 0
        ? [[edge, top - 24], ...face, [edge, 620]]
        : [[edge, 620], ...face.reverse(), [edge, top - 24]],
    )
  );
}

/** A stone bridge over a chasm. Near props stand on the bridge. */
export function gorge(stage: Stage): Setting {
  const ink = stage.tone(0.95);
  const deck: Ground = (x) => 432 + Math.min(26, ((x - 600) / 80) ** 2);
  const span =
    'M290 600Q330 466 600 462Q870 466 910 600z' +
    repeat(2, (i) => roundArch(290 + i * 620, 530, 34, 56) + roundArch(346 + i * 508, 504, 26, 36));
  const posts = repeat(25, (i) => d`M${216 + i * 32} ${deck(216 + i * 32)}v-13`);
  const falls = repeat(5, (i) => d`M${392 + i * 5} 300q14 10 18 ${stage.between(180, 300)}`);
  return {
    far: {
      art:
        mountains(stage, { foot: 420, height: 250, depth: 0.18 }) +
        fill(
          cliff(stage, 470, 345, -1) + cliff(stage, 770, 335, 1),
          stage.misty(0.27, 300, 600, 0.12),
        ) +
        fill(cliff(stage, 395, 300, -1), stage.misty(0.4, 260, 600, 0.16)) +
        stroke(falls, stage.palette.light, 3, 0.6) +
        fill(
          cliff(stage, 250, 250, -1) + cliff(stage, 960, 260, 1),
          stage.misty(0.6, 200, 560, 0.3),
        ) +
        fill(
          cliff(stage, 420, 480, -1) + cliff(stage, 790, 490, 1),
          stage.misty(0.55, 450, 600, 0.2),
        ) +
        stage.wash(600, 470, stage.tone(0.1), 0.5),
      ground: level(250),
      depth: 0.6,
    },
    near: {
      art:
        pierce(land(deck), span, ink) +
        stroke(posts, ink, 5) +
        chain('M280 600Q322 457 600 453Q878 457 920 600', stage.tone(0.76), 9),
      ground: deck,
      depth: 0.95,
    },
    front: fill(
      pine(stage, 60, 470, 380) +
        pine(stage, 150, 470, 230) +
        pine(stage, 1140, 470, 340) +
        boulder(1050, 464, 130, 46),
      ink,
    ),
  };
}
