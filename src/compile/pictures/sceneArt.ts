import { composeScene } from '../../art/scene/composeScene.ts';
import { standInScene } from '../../art/scene/standInScene.ts';
import { seededRandom } from '../../engine/random.ts';
import type { WrittenQuestion } from '../schemas/question.ts';
import type { ArtFiles } from './ArtFiles.ts';
import type { Picture } from './findPictures.ts';
import { shrinkPicture } from './shrinkPicture.ts';

/** The path of a question's scene: the author's picture, else its recipe, else a stand-in. */
export async function sceneArt(
  question: Pick<WrittenQuestion, 'id' | 'scene'>,
  picture: Picture | undefined,
  files: ArtFiles,
  wantsStandIn: boolean,
): Promise<string | undefined> {
  const own = await shrinkPicture(files.resizer, picture, 1200, 900);
  if (own) return files.bitmap(own);
  if (!question.scene && !wantsStandIn) return undefined;
  const random = seededRandom(question.id);
  const recipe = question.scene ?? standInScene(random);
  if (recipe.props.some(({ icon }) => icon)) files.credits.add('icons');
  return files.svg(composeScene(recipe, random));
}
