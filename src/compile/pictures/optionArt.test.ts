import sharp from 'sharp';
import { expect, it } from 'vitest';
import { printed } from '../../../test/support/faults.ts';
import { quizFolder, smallQuiz } from '../../../test/support/quizFolder.ts';
import { compileQuiz } from '../../node/compileQuiz.ts';
import { readQuiz } from '../../node/disk/readQuiz.ts';
import { resolveImageUrls } from '../../player/loading/resolveImageUrls.ts';
import { allPictures } from './findPictures.ts';

const svg =
  '<svg xmlns="http://www.w3.org/2000/svg" width="2000" height="1000"><circle r="900"/></svg>';

function folderWith(images, content = svg) {
  const [door, river] = smallQuiz['questions.json'];
  const options = door.options.map((option, index) => ({ ...option, image: images[index] }));
  return quizFolder({
    'questions.json': [{ ...door, options }, river],
    'assets/options/axe.svg': content,
  });
}

it('shrinks an option’s picture, and leaves the text where one is missing', async () => {
  const folder = folderWith(['Axe.SVG', 'axes.svg']);
  const { compiled, diagnostics } = await compileQuiz(folder);
  const [{ image: scene, options }] = compiled.quiz.questions;
  const { width, height } = await sharp(compiled.art.get(options[0].image)).metadata();
  expect([width, height, options[1].image, scene]).toEqual([720, 360, undefined, undefined]);
  expect(printed(diagnostics).join()).toContain(
    '`axes.svg` is missing, so the text stands in; did you mean `options/axe.svg`?',
  );
  const { questions } = resolveImageUrls(compiled.quiz, 'https://example.org/1/quiz.json');
  expect(questions[0].options[0].image).toBe(`https://example.org/1/${options[0].image}`);
  // A published version's digest covers these.
  expect(allPictures(readQuiz(folder).pictures).map(({ name }) => name)).toEqual([
    'assets/options/axe.svg',
  ]);
});

it('refuses a corrupt picture, and one outside the folder', async () => {
  const { compiled, diagnostics } = await compileQuiz(folderWith(['axe.svg', '../../a.png'], '?'));
  expect(compiled).toBeUndefined();
  expect(printed(diagnostics)).toEqual([
    expect.stringContaining('error: the picture `axe.svg` cannot be read'),
    expect.stringContaining('error: the picture `../../a.png` is outside the quiz folder'),
  ]);
});
