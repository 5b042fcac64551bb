import type { Icon } from '../icon.ts';
import { round, svgDocument } from '../svg.ts';
import { picture } from '../window/picture.ts';
import { patterns } from './drawings/patterns.ts';
import { block, disc, flower, SIDE, star } from './drawings/shapes.ts';
import type { Inks } from './Inks.ts';

const middle = [450, 450] as const;

const badges: ((fill: string) => string)[] = [
  (fill) => flower(middle, 12, 420, fill),
  (fill) => star(middle, 16, 430, 345, fill),
  (fill) => disc(...middle, 400, fill),
  (fill) => flower(middle, 6, 430, fill),
  (fill) => star(middle, 8, 440, 337, fill),
];

function badge(index: number, fill: string): string {
  return badges[index % badges.length]?.(fill) ?? '';
}

function onGround({ ground }: Inks, body: string): string {
  return svgDocument(SIDE, SIDE, block(0, 0, SIDE, SIDE, ground) + body);
}

/** An abstract print. Neighbouring numbers give different patterns, mirrored on every other round. */
export function composePattern(index: number, inks: Inks): string {
  const all = Object.values(patterns);
  const body = all[index % all.length]?.(inks) ?? '';
  const isMirrored = Math.floor(index / all.length) % 2 === 1;
  return onGround(
    inks,
    isMirrored ? `<g transform="matrix(-1 0 0 1 ${SIDE} 0)">${body}</g>` : body,
  );
}

/** An icon from game-icons.net on a badge. */
export function composeIconPrint(index: number, inks: Inks, icon: Icon): string {
  const { path, left, top, width, height } = icon;
  const scale = 1130 / (Math.hypot(width, height) + Math.max(width, height));
  const place = `translate(450 450)scale(${round(scale, 3)})translate(${round(-left - width / 2)} ${round(-top - height / 2)})`;
  return onGround(
    inks,
    `${badge(index, inks.pale)}<path d="${path}" transform="${place}" fill="${inks.dark}"/>`,
  );
}

/** An emoji on a badge. `shapes` is its markup, on a grid of 36. */
export function composeEmojiPrint(index: number, inks: Inks, shapes: string): string {
  const place = 'translate(450 450)rotate(-6)scale(13)translate(-18 -18)';
  return onGround(inks, `${badge(index, inks.pale)}<g transform="${place}">${shapes}</g>`);
}

/** An author's cut-out before a badge. It has no ground, whose colour compression would shift. */
export function composeFigurePrint(index: number, inks: Inks, dataUri: string): string {
  const backing = `<g transform="translate(45 45)scale(.9)">${badge(index, inks.bright)}</g>`;
  return svgDocument(SIDE, SIDE, backing + picture(dataUri, [110, 60, 680, 800], 'meet'));
}
