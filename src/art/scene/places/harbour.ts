import { mix } from '../colour.ts';
import { fill, put, stroke } from '../paint.ts';
import { street, turret } from '../parts/buildings.ts';
import { lantern } from '../parts/flames.ts';
import { barrel } from '../parts/furniture.ts';
import { level } from '../parts/land.ts';
import { ship } from '../parts/ships.ts';
import { reflection, water } from '../parts/water.ts';
import { box, d, repeat } from '../shapes.ts';
import { lampColour, type Setting, type Stage } from '../stage.ts';

/** Four unlike ships off a pier, with a lighthouse and the edge of a town. */
export function harbour(stage: Stage): Setting {
  const ink = stage.tone(0.97);
  const { accent, light } = stage.palette;
  const moor = (
    rig: Parameters<typeof ship>[0],
    x: number,
    y: number,
    scale: number,
    depth: number,
    canvas: string,
  ): string =>
    reflection(stage, x, y, 170 * scale, stage.tone(depth)) +
    put(ship(rig, stage.tone(depth), canvas), x, y, { scale, flip: x > 600 });
  const piles = repeat(13, (i) => box(i * 98 + 4, i % 3 ? 526 : 500, 14, 100));
  return {
    far: {
      art:
        fill(
          'M0 250Q130 270 210 330L330 372H0zM1200 310L1080 326 1030 352 960 372H1200z' +
            turret(1090, 330, 26, 150),
          stage.misty(0.36, 200, 380),
        ) +
        fill('M1090 224L700 170V240z', stage.pool(1090, 224, 380, light, stage.tone(0.05)), 0.25) +
        stage.glow(1090, 224, 50, lampColour) +
        fill(box(1082, 218, 16, 13), '#fff6d6') +
        street(stage, [10, 200], (x) => 290 + x * 0.34, 34, stage.tone(0.42)) +
        water(stage, 370) +
        moor('longship', 505, 388, 0.85, 0.46, stage.tone(0.3)) +
        moor('dhow', 715, 394, 0.95, 0.52, mix(accent, stage.tone(0), 0.25)) +
        moor('junk', 285, 412, 1.1, 0.62, stage.tone(0.48)) +
        moor('carrack', 925, 424, 1.35, 0.68, stage.misty(0.5, -220, -60, 0.25)),
      ground: level(370),
      depth: 0.5,
    },
    near: {
      art:
        fill(box(0, 524, 1200, 16) + piles, ink) +
        stroke(
          repeat(12, (i) => d`M${i * 98 + 10} 540l98 50m0-50l-98 50`),
          ink,
          5,
        ) +
        barrel(stage, 1075, 524, 58, 0.97) +
        barrel(stage, 1122, 524, 48, 0.97),
      ground: level(524),
      depth: 0.97,
    },
    front:
      stroke('M120 524V250h56M120 286l34-36', ink, 8) +
      lantern(stage, 172, 254, ink) +
      fill(box(10, 464, 66, 60) + box(26, 422, 44, 42), ink),
  };
}
