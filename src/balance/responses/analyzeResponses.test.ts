import fc from 'fast-check';
import { expect, it } from 'vitest';
import { arbitraryRulesOf } from '../../../test/support/arbitraryRules.ts';
import { tableOf } from '../../../test/support/responseTable.ts';
import { choice, question, result, rulesWith } from '../../../test/support/rules.ts';
import { shownQuestions } from '../../engine/branching.ts';
import { evaluate } from '../../engine/match.ts';
import { pick, play, playableQuestions } from '../../engine/plays.ts';
import { weightsOf } from '../../engine/question.ts';
import { seededRandom } from '../../engine/random.ts';
import { sayReasons } from '../../words/sayCause.ts';
import { analyze } from '../analyze/analyze.ts';
import { sum } from '../sum.ts';
import { analyzeResponses } from './analyzeResponses.ts';
import { consistencyOf } from './consistency.ts';
import { countOutcomes } from './countOutcomes.ts';
import { itemsByDimension } from './items.ts';
import { questionProgress } from './questionProgress.ts';
import { resultOf } from '../simulation/packedOutcome.ts';

function analyzed(rules, rows, drafts?) {
  const simulated = sayReasons(analyze(rules, { samples: 400, seed: '1' }), rules.dimensions);
  return analyzeResponses(rules, tableOf(rules.questions, rows, drafts), simulated);
}
const likert = (id, weights) => question(id, { type: 'likert', weights });
const times = (count, rowAt) => Array.from({ length: count }, (_, at) => rowAt(at));
const traits = (...questions) => rulesWith({ matching: 'traits', questions });

it('gives the alpha and the correlations of a worked example, over complete rows only', () => {
  // With z turned round, each variance is 2.5, and the covariances are xy 2, xz 2 and yz 0.75.
  const rows = [
    [1, 2, 7],
    [2, 1, 5],
    [3, 4, 6],
    [4, 3, 3],
    [5, 5, 4],
  ].map(([x, y, z]) => ({ x, y, z }));
  const rules = traits(likert('x', { a: 1, b: 1 }), likert('y', { a: 1 }), likert('z', { a: -1 }));
  const { dimensions, questions } = analyzed(rules, [{ x: 7, y: 1 }, ...rows]);
  expect(dimensions[0].alpha).toBeCloseTo(1.5 * (1 - 7.5 / 17), 7);
  expect(questions[0].itemTotal).toEqual({
    a: expect.closeTo(4 / Math.sqrt(2.5 * 6.5), 7),
    b: null,
  });
  expect(questions[2].itemTotal).toEqual({ a: expect.closeTo(2.75 / Math.sqrt(2.5 * 9), 7) });
  expect(dimensions).toMatchObject([
    { complete: 5, alphaStatus: 'too-few-people', suspects: [] },
    { alpha: null, alphaStatus: 'one-question' },
    { alpha: null, alphaStatus: 'no-questions' },
  ]);
  // The scores on b are 3, 2, 1, 0, -1 and -3.
  expect(dimensions[1]).toMatchObject({ median: 1, usual: [-3, 3] });
  expect(dimensions[1].mean).toBeCloseTo(1 / 3);
  expect(dimensions[1].standardDeviation).toBeCloseTo(Math.sqrt(14 / 3));
});

it('names a statement that is reversed, unrelated or the same for everyone, and no sound one', () => {
  const random = seededRandom('crowd');
  const rows = times(400, () => {
    const level = 1 + Math.floor(5 * random());
    const near = () => level + Math.floor(3 * random());
    return {
      p: near(),
      q: near(),
      r: near(),
      back: 8 - near(),
      noise: 1 + Math.floor(7 * random()),
      flat: 2,
    };
  });
  const sound = ['p', 'q', 'r'].map((id) => likert(id, { a: 1, b: 1, c: 1 }));
  const odd = [
    likert('back', { a: 1, c: -1 }),
    likert('noise', { b: 1 }),
    likert('flat', { b: 0.1 }),
  ];
  expect(
    analyzed(traits(...sound, ...odd), rows).dimensions.map(({ suspects }) => suspects),
  ).toEqual([
    [{ question: 'back', fault: 'reversed' }],
    [
      { question: 'noise', fault: 'weak' },
      { question: 'flat', fault: 'constant' },
    ],
    [],
  ]);
});

it('draws no advice from alpha where options compete, but does where they form a scale', () => {
  const rivals = ['p', 'q'].map((id) => choice(id, { a: 1 }, { b: 1 }));
  const scales = ['r', 's'].map((id) => choice(id, { c: 1 }, { c: -1 }));
  const rows = times(40, (at) => ({ p: at % 2, q: +(at % 4 === 0), r: at % 2, s: at % 2 }));
  expect(analyzed(traits(...rivals, ...scales), rows).dimensions).toMatchObject([
    { alphaStatus: 'competing-options', suspects: [] },
    { alphaStatus: 'competing-options', suspects: [] },
    { alphaStatus: 'applies', alpha: 1 },
  ]);
});

it('gives real shares of finished rows, and finds the option that nobody wants', () => {
  const rules = rulesWith({
    questions: [choice('q', { a: 1 }, { a: -1 }, { a: -1 })],
    results: [
      result('up', [{ type: 'min', dim: 'a', value: 1 }]),
      result('down', [], { isFallback: true }),
    ],
  });
  const { results, questions, finished } = analyzed(
    rules,
    times(101, (at) => ({ q: +(at >= 80) })),
    [100],
  );
  expect(finished).toBe(100);
  expect(results[0]).toMatchObject({ count: 80, share: 80, via: { rule: 80 } });
  expect(results[0].interval).toEqual([expect.closeTo(71.12, 2), expect.closeTo(86.66, 2)]);
  expect(Math.abs(results[0].simulated.share - 33)).toBeLessThan(8);
  expect(questions[0].options.map(({ count, unwanted }) => [count, unwanted])).toEqual([
    [80, false],
    [21, false],
    [0, true],
  ]);
  expect(
    analyzed(
      rules,
      times(10, () => ({ q: 0 })),
    ).questions[0].options[2].unwanted,
  ).toBe(false);
});

it('finds where people stop in a form with branches', () => {
  const options = ['Tea', 'Cake'].map((text) => ({ text, weights: {} }));
  const questions = [
    question('coming', { type: 'boolean', weights: {} }),
    question('food', {
      type: 'multi',
      options,
      showIf: { type: 'equals', question: 'coming', value: true },
    }),
    question('name', { type: 'text' }),
    question('note', { type: 'text', required: false }),
  ];
  const rows = [
    { coming: true },
    { coming: false },
    { coming: true, name: 'skipped one' },
    { coming: true, food: [0, 1], name: 'done' },
    { coming: true, food: [1], name: 'draft' },
  ];
  const report = analyzed(rulesWith({ matching: 'none', dimensions: [], questions }), rows, [4]);
  expect(
    report.questions.map(({ reached, answered, stopped }) => [reached, answered, stopped]),
  ).toEqual([
    [5, 5, 0],
    [4, 2, 1],
    [4, 3, 1],
    [3, 0, 1],
  ]);
  expect(report.questions[1].options.map(({ share }) => share)).toEqual([50, 100]);
  expect(JSON.stringify(report)).not.toContain('skipped one');
});

it('agrees with the engine and the textbook formula on any quiz, blanks and branches included', () => {
  const variance = (all) => sum(all.map((each) => (each - sum(all) / all.length) ** 2));
  let alphas = 0;
  const kinds = arbitraryRulesOf('rules', 'code', 'votes', 'profile');
  fc.assert(
    fc.property(kinds, fc.string(), (rules, seed) => {
      const [random, playable] = [seededRandom(seed), playableQuestions(rules.questions)];
      const rows = times(25, () =>
        play(playable, (all) => (random() < 0.1 ? undefined : pick(all, random))),
      );
      const table = tableOf(rules.questions, rows);
      const items = itemsByDimension(table);
      const counted = countOutcomes(rules, table, items);
      const outcomes = rows.map((row) => evaluate(rules, row));
      const winners = [...counted.outcomes].flatMap((count, outcome) =>
        times(count, () => rules.results[resultOf(outcome)]?.id ?? null),
      );
      expect(winners.sort()).toEqual(outcomes.map((each) => each.result).sort());
      rules.dimensions.forEach(({ id }, place) => {
        const scores = [...counted.scores[place].counts].flatMap(([score, count]) =>
          times(count, () => score),
        );
        expect(scores.sort()).toEqual(outcomes.map((each) => each.scores[id]).sort());
        const fed = (items.get(id) ?? []).map((item) => item.question);
        const complete = rows.filter((row) => fed.every((each) => each.id in row));
        const added = (some) =>
          complete.map((row) => sum(some.map((each) => weightsOf(each, row[each.id])[id] ?? 0)));
        const { alpha } = consistencyOf(items.get(id) ?? [], rows.length);
        if (fed.length < 2 || variance(added(fed)) < 1e-12) return expect(alpha).toBeNull();
        alphas++;
        const parts = sum(fed.map((each) => variance(added([each]))));
        expect(alpha).toBeCloseTo(
          (fed.length / (fed.length - 1)) * (1 - parts / variance(added(fed))),
          6,
        );
      });
      questionProgress(table).forEach(({ reached, answered, stopped }, index) => {
        const asked = rules.questions[index];
        expect(answered).toBe(rows.filter((row) => asked.id in row).length);
        expect(reached).toBeGreaterThanOrEqual(answered + stopped);
        expect(reached).toBeLessThanOrEqual(
          rows.filter((row) => shownQuestions(rules.questions, row).includes(asked)).length,
        );
      });
    }),
    { seed: 14, numRuns: 80 },
  );
  expect(alphas).toBeGreaterThan(20);
});
