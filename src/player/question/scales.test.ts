import { expect, it } from 'vitest';
import { speaker } from '../../words/speaker.ts';
import { answerForDigit } from './answerForDigit.ts';
import { isNumbered } from './scaleLayout.ts';
import { sayScaleKeys } from './shownPoints.ts';

const likert = (labels) => ({
  type: 'likert',
  scale: labels?.split('|').map((label, value) => ({ label, value })),
});

it.each([
  [undefined, '1 to 7', 3],
  ['No|Yes', '1 to 2', undefined],
  ['Never|Rarely|Sometimes|Often|Always', '1 to 5', 3],
  ['Not at all|1|2|3|4|5|6|7|8|9|Extremely', '0 to 9', 4],
  ['1|2|3|4|5|6|7|8|9|10', '1 to 9', 3],
  ['None|10 minutes|An hour', '1 to 3', 3],
  ['Never|1 day a week|Most days', '1 to 3', 3],
])('answers %s with the keys %s', (labels, keys, pointForThree) => {
  expect(sayScaleKeys(speaker('en'), likert(labels))).toContain(`Press ${keys},`);
  expect(answerForDigit(likert(labels), undefined, 3)).toBe(pointForThree);
});

it('shows numbers alone only where the labels say no more', () => {
  const scales = ['Cold|2|3|Hot', 'Cold|1|2|Hot', 'Cold|2|3 Warm|Hot', '-1|0|1', 'No|Yes'];
  expect(scales.map((labels) => isNumbered(likert(labels).scale))).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});
