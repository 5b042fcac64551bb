import { fill, put, stroke } from '../../paint.ts';
import { boulder, level, mountains } from '../parts/land.ts';
import { ribbon } from '../parts/ribbon.ts';
import { reflection, water } from '../parts/water.ts';
import { repeat } from '../../shapes.ts';
import type { Setting, Stage } from '../../stage.ts';

/** A beach under sea stacks, with the ribs of a wreck. */
export function shore(stage: Stage): Setting {
  const ink = stage.tone(0.96);
  const tide = 'M0 462Q200 448 330 470T700 478T1200 500';
  const stacks =
    boulder(150, 384, 120, 210) +
    boulder(250, 384, 56, 110) +
    boulder(60, 384, 190, 270) +
    boulder(310, 384, 40, 36) +
    boulder(1130, 384, 90, 130);
  const timbers = repeat(5, (i) =>
    ribbon(
      [
        [30 + i * 34, 560, 9],
        [10 + i * 38, 470 + i * 12, 8],
        [36 + i * 36, 370 + i * 28, 3],
      ],
      4,
    ),
  );
  const pebbles = repeat(12, () =>
    boulder(
      stage.between(0, 1200),
      stage.between(535, 565),
      stage.between(14, 40),
      stage.between(6, 14),
    ),
  );
  return {
    far: {
      art:
        mountains(stage, { foot: 384, height: 70, depth: 0.2, count: 6 }) +
        water(stage, 380) +
        stage.wash(490, 372, stage.palette.sky, 0.6) +
        fill(stacks, stage.misty(0.66, 140, 390, 0.3)) +
        reflection(stage, 130, 384, 320, stage.tone(0.36)) +
        put(stroke(tide, stage.palette.light, 3, 0.6), 60, -18) +
        stroke(tide, '#ffffff', 9, 0.8) +
        fill(
          `${tide}V600H0z`,
          stage.fade(455, 580, stage.tone(0.08), stage.tone(0.45), stage.tone(0.85)),
        ),
      ground: level(514),
      depth: 0.88,
    },
    near: { art: fill(pebbles, stage.tone(0.85)), ground: level(535), depth: 0.96 },
    front: fill(timbers + boulder(1140, 590, 240, 90) + boulder(90, 590, 300, 56), ink),
  };
}
