import { svgDocument, type Random } from '../svg.ts';
import { archPath, BORDER, borderLayers, HEIGHT, ORIGIN, WIDTH } from './arch.ts';
import { figure, isIconFigure } from './figure.ts';
import { createGlazier, LEAD, type Glazier } from './glazier.ts';
import { grounds } from './drawings/grounds.ts';
import { halos } from './drawings/halos.ts';
import { GILT, LIGHT, reams } from './light.ts';
import { medallion } from './medallion.ts';
import { picture } from './picture.ts';
import type { WindowRecipe } from './recipe.ts';
import { traceries } from './drawings/tracery/traceries.ts';
import type { WindowPictures } from './WindowPictures.ts';

function glasswork(
  recipe: WindowRecipe,
  glazier: Glazier,
  random: Random,
  { figure: cutOut, isTall }: WindowPictures,
): string {
  return (
    glazier.glaze([...traceries[recipe.tracery](random), ...halos[recipe.halo](random)]) +
    grounds[recipe.ground](glazier, random) +
    `<path d="${archPath(BORDER)}" fill="url(#light)"/>` +
    (cutOut
      ? picture(cutOut, isTall ? [-280, -372, 560, 776] : [-270, -265, 540, 560], 'meet')
      : figure(recipe, glazier, random)) +
    (cutOut ? '' : `${reams(random)}<path d="${archPath(BORDER)}" fill="url(#reams)"/>`)
  );
}

/** Whether any part of a window is an icon, and not a drawing or the author's picture. */
export function showsIcons(
  recipe: WindowRecipe,
  { figure, fill, crest, equipment }: WindowPictures,
): boolean {
  return !crest || !equipment || (!figure && !fill && isIconFigure(recipe));
}

/** A stained-glass window, 780 by 940, transparent outside its pointed arch. */
export function composeWindow(
  recipe: WindowRecipe,
  random: Random,
  pictures: WindowPictures = {},
): string {
  const glazier = createGlazier(recipe.hues, random);
  const inside = pictures.fill
    ? picture(pictures.fill, [-340, -430, 680, 840], 'slice')
    : glasswork(recipe, glazier, random, pictures);
  const line = (inset: number, paint: string, weight: number): string =>
    `<path d="${archPath(inset)}" fill="none" stroke="${paint}" stroke-width="${weight}"/>`;
  // A filling picture or a tall figure has its subject where the crest would hang, so both go to the corners.
  const [crestAt, equipmentAt] =
    (pictures.fill ?? pictures.isTall)
      ? ['translate(-262 334)scale(.86)', 'translate(262 334)scale(.86)']
      : ['translate(0 -342)scale(.8)', 'translate(0 368)scale(.95)'];

  const body =
    `<path d="${archPath(1)}" fill="${LEAD}"/><g clip-path="url(#arch)">${inside}</g>` +
    glazier.glaze(borderLayers()) +
    line(BORDER + 1, LEAD, 11) +
    line(BORDER + 1, 'url(#gilt)', 3) +
    line(7, 'url(#gilt)', 6) +
    `<g transform="${crestAt}">${medallion(recipe.crest, glazier, pictures.crest)}</g>` +
    `<g transform="${equipmentAt}">${medallion(recipe.equipment, glazier, pictures.equipment)}</g>`;
  const clip = `<clipPath id="arch"><path d="${archPath(BORDER)}"/></clipPath>`;
  return svgDocument(
    WIDTH,
    HEIGHT,
    `<defs>${glazier.gradients()}${LIGHT}${GILT}${clip}</defs><g transform="translate(${ORIGIN.join(' ')})">${body}</g>`,
  );
}
