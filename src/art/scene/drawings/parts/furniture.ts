import { mix } from '../../colour.ts';
import { round } from '../../../svg.ts';
import { fill, put, stroke } from '../../paint.ts';
import { box, d, repeat } from '../../shapes.ts';
import type { Stage } from '../../stage.ts';

/** Boards or flags that run toward the viewer, with the lamp's light pooled on them. */
export function floor(stage: Stage, top: number, lampX: number): string {
  const joints = repeat(17, (i) => d`M${i * 75} ${top}L${i * 190 - 920} 600`);
  return (
    fill(box(0, top, 1200, 600 - top), stage.fade(top, 590, stage.tone(0.52), stage.tone(0.9))) +
    stage.clip(
      box(0, top, 1200, 600 - top),
      stage.glow(lampX, top + 22, 460, stage.tone(-0.08), 0.85, 0.17),
    ) +
    stroke(joints, stage.tone(0.85), 1.5, 0.35)
  );
}

export function barrel(
  stage: Stage,
  x: number,
  base: number,
  height: number,
  depth: number,
): string {
  const staves = 'M-36-76Q0-70 36-76M-36-24Q0-18 36-24M-12-96Q-20-50-12-4M12-96Q20-50 12-4';
  const art =
    fill('M-29 0Q-48-50-29-100H29Q48-50 29 0z', stage.tone(depth)) +
    stroke(staves, stage.tone(depth - 0.2), 2.5);
  return put(art, x, base, { scale: height / 100 });
}

export function table(x: number, base: number, width: number, height: number): string {
  const trestle = (at: number): string =>
    d`M${at - 20} ${base}l14-12V${base - height}h12V${base - 12}l14 12z`;
  return (
    box(x - width / 2, base - height, width, 9) +
    box(x - width * 0.3, base - height * 0.4, width * 0.6, 6) +
    trestle(x - width * 0.3) +
    trestle(x + width * 0.3)
  );
}

const vessels = [
  'q-2-18 5-22v-12h5v12q7 4 5 22z',
  'l1-19h14v3q9 0 8 7q-1 5-8 5v-3q8-3 0-6v13z',
  'q-11-16 3-22l-2-6h13l-2 6q14 6 3 22z',
];

/** Bottles, tankards and jars along a shelf. */
export function crockery(stage: Stage, left: number, base: number, count: number): string {
  return repeat(
    count,
    (i) => d`M${left + i * 28} ${base}` + vessels[Math.floor(stage.between(0, vessels.length))],
  );
}

/** A swallow-tailed hanging in the accent colour. */
export function banner(
  stage: Stage,
  x: number,
  top: number,
  width: number,
  length: number,
): string {
  const { accent, light } = stage.palette;
  const half = width / 2;
  const cloth = d`M${x - half} ${top}h${width}v${length}l${-half} ${-half} ${-half} ${half}z`;
  const badge = d`M${x} ${top + length - width * 1.7}l${half / 2} ${half * 0.8} ${-half / 2} ${half * 0.8} ${-half / 2} ${-half * 0.8}z`;
  return (
    fill(cloth, stage.fade(top, top + length, mix(accent, stage.tone(0.9), 0.6), accent)) +
    fill(badge, light, 0.85)
  );
}

/** Links seen alternately from the face and from the edge. */
export function chain(path: string, paint: string, width: number): string {
  const links = `<g stroke-dasharray="${round(width * 0.7, 1)} ${round(width * 1.7, 1)}">${stroke(path, paint, width)}</g>`;
  return stroke(path, paint, width * 0.35) + links;
}

export function ladder(x: number, base: number, lean: number, height: number): string {
  const rungs = Math.round(height / 24);
  return (
    d`M${x} ${base}l${lean} ${-height}M${x + 30} ${base}l${lean} ${-height}` +
    repeat(
      rungs,
      (i) => d`M${x + (lean * (i + 0.5)) / rungs} ${base - (height * (i + 0.5)) / rungs}h30`,
    )
  );
}
