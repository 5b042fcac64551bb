import type { Random } from '../svg.ts';
import { characterRecipe, type CharacterRecipe } from './recipe.ts';

/** A recipe for a result whose author wrote none. */
export function standInCharacter(random: Random): CharacterRecipe {
  return characterRecipe.parse({ hue: random() < 0.5 ? '#0b6b62' : '#5b45b0' });
}
