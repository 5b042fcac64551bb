import { expect, it } from 'vitest';
import { polesOf } from './stats.ts';

it.each([
  [-15, 100, 'left'],
  [-1, 53, 'left'],
  [-0.01, 51, 'left'],
  [0, 50, undefined],
  [0.01, 49, 'right'],
  [1, 47, 'right'],
  [4, 37, 'right'],
  [15, 0, 'right'],
  [40, 0, 'right'],
])(
  'gives a score of %d out of 15 a left share of %i, and the win to the %s',
  (score, left, winner) => {
    expect(polesOf(score, 15)).toEqual({ left, right: 100 - left, winner });
  },
);
