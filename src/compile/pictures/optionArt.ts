import type { Question } from '../../engine/question.ts';
import type { ArtFiles } from './ArtFiles.ts';
import type { Picture } from './findPictures.ts';
import { pictureBoxes } from './pictureBoxes.ts';

/** A question whose options have the paths of their pictures, in place of the names of files. */
export async function withOptionArt(
  question: Question,
  pictures: (Picture | undefined)[],
  files: ArtFiles,
): Promise<Question> {
  if (!('options' in question)) return question;
  const options = question.options.map(async (option, index) => ({
    ...option,
    image: await files.picture(pictures[index], pictureBoxes.option),
  }));
  return { ...question, options: await Promise.all(options) };
}
