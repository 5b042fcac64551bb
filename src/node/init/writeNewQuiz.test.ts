import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../../../test/support/quizFolder.ts';
import { writeNewQuiz } from './writeNewQuiz.ts';

it('leaves nothing behind if one of the files cannot be written', async () => {
  const folder = temporaryFolder();
  const files = new Map(['quiz.json', 'quiz.json/inside.json'].map((name) => [name, '{}']));
  await expect(writeNewQuiz(files, folder)).rejects.toThrow('quiz.json');
  await expect(writeNewQuiz(files, join(folder, 'new'))).rejects.toThrow('quiz.json');
  expect(readdirSync(folder)).toEqual([]);
});
