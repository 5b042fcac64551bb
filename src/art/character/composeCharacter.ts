import { svgDocument } from '../svg.ts';
import type { CharacterRecipe } from './recipe.ts';

/** One character, on a transparent square. */
export function composeCharacter({ hue }: CharacterRecipe): string {
  return svgDocument(
    780,
    780,
    `<path fill="${hue}" d="M240 700q0-330 150-330t150 330z"/><circle cx="390" cy="260" r="100" fill="#e3a877"/>`,
  );
}
