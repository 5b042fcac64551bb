import { svgDocument } from '../svg.ts';
import type { CharacterRecipe } from './recipe.ts';

/** A group picture of the first sixteen characters. */
export function composeCast(recipes: CharacterRecipe[]): string {
  const heads = recipes
    .slice(0, 16)
    .map(({ hue }, n) => `<circle cx="${75 + n * 70}" cy="360" r="50" fill="${hue}"/>`);
  return svgDocument(1200, 720, heads.join(''));
}
