import { describe, expect, it } from 'vitest';
import { dimensions } from '../../test/support/rules.ts';
import { check, decidingChecks, type Condition, type Test } from './conditions.ts';
import { operators } from './operators.ts';
import type { Scores } from './dimension.ts';
import { rankScores } from './rankedScores.ts';
import { speaker } from '../words/speaker.ts';
import { sayCheck } from '../words/sayCheck.ts';

const checked = (condition: Condition, scores: Scores) =>
  check(condition, rankScores(dimensions, scores));

const boundaries: [test: Test, holds: Scores, fails: Scores][] = [
  [{ type: 'min', dim: 'a', value: 3 }, { a: 3 }, { a: 2.999 }],
  [{ type: 'max_ge', dim: 'a', value: -3 }, { a: -3 }, { a: -4 }],
  [{ type: 'max_le', dim: 'a', value: 3 }, { a: 3 }, { a: 3.001 }],
  [
    { type: 'diff_greater', dim1: 'a', dim2: 'b', value: 2 },
    { a: 4, b: 1 },
    { a: 3, b: 1 },
  ],
  [{ type: 'diff_abs_lte', dim1: 'a', dim2: 'b', value: 2 }, { a: 2 }, { a: 3 }],
  [{ type: 'diff_abs_lte', dim1: 'a', dim2: 'b', value: 2 }, { b: 2 }, { b: 3 }],
  [
    { type: 'top_is', dim: 'b' },
    { b: 1, c: 1 },
    { a: 1, b: 1 },
  ],
  [
    { type: 'not_top_is', dim: 'b' },
    { a: 1, b: 1 },
    { b: 1, c: 1 },
  ],
  [{ type: 'rank_is', dim: 'b', rank: 2 }, {}, { b: 1 }],
  [{ type: 'rank_is', dim: 'b', rank: 2 }, {}, { c: 1 }],
  [{ type: 'rank_lte', dim: 'c', rank: 2 }, { b: -1 }, {}],
  [{ type: 'rank_lte', dim: 'c', rank: 2 }, { c: 1 }, {}],
  [
    { type: 'top_diff_gte', value: 2 },
    { c: 5, a: 3 },
    { c: 5, a: 4 },
  ],
  [
    { type: 'top_diff_lte', value: 2 },
    { c: 5, a: 3 },
    { c: 5, a: 2 },
  ],
  [
    { type: 'total_min', value: 2 },
    { a: 3, c: -1 },
    { a: 3, c: -2 },
  ],
  [{ type: 'total_max', value: 2 }, { a: 3, c: -1 }, { a: 3 }],
  [
    { type: 'sum_min', dims: ['a', 'b'], value: 2 },
    { a: 1, b: 1 },
    { a: 1, c: 9 },
  ],
  [
    { type: 'sum_max', dims: ['a', 'b'], value: 2 },
    { a: 2, c: 9 },
    { a: 2, b: 1 },
  ],
  [{ type: 'spread_between', min: 2, max: 4 }, { a: 1, c: -1 }, { a: 1 }],
  [
    { type: 'spread_between', min: 2, max: 4 },
    { a: 1, c: -3 },
    { a: 2, c: -3 },
  ],
];

describe('an operator', () => {
  it.each(boundaries)('%j holds at %j and fails at %j', (test, holds, fails) => {
    expect(checked(test, holds)).toMatchObject({ passed: true, shortfall: 0 });
    expect(checked(test, fails).passed).toBe(false);
  });

  it('always has its boundary among those cases', () => {
    expect(new Set(boundaries.map(([{ type }]) => type))).toEqual(new Set(Object.keys(operators)));
  });

  it('is put into words with no gap left unfilled', () => {
    for (const [test, scores] of boundaries) {
      for (const mood of ['met', 'asks'] as const) {
        const ranks = { first: 'A', second: 'B', last: 'C', dims: ['A', 'B', 'C'] };
        expect(sayCheck(speaker('en'), dimensions, mood, checked(test, scores), ranks)).not.toMatch(
          /[{}]/,
        );
      }
    }
  });

  it('reads decimal fractions as they were written', () => {
    const sum = { dims: ['a', 'b'], value: 0.8 };
    expect(checked({ type: 'sum_min', ...sum }, { a: 0.7, b: 0.1 }).passed).toBe(true);
    const lead = { dim1: 'a', dim2: 'b', value: 0.3 };
    expect(checked({ type: 'diff_greater', ...lead }, { a: 0.4, b: 0.1 }).passed).toBe(false);
  });

  it('counts a missed rank in points of score', () => {
    expect(checked({ type: 'top_is', dim: 'c' }, { a: 9, b: 7, c: 2 }).shortfall).toBe(7);
  });
});

describe('a group of conditions', () => {
  const of: Condition[] = [
    { type: 'min', dim: 'a', value: 5 },
    { type: 'min', dim: 'b', value: 2 },
  ];

  it('holds as `any` with one part, and as `all` only with each', () => {
    expect(checked({ type: 'any', of }, { b: 2 }).passed).toBe(true);
    expect(checked({ type: 'all', of }, { b: 2 }).passed).toBe(false);
    expect(checked({ type: 'all', of }, { a: 5, b: 2 }).passed).toBe(true);
  });

  it('misses as `any` by its nearest part, and as `all` by their sum', () => {
    const any = checked({ type: 'any', of }, {});
    expect(any).toMatchObject({ passed: false, shortfall: 2 });
    expect(decidingChecks(any).map(({ condition }) => condition)).toEqual([of[1]]);
    expect(checked({ type: 'all', of }, {}).shortfall).toBe(7);
  });
});
