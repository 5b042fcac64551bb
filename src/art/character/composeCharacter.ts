import { svgDocument } from '../svg.ts';
import { drawFigure } from './drawFigure.ts';
import { palette } from './palette.ts';
import { fill, oval, place, sheet } from './pen.ts';
import { backdrops } from './drawings/props/backdrops.ts';
import { companions } from './drawings/props/companions.ts';
import { motifs } from './drawings/props/motifs.ts';
import type { CharacterRecipe } from './recipe.ts';

const SIZE = 780;
const FLOOR = 722;

/** One character before a tinted shape, on a transparent square. */
export function composeCharacter(recipe: CharacterRecipe): string {
  const colours = palette(recipe);
  const alone = recipe.companion === 'none';
  const shapes = [
    fill(colours.pale, backdrops[recipe.backdrop]),
    ...motifs[recipe.motif](colours),
    oval(colours.soft, SIZE / 2, FLOOR - 2, 350, 22),
    place(618, FLOOR - 2, companions[recipe.companion](colours), 0, 1.1),
    place(alone ? 376 : 326, FLOOR, drawFigure(recipe)),
  ];
  return svgDocument(SIZE, SIZE, sheet(shapes));
}
