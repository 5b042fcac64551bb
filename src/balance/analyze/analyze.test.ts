import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { arbitraryRulesOf } from '../../../test/support/arbitraryRules.ts';
import { choice, dimensions, result, rulesWith } from '../../../test/support/rules.ts';
import { evaluate } from '../../engine/match.ts';
import { rangesOf } from '../../engine/reach/ranges.ts';
import { sayReasons } from '../../words/sayCause.ts';
import { resultOf, viaOf } from '../simulation/packedOutcome.ts';
import { playForEveryOutcome } from '../simulation/playForEveryOutcome.ts';
import { Simulator } from '../simulation/Simulator.ts';
import { matchingModels } from '../matchings/all.ts';
import { analyze } from './analyze.ts';

const coins = (count) =>
  Array.from({ length: count }, (_, at) => choice(`q${at}`, { a: 2 }, { b: 2 }));
const min = (dim, value) => ({ type: 'min', dim, value });
const exactly = (value) => ({
  type: 'all',
  of: [min('a', value), { type: 'max_le', dim: 'a', value }],
});
const rest = result('rest', [], { isFallback: true });
const study = (questions, results, seed = '1') =>
  sayReasons(analyze(rulesWith({ questions, results }), { samples: 2000, seed }), dimensions);

describe('an analysis', () => {
  const quarter = [result('x', [min('a', 4)]), rest];

  it('puts the true share inside its interval, and splits shares by the way to them', () => {
    const [x, fallback] = study(coins(2), quarter).results;
    expect(x.interval[0]).toBeLessThan(25);
    expect(x.interval[1]).toBeGreaterThan(25);
    expect([x.via.rule, fallback.via.fallback]).toEqual([x.share, fallback.share]);
    expect([x.target, fallback.target]).toEqual([100, null]);
  });

  it('is the same for the same seed, and not for another', () => {
    expect(study(coins(2), quarter)).toEqual(study(coins(2), quarter));
    expect(study(coins(2), quarter, '2').results).not.toEqual(study(coins(2), quarter).results);
  });

  it('finds by search a result that one play in a trillion gives', () => {
    const rules = rulesWith({ questions: coins(40), results: [result('x', [min('a', 80)]), rest] });
    const [{ share, witness }] = analyze(rules, { samples: 500, seed: '1' }).results;
    expect(share).toBe(0);
    expect(evaluate(rules, witness.answers)).toMatchObject({ result: 'x', via: 'rule' });
  });

  it('finds a rare result that lies at neither extreme', () => {
    expect(study(coins(40), [result('x', [exactly(74)]), rest]).results[0].reach).toBe('reached');
  });

  it('searches on for a fallback’s own rule, past the plays that only fall back on it', () => {
    const rare = result('x', [exactly(74)], { isFallback: true });
    const [x] = study(coins(40), [rare, result('y', [min('b', 60)])]).results;
    expect(x).toMatchObject({ witness: { via: 'rule', scores: { a: 74 } }, reason: null });
  });

  it.each([
    ['impossible', /A at 81 or more.*0 to 80/, 40, [result('x', [min('a', 81)])]],
    [
      'impossible',
      /`y`, which outranks it/,
      40,
      [result('x', [min('a', 50)]), result('y', [min('a', 44)], { priority: 1 })],
    ],
    ['impossible', /every possible play was tried/, 4, [result('x', [exactly(3)])]],
    ['not-found', /closest play still lacks A at 41/, 40, [result('x', [exactly(41)])]],
    [
      'not-found',
      /^in every play found where its rule holds, `y` outranks it$/,
      40,
      [
        result('x', [min('a', 50)]),
        result('y', [{ type: 'max_le', dim: 'b', value: 30 }], { priority: 1 }),
      ],
    ],
    ['reached', /its rule can never hold/, 40, [result('x', [min('a', 81), min('b', 2)])]],
  ])('says %s, and why: %s', (reach, reason, count, results) => {
    const [x] = study(coins(count), [...results, rest]).results;
    expect(x).toMatchObject({ reach, reason: expect.stringMatching(reason) });
  });

  it.each(['rules', 'code', 'votes', 'profile'])(
    'proves nothing of a %s quiz that a play refutes',
    (kind) => {
      const property = fc.property(arbitraryRulesOf(kind), (rules) => {
        for (const outcome of playForEveryOutcome(new Simulator(rules)).keys()) {
          const winner = rules.results[resultOf(outcome)];
          const proof =
            winner && matchingModels[rules.matching].proofAgainst(rules, winner, rangesOf(rules));
          if (!proof) continue;
          expect(proof.isTotal).toBe(false);
          expect(['nearest', 'fallback']).toContain(viaOf(outcome));
        }
      });
      fc.assert(property, { seed: 1, numRuns: 200 });
    },
  );

  it('weighs each question, and counts a branch only where it is asked', () => {
    const showIf = { type: 'equals', question: 'gate', value: 0 };
    const questions = [
      choice('idle', {}, {}),
      choice('gate', {}, {}),
      { ...choice('inner', { a: 4 }, {}), showIf },
    ];
    const [idle, gate, inner] = study(questions, quarter).questions;
    expect(idle).toMatchObject({ asked: 100, influence: 0 });
    expect(gate.influence / 100).toBeCloseTo(0.5, 1);
    expect(inner.asked / 100).toBeCloseTo(0.5, 1);
    expect(inner.influence).toBe(inner.asked);
  });

  it('shows that steady players reach what random ones hardly do', () => {
    const { results, leanings } = study(coins(20), [result('x', [min('a', 30)]), rest]);
    expect(results[0].share).toBeLessThan(4);
    expect(results[0].ownShare).toBeGreaterThan(85);
    expect(leanings.map(({ label }) => label)).toEqual(['A: High', 'B: High']);
  });

  it('gives a form its scores and no results', () => {
    const form = rulesWith({ matching: 'none', questions: coins(2), results: quarter });
    const { results, dimensions } = analyze(form, { samples: 500, seed: '1' });
    expect(results).toEqual([]);
    expect(dimensions[0]).toMatchObject({ median: 2, usual: [0, 4] });
  });
});
