import { mix } from '../../colour.ts';
import { fill, put, stroke } from '../../paint.ts';
import { spire, street } from '../parts/buildings.ts';
import { knight } from '../parts/knight.ts';
import { bank, land, level, mountains, rolling } from '../parts/land.ts';
import { d, repeat } from '../../shapes.ts';
import type { Ground, Setting, Stage } from '../../stage.ts';

const rivalColour = '#2f7fe0';
const pikeman =
  'M-16 6l6-36h-7q5-16 6-34q0-7 7-9l-1-6h-5l5-3q1-9 7-11q6 2 7 11l5 3H8v7q6 3 6 12l10-2v6l-12 4-2 22 6 36H7L1-26-7 6zM20 6l9-146-3-2 6-18 3 18-3 2L23 6z';
const shield = 'M2-64h20v18q-1 14-10 22q-9-8-10-22z';
const pennon = 'M30-138q-18-6-44 4q24 2 42 14z';

/** A file of pikemen along a slope, facing right. */
function rank(
  stage: Stage,
  ground: Ground,
  reach: number,
  scale: number,
  ink: string,
  livery: string,
): string {
  const step = 36 * scale;
  return repeat(Math.ceil(reach / step), (i) => {
    const x = Math.round(reach - i * step);
    const man = fill(pikeman, ink) + fill(i % 3 === 1 ? shield + pennon : shield, livery);
    return put(man, x, ground(x) + 2, { scale, tilt: stage.between(0, 7) });
  });
}

/** One army, on the left half of the picture, with its commander on a spur before it. */
function army(stage: Stage, livery: string): string {
  const tinted = (depth: number): string => mix(stage.tone(depth), livery, depth * 0.6);
  const hillside = (top: number, reach: number, scale: number, depth: number): string =>
    rank(
      stage,
      (x) => top + x * 0.24,
      reach,
      scale,
      tinted(depth),
      mix(livery, tinted(depth), 0.62),
    ) +
    fill(
      d`M0 ${top}L600 ${top + 144}V600H0z`,
      stage.fade(top, top + 170, tinted(depth), stage.tone(0.04)),
    );
  const ink = mix(stage.tone(0.94), livery, 0.08);
  return (
    hillside(236, 470, 0.26, 0.2) +
    hillside(296, 440, 0.4, 0.3) +
    stage.glow(360, 320, 150, stage.palette.haze, 0.8) +
    put(knight(ink, livery), 352, 398, { scale: 1.08 }) +
    rank(stage, (x) => 394 + x * 0.02, 232, 0.92, ink, livery) +
    fill(
      'M0 392L396 398 400 408 378 424 386 446 366 470 380 510 430 560V600H0z',
      stage.fade(392, 500, ink, tinted(0.5), tinted(0.24)),
    ) +
    rank(stage, (x) => 552 - x * 0.05, 392, 1.02, ink, livery)
  );
}

/** Two armies on facing spurs, with a hamlet between them. */
export function valley(stage: Stage): Setting {
  const near: Ground = (x) => 526 + ((x - 600) / 150) ** 2;
  const smoke = 'M548 312q-12-16-2-30t-4-34M662 314q-12-16-2-30t-4-30';
  return {
    far: {
      art:
        mountains(stage, { foot: 340, height: 220, depth: 0.2, count: 4 }) +
        fill(land(rolling(stage, 344, 6)), stage.misty(0.12, 330, 400)) +
        army(stage, stage.palette.accent) +
        put(army(stage, rivalColour), 1200, 0, { flip: true }) +
        stroke(smoke, stage.veil(320, 230, '#ffffff', 0.9), 6) +
        fill(spire(604, 350, 24, 140), stage.tone(0.56)) +
        street(stage, [525, 690], (x) => 346 + ((x - 600) / 32) ** 2, 38, stage.tone(0.62), 1.2) +
        fill('M340 490Q450 346 600 344T860 490z', stage.veil(344, 440, stage.tone(0.5), 1)) +
        stage.glow(600, 470, 220, stage.palette.light, 0.7, 0.45),
      ground: level(430),
      depth: 0.6,
    },
    near: { art: bank(stage, near), ground: near, depth: 0.96 },
  };
}
