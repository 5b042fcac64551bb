// Each style's drawings, and the icons that a recipe names, load when they are first wanted.
import type { CharacterRecipe } from './character/recipe.ts';
import { windowNames } from './names.ts';
import { composeIconPrint } from './print/composePrint.ts';
import type { Inks } from './print/Inks.ts';
import type { SceneRecipe } from './scene/recipe.ts';
import { loadIcons } from './shapeSets.ts';
import type { Random } from './svg.ts';
import type { WindowPictures } from './window/WindowPictures.ts';
import type { WindowRecipe } from './window/recipe.ts';

/** A window and its two medallions, as markup. */
interface PaintedWindow {
  portrait: string;
  crest: string;
  equipment: string;
  showsIcons: boolean;
}

/** Composes a window and its medallions. */
export async function paintWindow(
  recipe: WindowRecipe,
  random: Random,
  pictures: WindowPictures = {},
): Promise<PaintedWindow> {
  const drawn = [...windowNames.heads, ...windowNames.portraits];
  const [{ composeWindow, showsIcons }, { composeMedallion }] = await Promise.all([
    import('./window/composeWindow.ts'),
    import('./window/composeMedallion.ts'),
    loadIcons(
      [recipe.figure, recipe.crest, recipe.equipment].filter((name) => !drawn.includes(name)),
    ),
  ]);
  return {
    portrait: composeWindow(recipe, random, pictures),
    crest: composeMedallion(recipe, 'crest', pictures.crest),
    equipment: composeMedallion(recipe, 'equipment', pictures.equipment),
    showsIcons: showsIcons(recipe, pictures),
  };
}

/** Composes a scene. */
export async function paintScene(recipe: SceneRecipe, random: Random): Promise<string> {
  const [{ composeScene }] = await Promise.all([
    import('./scene/composeScene.ts'),
    loadIcons(recipe.props.flatMap(({ icon }) => icon ?? [])),
  ]);
  return composeScene(recipe, random);
}

/** Composes a character. */
export async function paintCharacter(recipe: CharacterRecipe): Promise<string> {
  return (await import('./character/composeCharacter.ts')).composeCharacter(recipe);
}

/** Composes an icon on a badge. */
export async function paintIconPrint(index: number, inks: Inks, name: string): Promise<string> {
  const [{ icon }] = await Promise.all([import('./icon.ts'), loadIcons([name])]);
  return composeIconPrint(index, inks, icon(name, 1));
}
