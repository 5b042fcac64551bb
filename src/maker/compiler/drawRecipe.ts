import { characterRecipe } from '../../art/character/recipe.ts';
import { paintCharacter, paintScene, paintWindow } from '../../art/painters.ts';
import { sceneRecipe } from '../../art/scene/recipe.ts';
import { windowRecipe } from '../../art/window/recipe.ts';
import { seededRandom } from '../../engine/random.ts';

/**
 * A recipe, as an author would write it, as SVG markup. With the id of its result or question for a
 * seed, it is the very picture that the quiz shows. Rejects a recipe that has a fault.
 */
export async function drawRecipe(
  kind: 'window' | 'scene' | 'character',
  recipe: unknown,
  seed = '',
): Promise<string> {
  switch (kind) {
    case 'window':
      return (await paintWindow(windowRecipe.parse(recipe), seededRandom(seed))).portrait;
    case 'scene':
      return paintScene(sceneRecipe.parse(recipe), seededRandom(seed));
    case 'character':
      return paintCharacter(characterRecipe.parse(recipe));
  }
}
