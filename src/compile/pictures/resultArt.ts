import { composeCharacter } from '../../art/character/composeCharacter.ts';
import type { CharacterRecipe } from '../../art/character/recipe.ts';
import { standInCharacter } from '../../art/character/standInCharacter.ts';
import { composeMedallion } from '../../art/window/composeMedallion.ts';
import { composeWindow, showsIcons } from '../../art/window/composeWindow.ts';
import { standInWindow } from '../../art/window/standInWindow.ts';
import type { Result } from '../../format/quiz.ts';
import { seededRandom } from '../../engine/random.ts';
import { pngUri } from '../bytes.ts';
import type { WrittenResult } from '../schemas/result.ts';
import type { ArtFiles } from './ArtFiles.ts';
import type { Picture, ResultPictures } from './findPictures.ts';
import { readFigure } from './readFigure.ts';
import { shrinkPicture } from './shrinkPicture.ts';

/** What a style makes of a result. */
export type ResultArt = Pick<Result, 'art' | 'hue' | 'credits' | 'isFullBleed'>;

/** A result's character: its own recipe, or a stand-in. */
export function characterOf({ id, character }: WrittenResult): CharacterRecipe {
  return character ?? standInCharacter(seededRandom(id));
}

/** The author's crest and equipment, as they are. */
export async function smallPictures(
  { crest, equipment }: ResultPictures,
  files: ArtFiles,
): Promise<Pick<Result['art'], 'crest' | 'equipment'>> {
  const own = async (picture?: Picture): Promise<string | undefined> => {
    const png = await shrinkPicture(files.resizer, picture, 240, 240);
    return png && files.bitmap(png);
  };
  return { crest: await own(crest), equipment: await own(equipment) };
}

/** A result in the flat style: the author's pictures as they are, or else a composed character. */
export async function flatArt(
  result: WrittenResult,
  pictures: ResultPictures,
  files: ArtFiles,
): Promise<ResultArt> {
  const recipe = characterOf(result);
  const own = await shrinkPicture(files.resizer, pictures.sprite, 940, 940);
  const portrait = own ? await files.bitmap(own) : files.svg(composeCharacter(recipe));
  return {
    hue: recipe.hue,
    art: { portrait, ...(await smallPictures(pictures, files)) },
    credits: [],
  };
}

/** A result's window and medallions, from its recipe and any pictures of the author's own. */
export async function glassArt(
  result: WrittenResult,
  pictures: ResultPictures,
  files: ArtFiles,
): Promise<ResultArt> {
  const random = seededRandom(result.id);
  const recipe = result.window ?? standInWindow(result.title, random);
  const small = async (picture?: Picture): Promise<string | undefined> => {
    const png = await shrinkPicture(files.resizer, picture, 240, 240);
    return png && pngUri(png);
  };
  const sprite = await readFigure(files.resizer, pictures.sprite);
  const [crest, equipment] = [await small(pictures.crest), await small(pictures.equipment)];
  const own = {
    [sprite?.isOpaque ? 'fill' : 'figure']: sprite && pngUri(sprite.png),
    isTall: sprite?.isTall,
    crest,
    equipment,
  };

  const store = async (markup: string, hasPixels: unknown): Promise<string> =>
    hasPixels ? files.bitmap(markup) : files.svg(markup);
  return {
    hue: recipe.hues[0],
    art: {
      portrait: await store(composeWindow(recipe, random, own), sprite ?? crest ?? equipment),
      crest: await store(composeMedallion(recipe, 'crest', crest), crest),
      equipment: await store(composeMedallion(recipe, 'equipment', equipment), equipment),
    },
    credits: showsIcons(recipe, own) ? ['icons'] : [],
  };
}
