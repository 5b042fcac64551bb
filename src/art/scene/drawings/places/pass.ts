import { mix } from '../../colour.ts';
import { fill, stroke } from '../../paint.ts';
import { land, mountains, rolling } from '../parts/land.ts';
import { pine } from '../parts/trees.ts';
import { d, oval, repeat } from '../../shapes.ts';
import type { Ground, Setting, Stage } from '../../stage.ts';

/** A snowbound saddle between peaks, marked by a cairn. */
export function pass(stage: Stage): Setting {
  const snow = mix(stage.palette.light, '#ffffff', 0.6);
  const ink = stage.tone(0.92);
  const near: Ground = (x) => 545 - x * 0.06 + 6 * Math.sin(x / 90);
  const far = rolling(stage, 446, 14);
  const cairn = repeat(5, (i) => oval(880 + (i % 2) * 5, 488 - i * 17, 30 - i * 4, 10));
  const pennants = repeat(6, (i) => d`M${890 + i * 21} ${372 + i * 24 - i * i * 1.1}l15 13-22 12z`);
  const tracks = repeat(12, (i) => oval(20 + i * 24, near(20 + i * 24) + 8 + (i % 2) * 5, 7, 2));
  const crag = 'M0 90L50 130 70 210 120 250 130 340 176 390 190 470 240 560H0z';
  const ledges =
    'M0 84L54 126 62 170 40 140 0 120zM66 204L124 246 126 284 104 256 60 236zM126 334L180 386 182 416 160 394 110 366z';
  return {
    far: {
      art:
        mountains(stage, { foot: 420, height: 380, depth: 0.36, count: 4, snow: true }) +
        stage.wash(440, 280, stage.tone(0), 0.7) +
        mountains(stage, { foot: 470, height: 230, depth: 0.52, count: 3, snow: true }) +
        fill(land(far), stage.fade(430, 540, stage.tone(-0.15), stage.tone(0.25))) +
        fill(
          [250, 280, 960, 1000, 1030]
            .map((x) => pine(stage, x, far(x), stage.between(50, 96)))
            .join(''),
          stage.tone(0.55),
        ),
      ground: far,
      depth: 0.55,
    },
    near: {
      art:
        fill(cairn, ink) +
        stroke('M882 430V360Q930 430 1030 484', ink, 2.5) +
        fill(pennants, stage.palette.accent) +
        fill(land(near), stage.fade(470, 600, snow, stage.tone(0.2), stage.tone(0.6))) +
        fill(tracks, stage.tone(0.5)),
      ground: (x) => near(x) + 4,
      depth: 0.92,
    },
    front:
      fill(crag + 'M0 550H240L300 600H0z', ink) +
      fill(ledges, snow, 0.9) +
      fill(pine(stage, 1150, 580, 420) + pine(stage, 1070, 590, 240), ink) +
      stroke(
        repeat(
          9,
          () =>
            d`M${stage.between(0, 1000)} ${stage.between(200, 500)}q90-22 ${stage.between(160, 300)} -16`,
        ),
        snow,
        2,
        0.3,
      ),
  };
}
