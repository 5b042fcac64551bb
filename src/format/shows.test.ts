import { expect, it } from 'vitest';
import type { Quiz } from './quiz.ts';
import { shows } from './shows.ts';

const parts = ['gallery', 'dimensions', 'party', 'why'] as const;

it.each([
  ['rules', undefined, ['gallery', 'dimensions', 'party', 'why']],
  ['rules', { gallery: false, party: false, why: true }, ['dimensions', 'why']],
  ['votes', { why: false }, ['gallery', 'party']],
  ['traits', { gallery: true }, ['dimensions', 'party', 'why']],
  ['none', undefined, []],
])('a %s quiz whose author wrote %j shows %j', (matching, show, shown) => {
  const quiz = { matching, look: { show } } as Quiz;
  expect(parts.filter((part) => shows(quiz, part))).toEqual(shown);
});
