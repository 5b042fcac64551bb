import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readQuiz } from '../../../src/node/disk/readQuiz.ts';
import { openAttempt } from '../../../src/player/attempt/attempt.ts';
import { parseAttempt } from '../../../src/player/attempt/savedAttempt.ts';
import { localStorageItem } from '../../../src/player/service/localStorageItem.ts';
import { readOwnOath } from '../../../src/player/story/ownOath.ts';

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

it('resumes the class quiz with every answer that was given to its first version', () => {
  const { rules } = readQuiz('data/classes').source;
  const text = readFileSync(join(import.meta.dirname, '1-classes-halfway.json'), 'utf8');
  const { answers, changed, firstPending } = openAttempt(rules, parseAttempt(text));
  expect(Object.values(answers)).toEqual([1, 0, 3, 2, 1, 0, 3, 2, 1, 0]);
  expect([changed.size, firstPending]).toEqual([0, 10]);
});

it('still reads an oath of format 1, for the answers that it was typed for and no others', () => {
  const text = readFileSync(join(import.meta.dirname, '1-oath.json'), 'utf8');
  localStorageItem('sample:oath').write(text);
  expect(readOwnOath('sample', { moon: 2 })).toBe('I will water the plants.');
  expect(readOwnOath('sample', { moon: 1 })).toBe('');
});
