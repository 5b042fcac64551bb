import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { arbitraryRulesOf } from '../../../test/support/arbitraryRules.ts';
import { choice, dimensions, question, result, rulesWith } from '../../../test/support/rules.ts';
import { OutcomeCounter } from './counting/OutcomeCounter.ts';
import { packOutcome } from '../simulation/packedOutcome.ts';
import { playForEveryOutcome } from '../simulation/playForEveryOutcome.ts';
import { Simulator } from '../simulation/Simulator.ts';
import { targetFault, targetsOf } from '../targetShares.ts';
import { afterSteps, withValues } from './parameters.ts';
import { Constraints } from './Constraints.ts';
import { ReachabilityGuard } from './ReachabilityGuard.ts';
import { tune } from './tune.ts';

const aim = {
  reach: true,
  balance: true,
  tolerance: 3,
  maxChange: 3,
  thresholds: false,
  seed: '1',
  samples: 20_000,
};
const onlyReach = { ...aim, balance: false };
const min = (dim, value) => ({ type: 'min', dim, value });
const top = (dim, more) => result(dim, [{ type: 'top_is', dim }], more);
const rest = result('rest', [], { isFallback: true });
const questions = [0, 1, 2, 3, 4, 5].map((at) =>
  choice(`q${at}`, { a: 6 + (at % 3), b: 1 }, { b: 5, c: -1 }, { c: 4 + (at % 2) }),
);
const lopsided = rulesWith({ questions, results: ['a', 'b', 'c'].map((dim) => top(dim)) });
const inPercent = dimensions.map((each) => ({ ...each, percent: true }));
const needing = (value) =>
  rulesWith({ questions, results: [result('x', [min('c', value)]), rest] });

describe('the constraints', () => {
  it('keep signs, zeros, strongest dimensions and all that is no number, along any path of steps', () => {
    const strongest = (weights, size) => {
      const sizes = Object.values(weights).filter(Boolean).map(size);
      return sizes.map((each) => each === Math.max(...sizes));
    };
    const allWeights = (rules) =>
      rules.questions.flatMap((each) => each.options ?? [each]).map(({ weights = {} }) => weights);
    const shape = ({ results }) => JSON.stringify(results).replace(/"(value|min|max)":[^,}]+/g, '');
    const property = fc.property(
      arbitraryRulesOf('rules', 'rules', 'code', 'votes'),
      fc.array(fc.nat(), { minLength: 20 }),
      (rules, path) => {
        const constraints = new Constraints(rules, { maxChange: 2, thresholds: true, step: 0.5 });
        const values = path.reduce((from, pick) => {
          const steps = constraints.stepsFrom(from);
          return afterSteps(from, steps.length > 0 ? [steps[pick % steps.length]] : []);
        }, constraints.original);
        const tuned = withValues(rules, values);
        expect(shape(tuned)).toBe(shape(rules));
        allWeights(tuned).forEach((after, index) => {
          const before = allWeights(rules)[index];
          for (const size of [Number, Math.abs])
            expect(strongest(after, size)).toEqual(strongest(before, size));
          for (const [id, weight] of Object.entries(after)) {
            expect(Math.sign(weight)).toBe(Math.sign(before[id]));
            expect(Math.abs(weight - before[id])).toBeLessThan(2.000001);
          }
        });
      },
    );
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('keep a percent’s threshold on its side of 50, and short of the ends', () => {
    const rules = { ...needing(80), dimensions: inPercent };
    const constraints = new Constraints(rules, {
      maxChange: 0,
      thresholds: true,
      maxThresholdChange: 100,
    });
    const parameter = constraints.parameters.length - 1;
    const allows = (value) => constraints.allows(constraints.original, { parameter, value });
    expect([49, 50, 99, 100, 120].filter(allows)).toEqual([50, 99]);
  });
});

describe('targets', () => {
  it('share what `targetShare` leaves, and give a bare fallback none', () => {
    const results = [top('a', { targetShare: 10 }), top('b'), top('c'), rest];
    expect(targetsOf(rulesWith({ results }))).toEqual([10, 45, 45, null]);
  });

  it('are refused when they are fractions, or leave nothing for others', () => {
    const fault = (...shares) =>
      targetFault(
        rulesWith({ results: shares.map((targetShare) => top('a', { targetShare })) }),
        1,
      );
    expect(fault(0.4, 0.6)).toMatch(/percentages/);
    expect(fault(100, undefined)).toMatch(/leaves nothing/);
    expect(fault(33.3, 33.3, 33.3)).toBeUndefined();
  });
});

describe('the tuner', () => {
  it('balances with whole weights, alike on any number of threads, and then leaves the quiz alone', async () => {
    const tuning = await tune(lopsided, aim);
    expect(tuning.before.miss).toBeGreaterThan(10);
    expect(tuning.after.miss).toBeLessThanOrEqual(3);
    expect(tuning.values.every(Number.isInteger)).toBe(true);

    const counter = new OutcomeCounter(lopsided);
    const threads = [{ isReady: true, count: async (job, block) => counter.count(job, block) }];
    expect(await tune(lopsided, { ...aim, threads })).toEqual(tuning);
    expect((await tune(withValues(lopsided, tuning.values), aim)).changes).toEqual([]);
  });

  it('aims at a result’s own `targetShare`, through a branch', async () => {
    const showIf = { type: 'equals', question: 'q0', value: 1 };
    const branching = questions.map((each, at) => (at === 5 ? { ...each, showIf } : each));
    const results = [top('a'), top('b'), top('c', { targetShare: 10 })];
    const { after } = await tune(rulesWith({ questions: branching, results }), aim);
    expect(after.isMet).toBe(true);
    expect(Math.abs(after.shares[2] - 10)).toBeLessThanOrEqual(3);
  });

  it('balances a code quiz of Likert questions', async () => {
    const likerts = [1, 1].map((a, at) => question(`q${at}`, { type: 'likert', weights: { a } }));
    const results = [result('a', []), result('A', [])];
    const rules = rulesWith({
      matching: 'code',
      dimensions: dimensions.slice(0, 1),
      questions: likerts,
      results,
    });
    expect(await tune(rules, aim)).toMatchObject({
      before: { isMet: false },
      after: { isMet: true },
    });
  });

  it('balances votes, and each option still votes for its own result alone', async () => {
    const questions = [...'bcbcbcbc'].map((id, at) =>
      choice(`q${at}`, { a: 1 }, { [id]: 1 }, { b: 1 }, { c: 1 }, { a: 1 }),
    );
    const results = dimensions.map(({ id }) => result(id, []));
    const rules = rulesWith({ matching: 'votes', questions, results });
    const { before, after, values } = await tune(rules, aim);
    expect(before.miss).toBeGreaterThan(15);
    expect(after.isMet).toBe(true);
    const votes = ({ questions }) =>
      questions.flatMap(({ options }) =>
        options.map(({ weights }) => Object.keys(weights).filter((id) => weights[id] > 0)),
      );
    expect(votes(withValues(rules, values))).toEqual(votes(rules));
  });

  it('moves profiles only when it may, and only as far as it may', async () => {
    const results = [20, 56].map((a) => result(`r${a}`, [], { profile: { a } }));
    const likerts = [1, 2, 3, 4, 5, 6].map((a) =>
      question(`q${a}`, { type: 'likert', weights: { a } }),
    );
    const rules = rulesWith({
      matching: 'profile',
      dimensions: inPercent,
      questions: likerts,
      results,
    });
    const shifts = async (limits) => {
      const { changes, after } = await tune(rules, {
        ...aim,
        tolerance: 5,
        maxChange: 0,
        ...limits,
      });
      return [
        Math.max(0, ...changes.map(({ parameter, value }) => Math.abs(value - parameter.value))),
        after.isMet,
      ];
    };
    expect(await shifts({})).toEqual([0, false]);
    expect(await shifts({ thresholds: true, maxProfileChange: 4 })).toEqual([4, false]);
    expect((await shifts({ thresholds: true, maxProfileChange: 20 }))[1]).toBe(true);
  });

  it('never puts a band out of range', () => {
    const bands = [{ id: 'low' }, { id: 'top', from: 42 }];
    const rules = { ...lopsided, dimensions: dimensions.with(0, { ...dimensions[0], bands }) };
    const { original } = new Constraints(rules, aim);
    const isKept = (value) => new ReachabilityGuard(rules, '1').isKept(original.with(0, value));
    expect([5, 6, 7].filter(isKept)).toEqual([6, 7]);
  });

  it('opens the way to a result with as few weights as will do', async () => {
    const { before, after, changes } = await tune(needing(29), onlyReach);
    expect([before.unreached.size, after.isMet]).toEqual([1, true]);
    expect(changes).toHaveLength(1);
  });

  it('moves a threshold only when it may', async () => {
    expect(await tune(needing(60), onlyReach)).toMatchObject({
      changes: [],
      after: { isMet: false },
    });
    const { after, changes } = await tune(needing(60), { ...onlyReach, thresholds: true });
    expect(after.isMet).toBe(true);
    expect(changes.map(({ parameter }) => parameter.kind)).toEqual(['threshold']);
  });

  it('misses a target before it lowers the share by rule', async () => {
    const results = [result('x', [min('a', 1)], { targetShare: 20 }), rest];
    const { before, after } = await tune(rulesWith({ questions, results }), {
      ...aim,
      thresholds: true,
    });
    expect(after.isMet).toBe(false);
    expect(after.byRule).toBeGreaterThanOrEqual(before.byRule);
  });

  it('never balances by making a rule one that cannot hold', async () => {
    const results = [
      result('x', [min('c', 20)], { targetShare: 0.001, priority: 1 }),
      result('y', []),
    ];
    const rules = rulesWith({ questions, results });
    const { values } = await tune(rules, {
      ...aim,
      reach: false,
      thresholds: true,
      tolerance: 0.1,
    });
    expect(
      playForEveryOutcome(new Simulator(withValues(rules, values))).has(packOutcome(0, 'rule')),
    ).toBe(true);
  });

  it('judges the best so far when it is stopped', async () => {
    const stop = new AbortController();
    const onProgress = ({ changes }) => changes > 0 && stop.abort();
    const { wasStopped, before, after } = await tune(lopsided, {
      ...aim,
      signal: stop.signal,
      onProgress,
    });
    expect(wasStopped).toBe(true);
    expect(after.miss).toBeLessThan(before.miss);
  });
});
