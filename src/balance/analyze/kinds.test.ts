import { describe, expect, it } from 'vitest';
import { choice, dimensions, question, result, rulesWith } from '../../../test/support/rules.ts';
import { sayReasons } from '../../words/sayCause.ts';
import { analyze } from './analyze.ts';

const times = (count, ...weights) =>
  Array.from({ length: count }, (_, at) => choice(`q${at}`, ...weights));
const study = (parts) => {
  const rules = rulesWith(parts);
  return sayReasons(analyze(rules, { samples: 2000, seed: '1' }), rules.dimensions);
};
const voted = dimensions.map(({ id }) => result(id, []));
const [a] = dimensions;
const profiles = (...numbers) =>
  numbers.map((value, at) => result(`r${at}`, [], { profile: { a: value } }));
const top = (dim) => result(dim, [{ type: 'top_is', dim }]);

describe('the analysis of each kind', () => {
  // Two coins come out even in half of all plays, and the first result then has 2 wins in 3 by a tie.
  it.each([
    ['votes', { results: voted, questions: times(2, { a: 1 }, { b: 1 }) }],
    ['rules', { results: [top('a'), top('b')], questions: times(2, { a: 1 }, { b: 1 }) }],
    ['profile', { results: profiles(0, 2), questions: times(2, { a: 1 }, {}) }],
    [
      'code',
      {
        dimensions: [{ ...a, percent: true }],
        results: [result('a', []), result('A', [])],
        questions: times(2, { a: 1 }, {}),
      },
    ],
  ])('says how often a tie decides a %s quiz', (matching, parts) => {
    const { ties, results } = study({ matching, ...parts });
    expect(ties.share / 100).toBeCloseTo(1 / 2, 1);
    expect(results[0].wonOnTie / 100).toBeCloseTo(2 / 3, 1);
    expect(results[1].wonOnTie).toBe(0);
  });

  it.each([
    ['no answer votes for it', times(30, { a: 1 }, { b: 1 })],
    ['`a` always has at least as many points, and wins a tie', times(30, { a: 1, c: 1 }, { b: 1 })],
    [
      'its points come to 1 at most, and another result always has more',
      [...times(30, { a: 1 }, { b: 1 }), choice('last', { c: 1 }, {})],
    ],
  ])('proves of a result without enough votes that %s', (reason, questions) => {
    const [, , last] = study({ matching: 'votes', results: voted, questions }).results;
    expect(last).toMatchObject({ reach: 'impossible', reason });
  });

  it('reaches every profile that can win, and says why a twin or a stray cannot', () => {
    const questions = times(40, { a: 1 }, {});
    const { results } = study({
      matching: 'profile',
      questions,
      results: profiles(20, 20, 37, 40, 70),
    });
    expect(results.map(({ reach, reason }) => reason ?? reach)).toEqual([
      'reached',
      '`r0` has the same profile, and wins a tie',
      'reached',
      'reached',
      expect.stringMatching(
        /^its profile has A at 70, but answers give 0 to 40; `r\d` is at least as/,
      ),
    ]);
    expect(results[3].share).toBe(0);
    expect(results[0].ownShare).toBeGreaterThan(95);
  });

  it('gives traits the spread of their percents, and the share of each band', () => {
    const bands = [
      { id: 'low', title: 'Low' },
      { id: 'high', from: 100, title: 'High' },
    ];
    const { results, ties, dimensions } = study({
      matching: 'traits',
      dimensions: [{ ...a, percent: true, bands }],
      questions: [0, 1].map((at) => question(`q${at}`, { type: 'boolean', weights: { a: 3 } })),
    });
    expect([results, ties]).toEqual([[], null]);
    expect(dimensions[0]).toMatchObject({ median: 50, usual: [0, 100], range: [0, 100] });
    const [low, high] = dimensions[0].bands;
    expect(low.share + high.share).toBeCloseTo(100);
    expect(high.share / 100).toBeCloseTo(1 / 4, 1);
    expect(high.steadyShare).toBeGreaterThan(high.share);
  });
});
