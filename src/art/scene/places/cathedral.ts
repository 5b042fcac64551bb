import { polygon } from '../../svg.ts';
import { mix } from '../colour.ts';
import { fill, stroke } from '../paint.ts';
import { pointedArch } from '../parts/arches.ts';
import { spire } from '../parts/buildings.ts';
import { jewels, roseWindow } from '../parts/glass.ts';
import { bank, land, mountains, rolling } from '../parts/land.ts';
import { ribbon } from '../parts/ribbon.ts';
import { pine, treeline } from '../parts/trees.ts';
import { around, box, d, oval, repeat, spike } from '../shapes.ts';
import { lampColour, type Setting, type Stage } from '../stage.ts';

/** A cathedral on a height, whose window throws coloured light across the land. */
export function cathedral(stage: Stage): Setting {
  const [x, y] = [450, 270];
  const stone = stage.misty(0.84, 60, 520, 0.16);
  const front =
    spire(x - 118, 520, 68, 490) +
    spire(x + 118, 520, 68, 490) +
    box(x - 90, 190, 180, 330) +
    spike(x, 191, 180, 96) +
    spire(x - 190, 520, 26, 220) +
    spire(x + 186, 520, 26, 220) +
    d`M${x - 190} 520V400L${x - 140} 340H${x + 140}L${x + 186} 400V520z`;
  const slits =
    repeat(
      2,
      (i) =>
        pointedArch(x + (i - 0.5) * 236, 280, 18, 66) +
        pointedArch(x + (i - 0.5) * 236, 420, 16, 56),
    ) + repeat(7, (i) => pointedArch(x - 60 + i * 20, 388, 9, 28));
  const beams = jewels.map((colour, kind) => {
    const shafts = repeat(8, (i) => {
      const turn = (i * jewels.length + kind + stage.between(0, 0.4)) / (8 * jewels.length);
      return polygon([
        [x, y],
        around(x, y, 1000, turn),
        around(x, y, 1000, turn + stage.between(0.003, 0.018)),
      ]);
    });
    return stage.clip(shafts, stage.glow(x, y, 950, mix(colour, stage.palette.light, 0.55)));
  });
  const courses = d`M${x - 152} 300h68m168 0h68M${x - 152} 352h304M${x - 186} 430h130m112 0h130M${x - 84} 190V520M${x + 84} 190V520M${x - 74} 184l74-76 74 76zM${x - 56} 430l56-48 56 48`;
  const crockets = repeat(2, (side) =>
    repeat(7, (i) => d`M${x + (side - 0.5) * 236 - 6 - i * 3} ${56 + i * 18}h${12 + i * 6}`),
  );
  const flare = repeat(12, (i) =>
    polygon([[x, y], around(x, y, 330, (i + 0.38) / 12), around(x, y, 330, (i + 0.62) / 12)]),
  );
  const far = rolling(stage, 470, 10);
  const near = rolling(stage, 532, 5);
  return {
    far: {
      art:
        mountains(stage, { foot: 410, height: 150, depth: 0.22, count: 6 }) +
        fill(land(rolling(stage, 408, 10)), stage.misty(0.22, 390, 450)) +
        fill(treeline(stage, rolling(stage, 440, 10), 18), stage.misty(0.32, 420, 480)) +
        fill(land(far), stage.misty(0.38, 455, 540)) +
        fill(
          ribbon([
            [860, 408, 1],
            [930, 424, 3],
            [850, 446, 5],
            [960, 480, 10],
            [900, 540, 22],
          ]),
          stage.palette.light,
          0.85,
        ) +
        beams.join('') +
        fill(front + box(x - 203, 510, 402, 40), stone) +
        stroke(crockets, stone, 4) +
        stroke(courses, stage.tone(0.5), 2.5) +
        fill(slits + pointedArch(x, 526, 56, 100), lampColour) +
        stroke(pointedArch(x, 526, 76, 114) + oval(x, y, 82), stage.tone(0.4), 3) +
        roseWindow(stage, x, y, 74, stage.tone(0.6)) +
        stage.glow(x, y, 170, stage.palette.light, 0.6) +
        stage.clip(flare, stage.glow(x, y, 330, stage.palette.light)),
      ground: far,
      depth: 0.6,
    },
    near: { art: bank(stage, near), ground: near, depth: 0.96 },
    front: fill(pine(stage, 50, 560, 330) + pine(stage, 1160, 560, 210), stage.tone(0.96)),
  };
}
