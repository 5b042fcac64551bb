import { composeCharacter } from '../../art/character/composeCharacter.ts';
import type { CharacterRecipe } from '../../art/character/recipe.ts';
import { standInCharacter } from '../../art/character/standInCharacter.ts';
import { composeMedallion } from '../../art/window/composeMedallion.ts';
import { composeWindow } from '../../art/window/composeWindow.ts';
import { standInWindow } from '../../art/window/standInWindow.ts';
import type { Result } from '../../format/quiz.ts';
import { seededRandom } from '../../engine/random.ts';
import { base64Of } from '../bytes.ts';
import type { WrittenResult } from '../schemas/result.ts';
import type { ArtFiles } from './ArtFiles.ts';
import type { Picture, ResultPictures } from './findPictures.ts';
import { shrinkPicture } from './shrinkPicture.ts';

const dataUri = (png?: Uint8Array): string | undefined =>
  png && `data:image/png;base64,${base64Of(png)}`;

/** A result's character: its own recipe, or a stand-in. */
export function characterOf({ id, character }: WrittenResult): CharacterRecipe {
  return character ?? standInCharacter(seededRandom(id));
}

/** A result in the flat style: the author's pictures as they are, or else a composed character. */
export async function flatArt(
  result: WrittenResult,
  pictures: ResultPictures,
  files: ArtFiles,
): Promise<Pick<Result, 'art' | 'hue'>> {
  const recipe = characterOf(result);
  const own = async (picture: Picture | undefined, size: number): Promise<string | undefined> => {
    const png = await shrinkPicture(files.resizer, picture, size, size);
    return png && files.bitmap(png);
  };
  const portrait = (await own(pictures.sprite, 940)) ?? files.svg(composeCharacter(recipe));
  return {
    hue: recipe.hue,
    art: {
      portrait,
      crest: await own(pictures.crest, 240),
      equipment: await own(pictures.equipment, 240),
    },
  };
}

/** A result's window and medallions, from its recipe and any pictures of the author's own. */
export async function glassArt(
  result: WrittenResult,
  pictures: ResultPictures,
  files: ArtFiles,
): Promise<Pick<Result, 'art' | 'hue'>> {
  const random = seededRandom(result.id);
  const recipe = result.window ?? standInWindow(result.title, random);
  const sprite = await shrinkPicture(files.resizer, pictures.sprite, 940, 940);
  const crest = dataUri(await shrinkPicture(files.resizer, pictures.crest, 240, 240));
  const equipment = dataUri(await shrinkPicture(files.resizer, pictures.equipment, 240, 240));
  const role = sprite && (await files.resizer.isOpaque(sprite)) ? 'fill' : 'figure';

  const store = async (markup: string, hasPixels: unknown): Promise<string> =>
    hasPixels ? files.bitmap(markup) : files.svg(markup);
  const glass = composeWindow(recipe, random, { [role]: dataUri(sprite), crest, equipment });
  return {
    hue: recipe.hues[0],
    art: {
      portrait: await store(glass, sprite ?? crest ?? equipment),
      crest: await store(composeMedallion(recipe, 'crest', crest), crest),
      equipment: await store(composeMedallion(recipe, 'equipment', equipment), equipment),
    },
  };
}
