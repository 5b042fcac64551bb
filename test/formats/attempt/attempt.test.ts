import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readQuiz } from '../../../src/node/disk/readQuiz.ts';
import { openAttempt } from '../../../src/player/attempt/attempt.ts';
import { parseAttempt } from '../../../src/player/attempt/savedAttempt.ts';

it('still opens an attempt of format 1, on the quiz folder that it was saved against', () => {
  const { rules } = readQuiz(join(import.meta.dirname, 'quiz')).source;
  const saved = parseAttempt(readFileSync(join(import.meta.dirname, '1.json'), 'utf8'));
  expect(openAttempt(rules, saved)).toMatchObject({
    answers: { 1: 0 },
    firstPending: 1,
    finish: {
      result: { id: 'sailor' },
      via: 'rule',
      scores: { tide: 5 },
      answers: { 1: 1, moon: 2 },
    },
  });
});
