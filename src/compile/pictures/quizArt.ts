import { composeCast } from '../../art/character/composeCast.ts';
import { composeDoor } from '../../art/door/composeDoor.ts';
import type { Quiz } from '../../format/quiz.ts';
import { seededRandom } from '../../engine/random.ts';
import type { QuizSource } from '../checkQuiz.ts';
import type { ArtFiles } from './ArtFiles.ts';
import { characterOf } from './resultArt.ts';
import { shrinkPicture } from './shrinkPicture.ts';

const mostInCast = 16;

/** The pictures that belong to a quiz as a whole: a door, a cast, or the author's own cover. */
export async function quizArt(
  { look, rules, pictures }: QuizSource,
  files: ArtFiles,
): Promise<Quiz['art']> {
  const own = await shrinkPicture(files.resizer, pictures.cover, 1200, 900);
  let cover = own && (await files.bitmap(own));
  if (look.art === 'flat' && rules.results.length > 0) {
    cover ??= files.svg(composeCast(rules.results.slice(0, mostInCast).map(characterOf)));
    return { cover, emblem: cover };
  }
  const door = composeDoor(seededRandom('door'));
  const cardBack = files.svg(door.rose);
  if (cover ?? look.art === 'flat') return { cover, cardBack, emblem: cover ?? cardBack };
  return {
    doorFrame: files.svg(door.frame),
    doorLeaf: files.svg(door.leaf),
    cardBack,
    emblem: cardBack,
  };
}
