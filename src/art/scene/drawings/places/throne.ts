import { fill, mirrored, pierce, stroke } from '../../paint.ts';
import { column, pointedArch } from '../parts/arches.ts';
import { flame } from '../parts/flames.ts';
import { banner, floor } from '../parts/furniture.ts';
import { lancet } from '../parts/glass.ts';
import { level } from '../parts/land.ts';
import { box, oval, repeat } from '../../shapes.ts';
import { lampColour, type Setting, type Stage } from '../../stage.ts';

/** A hall of columns and banners. Near props right of the middle stand on the steps of the dais. */
export function throne(stage: Stage): Setting {
  const ink = stage.tone(0.96);
  const stepAt = (x: number): number => Math.max(0, Math.min(5, Math.ceil((x - 590) / 26)));
  const dais = repeat(5, (i) => box(590 + i * 26, 520 - i * 15, 620, 80));
  const carpet = `M200 535H590${'v-15h26'.repeat(5)}H960`;
  const seat =
    'M836 460V392h-6v-10h56V280l-8-22 12 6 2-46 12 34 10-78 10 78 12-34 2 46 12-6-8 22V460z';
  const glass = stage.fade(80, 420, stage.tone(-0.05), stage.tone(-0.33));
  const arcade = repeat(5, (i) => pointedArch(100 + i * 226, 480, 190, 420));
  return {
    far: {
      art:
        fill(
          box(0, 0, 1200, 600),
          stage.pool(
            740,
            340,
            800,
            stage.tone(-0.1),
            stage.tone(0.2),
            stage.tone(0.55),
            stage.tone(0.75),
          ),
        ) +
        lancet(stage, 326, 370, 80, 230, stage.tone(0.08)) +
        lancet(stage, 552, 370, 80, 230, stage.tone(-0.1)) +
        lancet(stage, 778, 440, 160, 350, glass) +
        pierce(box(0, 0, 1200, 480), arcade, stage.misty(0.74, 40, 480, 0.4)) +
        repeat(
          4,
          (i) =>
            fill(column(213 + i * 226, 482, 34, 280), stage.misty(0.66, 200, 480, 0.3)) +
            banner(stage, 213 + i * 226, 30, 54, 190),
        ) +
        floor(stage, 480, 520) +
        fill('M700 200L858 300 620 540H260z', stage.veil(160, 640, stage.palette.light, 0.4)),
      ground: level(494),
      depth: 0.68,
    },
    near: {
      art:
        fill(dais + seat + box(0, 535, 1200, 65), ink) +
        stroke(carpet, stage.palette.accent, 5) +
        fill(oval(912, 276, 6, 10), lampColour) +
        flame(stage, 1000, 372, 54) +
        fill('M974 368h52l-22 22v60l14 10h-36l14-10v-60z', ink),
      ground: (x) => 534 - stepAt(x) * 15,
      depth: 0.96,
    },
    front: mirrored(fill(column(70, 590, 84, 640) + 'M0 0H330Q150 30 112 190H0z', ink)),
    lamp: [700, 300],
  };
}
