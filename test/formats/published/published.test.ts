import { cpSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { evaluate } from '../../../src/engine/match.ts';
import { folderStore } from '../../../src/node/stores/folderStore.ts';
import { publishQuiz } from '../../../src/publish/store/publishQuiz.ts';
import { storeSource } from '../../../src/server/quizzes/sources.ts';
import { checkAnswers } from '../../../src/server/responses/checkAnswers.ts';
import { finished, intake, rewritten } from '../../service/intake.ts';
import { temporaryFolder } from '../../support/quizFolder.ts';

// Stores like this one are in use and never change. If a test fails, mend the code, not the sample.
const sample = fileURLToPath(new URL('format-1', import.meta.url));

it('checks and scores answers to a version published in format 1', async () => {
  const source = storeSource(folderStore(sample));
  expect(await source.latest('intake')).toBe('1');
  const form = await source.read('intake', '1');
  expect(form && evaluate(form, checkAnswers(form, finished, true)).result).toBe('bold');
});

it('publishes beside a version in format 1, but not over it', async () => {
  const folder = temporaryFolder();
  cpSync(sample, folder, { recursive: true });
  const store = folderStore(folder);
  await expect(publishQuiz(await intake('1', rewritten), store)).rejects.toThrow('never changes');
  expect((await publishQuiz(await intake('2'), store)).latest).toBe('2');
});
