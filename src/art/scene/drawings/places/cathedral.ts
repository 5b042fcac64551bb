import { polygon } from '../../../svg.ts';
import { mix } from '../../colour.ts';
import { fill, put, stroke } from '../../paint.ts';
import { pointedArch } from '../parts/arches.ts';
import { spire, street } from '../parts/buildings.ts';
import { jewels, roseWindow } from '../parts/glass.ts';
import { bank, land, mountains, rolling } from '../parts/land.ts';
import { ribbon } from '../parts/ribbon.ts';
import { treeline } from '../parts/trees.ts';
import { around, box, d, oval, repeat, spike } from '../../shapes.ts';
import { lampColour, type Ground, type Setting, type Stage } from '../../stage.ts';

const [x, y] = [356, 246];

function westFront(stage: Stage): string {
  const stone = stage.misty(0.96, 60, 520, 0.1);
  const walls =
    spire(-124, 540, 52, 500) +
    spire(124, 540, 52, 500) +
    box(-100, 150, 200, 390) +
    spike(0, 151, 200, 92) +
    spire(-196, 540, 24, 230) +
    'M-196 540V410L-140 330V540zM148 540V400l22 40V540z';
  const courses =
    'M-150 362H150M-150 368H150M-102 160V520M102 160V520M-70 136L0 72 70 136M-50 452L0 404 50 452';
  const crockets = repeat(2, (side) =>
    repeat(6, (i) => d`M${(side - 0.5) * 248 - 5 - i * 3} ${62 + i * 16}h${10 + i * 6}`),
  );
  const slits =
    repeat(
      2,
      (i) => pointedArch((i - 0.5) * 250, 236, 12, 50) + pointedArch((i - 0.5) * 250, 450, 12, 50),
    ) + repeat(9, (i) => pointedArch(i * 20 - 80, 398, 8, 22));
  return put(
    fill(walls, stone) +
      stroke(crockets, stone, 4) +
      stroke(courses + pointedArch(0, 540, 68, 110), stage.tone(0.55), 2.5) +
      fill(slits + pointedArch(0, 540, 48, 94), lampColour),
    x,
    0,
  );
}

/** A cathedral on a height, whose window throws one great fan of light across the land. */
export function cathedral(stage: Stage): Setting {
  const { light } = stage.palette;
  const wedge = (from: number, to: number): string =>
    polygon([[x, y], around(x, y, 1100, from), around(x, y, 1100, to)]);
  const [top, foot] = [-0.05, 0.1];
  const daylight = stage.pool(x, y, 900, '#ffffff', light, '#ffd070', '#ffa858');
  const [ruby, , , emerald, sapphire, amethyst] = jewels;
  // prettier-ignore
  const threads = [[ruby, -0.044, 0.009], [sapphire, -0.024, 0.006], [amethyst, -0.018, 0.003], [emerald, 0.002, 0.006], [ruby, 0.02, 0.004]] as const;
  const fan =
    repeat(4, (step) => fill(wedge(top - step * 0.008, foot), daylight, step ? 0.14 : 0.85)) +
    threads
      .map(([colour, from, width]) =>
        fill(
          wedge(from, from + width),
          stage.pool(x, y, 1100, light, mix(colour, '#ffffff', 0.55), mix(colour, '#ffffff', 0.2)),
          0.55,
        ),
      )
      .join('');
  // What is left of the night, in steps that deepen away from the light.
  const night = repeat(5, (step) =>
    fill(
      polygon([
        [x, y],
        around(x, y, 1400, top - step * 0.009),
        [-200, -900],
        [-200, 1400],
        around(x, y, 1400, foot + step * 0.009),
      ]),
      stage.palette.sky,
      0.2,
    ),
  );
  const far = rolling(stage, 478, 8);
  const town = rolling(stage, 440, 8);
  const near: Ground = (at) => 514 + Math.max(0, (at - 760) / 34) ** 2;
  // prettier-ignore
  const river = ribbon([[880, 396, 1], [960, 412, 2], [870, 432, 4], [990, 470, 9], [900, 560, 22]]);
  return {
    far: {
      art:
        fan +
        mountains(stage, { foot: 400, height: 90, depth: 0.24, count: 7 }) +
        fill(land(rolling(stage, 398, 6)), stage.misty(0.18, 390, 440)) +
        street(stage, [1030, 1130], town, 17, stage.tone(0.44)) +
        fill(land(town) + spire(1070, 450, 10, 66), stage.misty(0.3, 420, 480)) +
        fill(treeline(stage, far, 16), stage.misty(0.4, 455, 540)) +
        fill(river, light, 0.9) +
        stage.glow(720, 400, 380, light, 0.8, 0.5) +
        night +
        stage.glow(x, y + 40, 400, '#ff8a6a', 0.8) +
        westFront(stage) +
        stage.glow(x, y, 190, '#ff7a4a', 0.8) +
        stroke(oval(x, y, 102), stage.tone(0.3), 4) +
        roseWindow(stage, x, y, 94, stage.tone(0.6)) +
        repeat(3, (i) =>
          stage.clip(wedge(top - i * 0.012, foot + i * 0.012), stage.glow(x, y, 420, light, 0.6)),
        ) +
        stage.glow(x, y, 110, '#ffffff') +
        fill(d`M${x} ${y - 22}l15 22-15 22-15-22z`, '#ffffff'),
      ground: far,
      depth: 0.6,
    },
    near: { art: bank(stage, near), ground: near, depth: 0.96 },
    lamp: [x, y],
  };
}
