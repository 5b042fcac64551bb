import { mix } from '../../colour.ts';
import { fill, put, stroke } from '../../paint.ts';
import { street, turret } from '../parts/buildings.ts';
import { lantern } from '../parts/flames.ts';
import { barrel } from '../parts/furniture.ts';
import { jewels } from '../parts/glass.ts';
import { level } from '../parts/land.ts';
import { ship } from '../parts/ships.ts';
import { reflection, water } from '../parts/water.ts';
import { box, d, repeat } from '../../shapes.ts';
import { lampColour, type Setting, type Stage } from '../../stage.ts';

/** Four unlike ships off a pier, with a lighthouse and the edge of a town. */
export function harbour(stage: Stage): Setting {
  const ink = stage.tone(0.97);
  const { accent, light } = stage.palette;
  const [, amber, , emerald] = jewels;
  const dyed = (colour: string): string =>
    stage.fade(-200, -30, mix(colour, light, 0.2), mix(colour, stage.tone(0.6), 0.4));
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
  const piles = repeat(13, (i) => box(i * 98 + 4, 526, 14, 100));
  return {
    far: {
      art:
        fill(
          'M0 190Q130 210 210 266L330 302H0zM1200 244L1100 258 1050 284 980 302H1200z' +
            turret(1110, 262, 26, 150),
          stage.misty(0.36, 140, 310),
        ) +
        stage.glow(1110, 156, 60, lampColour) +
        fill(box(1102, 150, 16, 13), '#fff6d6') +
        street(stage, [10, 200], (x) => 226 + x * 0.34, 34, stage.tone(0.42)) +
        water(stage, 300) +
        moor('junk', 716, 312, 0.92, 0.42, dyed(emerald)) +
        moor('dhow', 318, 322, 1.08, 0.58, dyed('#ffffff')) +
        moor('longship', 528, 316, 0.92, 0.52, dyed(accent)) +
        moor('carrack', 916, 328, 1.15, 0.64, dyed(amber)) +
        stage.glow(640, 430, 560, light, 0.7, 0.2),
      ground: level(300),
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
    front: stroke('M40 524V250h56M40 286l34-36', ink, 8) + lantern(stage, 92, 254, ink),
  };
}
