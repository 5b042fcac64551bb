import { svgDocument } from '../svg.ts';
import { createGlazier } from './glazier.ts';
import { medallion } from './medallion.ts';
import type { WindowRecipe } from './recipe.ts';

/** One of a window's medallions alone, 160 square. `picture` is a PNG data URI. */
export function composeMedallion(
  recipe: WindowRecipe,
  part: 'crest' | 'equipment',
  picture?: string,
): string {
  const glazier = createGlazier(recipe.hues, () => 0.5);
  const body = `<g transform="translate(80 80)">${medallion(recipe[part], glazier, picture)}</g>`;
  return svgDocument(160, 160, `<defs>${glazier.gradients()}</defs>${body}`);
}
