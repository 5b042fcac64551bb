import { svgPathBbox } from 'svg-path-bbox';
import svgpath from 'svgpath';
import { icon } from '../icon.ts';
import { round, type Random } from '../svg.ts';
import { LEAD, type Glazier } from './glazier.ts';
import type { WindowRecipe } from './recipe.ts';
import { shards } from './shards.ts';

const SIZE = 490;
const FEET = 262;

const METALS = {
  gold: { tone: 6, shade: '#8a3c08', shine: '#fffbe0' },
  silver: { tone: 7, shade: '#33407a', shine: '#fff' },
  jet: { tone: 3, shade: '#05030c', shine: '#9d9cf0' },
};

/** The icon's separate outlines, largest first, so that an island is painted after its lake. */
function pieces(path: string): string[] {
  const area = (piece: string): number => {
    const [left, top, right, bottom] = svgPathBbox(piece);
    return (right - left) * (bottom - top);
  };
  return svgpath(path)
    .abs()
    .toString()
    .split(/(?=M)/)
    .sort((a, b) => area(b) - area(a))
    .map((piece) => svgpath(piece).rel().round(1).toString());
}

/** The recipe's figure as glass: set in heavy lead, cut into panes and shaded as if by brush. */
export function figure(recipe: WindowRecipe, glazier: Glazier, random: Random): string {
  const { path, left, top, width, height } = icon(recipe.figure, 1);
  const { tone, shade, shine } = METALS[recipe.metal];
  const scale = (recipe.scale * SIZE) / Math.max(width, height);
  const facing = recipe.flip ? -1 : 1;
  const middle = Math.max(0, Math.min(40, FEET - (height * scale) / 2));
  const x = recipe.offset[0] - facing * (left + width / 2) * scale;
  const y = recipe.offset[1] + middle - (top + height / 2) * scale;
  const transform = `matrix(${round(facing * scale, 3)} 0 0 ${round(scale, 3)} ${round(x)} ${round(y)})`;

  const outlines = pieces(path);
  const backing = outlines.map((piece) => `<path d="${piece}"/>`);
  const glass = outlines.map(
    (piece) => `<path d="${piece}" fill="${glazier.paint(recipe.metal, tone - random() * 0.9)}"/>`,
  );
  const cuts = shards([0, 0, 512, 512], [4, 4], random).map(
    (shard) => `<path d="${shard.path}" fill-opacity="${round(random() ** 2 * 0.26, 2)}"/>`,
  );
  const edge = (colour: string, weight: number, opacity: number, shift = 0): string =>
    `<use href="#figure" x="${shift}" y="${shift}" stroke="${colour}" stroke-width="${weight}" stroke-opacity="${opacity}"/>`;

  return (
    `<g transform="${transform}" fill="none" stroke-linejoin="round">` +
    `<path id="figure" d="${path}"/><clipPath id="body"><use href="#figure"/></clipPath>` +
    edge(LEAD, 46, 0.25) +
    `<g fill="${glazier.paint('main', 1)}">${backing.join('')}</g>` +
    edge(LEAD, 21, 1) +
    `<g clip-path="url(#body)">${glass.join('')}` +
    `<g fill="${shade}" stroke="${LEAD}" stroke-opacity=".55" stroke-width="2">${cuts.join('')}</g>` +
    [36, 22, 10].map((weight) => edge(shade, weight, 0.13, -weight / 2)).join('') +
    edge(shine, 5, 0.8, 2) +
    `</g></g>`
  );
}
