import { paintScene } from '../../art/painters.ts';
import { standInScene } from '../../art/scene/standInScene.ts';
import type { Question, Variant } from '../../engine/question.ts';
import { seededRandom } from '../../engine/random.ts';
import type { WrittenQuestion, WrittenVariant } from '../schemas/question.ts';
import type { ArtFiles } from './ArtFiles.ts';
import type { Picture } from './findPictures.ts';
import { pictureBoxes } from './pictureBoxes.ts';

/** The path of a question's scene: the author's picture, else its recipe, else a stand-in. */
export async function sceneArt(
  { id, scene }: Pick<WrittenQuestion, 'id' | 'scene'>,
  picture: Picture | undefined,
  files: ArtFiles,
  wantsStandIn: boolean,
): Promise<string | undefined> {
  const own = await files.picture(picture, pictureBoxes.scene);
  if (own || (!scene && !wantsStandIn)) return own;
  return files.draw(['scene', id, scene], [], async (added) => {
    const random = seededRandom(id);
    const recipe = scene ?? standInScene(random);
    if (recipe.props.some(({ icon }) => icon)) added.credits.add('icons');
    return added.svg(await paintScene(recipe, random));
  });
}

/** A question's variants with their scenes. They share its seed, so only what a recipe changes differs. */
export async function withVariantArt(
  { id, variants }: Question,
  written: WrittenVariant[] | undefined,
  files: ArtFiles,
): Promise<Variant[] | undefined> {
  if (!variants) return undefined;
  const drawn = [];
  for (const [index, variant] of variants.entries()) {
    const scene = written?.[index]?.scene;
    drawn.push({ ...variant, image: await sceneArt({ id, scene }, undefined, files, false) });
  }
  return drawn;
}
