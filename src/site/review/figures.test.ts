import { expect, test } from 'vitest';
import { sayShare, stillAnswering } from './figures.ts';

test.each([
  [0, 0, '0%'],
  [1, 1000, '<1%'],
  [1, 3, '33%'],
  [999, 1000, '>99%'],
  [7, 7, '100%'],
])('%i of %i is %s', (count, total, share) => expect(sayShare(count, total)).toBe(share));

test('a response counts at every question up to the last that it answered', () => {
  const questions = [3, 0, 1].map((stoppedAfter) => ({ stoppedAfter }));
  expect(stillAnswering({ started: 10, unanswered: 2, questions })).toEqual([8, 5, 5]);
});
