import sharp from 'sharp';
import { expect, it } from 'vitest';
import { quizFolder, smallQuiz } from '../../test/support/quizFolder.ts';
import { seededRandom } from '../engine/random.ts';
import { compileQuiz, validateQuiz } from '../node/compileQuiz.ts';

it.each([
  ['jpeg', 531],
  ['jpeg', 3000],
  ['png', 200],
  ['webp', 200],
  ['gif', 200],
])('reports the same damage to a %s %i px tall as a whole compile does', async (format, side) => {
  const random = seededRandom(format);
  const raw = { width: 200, height: side, channels: 1 };
  const pixels = Uint8Array.from({ length: raw.width * raw.height }, () => random() * 16);
  const whole = await sharp(pixels, { raw }).toFormat(format, { effort: 1 }).toBuffer();
  const damaged = [0, 40, whole.length >> 1, whole.length - 200, whole.length - 20].map((end) =>
    whole.subarray(0, end),
  );
  damaged.push(Buffer.from(whole).fill(255, whole.length - 900, whole.length - 800));
  const pictures = [whole, ...damaged];
  const [question] = smallQuiz['questions.json'];
  const folder = quizFolder({
    'ui.json': { art: 'plain' },
    'questions.json': pictures.map((_, id) => ({ ...question, id, image: `${id}.${format}` })),
    ...Object.fromEntries(pictures.map((bytes, id) => [`assets/${id}.${format}`, bytes])),
  });

  // The decoder's own words may differ with the size that it was asked for.
  const refused = (diagnostics) =>
    diagnostics.flatMap(({ message }) => /`(\d)\.\w+` cannot be read/.exec(message)?.[1] ?? []);
  const found = refused(await validateQuiz(folder));
  expect(found).toEqual(refused((await compileQuiz(folder)).diagnostics));
  expect(found.slice(0, 2)).toEqual(['1', '2']);
});
