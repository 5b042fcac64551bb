import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { choice, dimensions, question, rulesWith } from '../../../test/support/rules.ts';
import { check, type Condition } from '../conditions.ts';
import { operators } from '../operators.ts';
import type { Answer, Answers, Question } from '../question.ts';
import type { Range } from '../dimension.ts';
import type { Rules } from '../rules.ts';
import { scoreAnswers } from '../scores.ts';
import { rankScores } from '../rankedScores.ts';
import { obstacleTo } from './obstacle.ts';
import { rangesOf } from './ranges.ts';

const dim = fc.constantFrom('a', 'b', 'c');
const amount = fc.constantFrom(-2, -1, -0.3, 0, 0.1, 0.2, 0.3, 1 / 3, 1, 2, 3);
const weights = fc.dictionary(dim, amount, { maxKeys: 3 });
const fields = {
  dim,
  dim1: dim,
  dim2: dim,
  dims: fc.array(dim, { minLength: 1, maxLength: 3 }),
  value: amount,
  rank: fc.integer({ min: 1, max: 4 }),
  min: amount,
  max: amount,
};
const test = fc.record({ type: fc.constantFrom(...Object.keys(operators)), ...fields });
const group = fc.record({
  type: fc.constantFrom('any', 'all'),
  of: fc.array(test, { minLength: 1, maxLength: 3 }),
});
const condition = fc.oneof(test, test, test, group) as fc.Arbitrary<Condition>;

const answersTo: Record<string, Answer[]> = {
  choice: [0, 1],
  likert: [1, 2, 3, 4, 5, 6, 7],
  boolean: [true, false],
  multi: [[0], [1], [0, 1]],
};
const laterQuestion = (id: string) =>
  fc
    .record({
      type: fc.constantFrom(...Object.keys(answersTo)),
      weights,
      other: weights,
      required: fc.boolean(),
      isBranch: fc.boolean(),
    })
    .map(({ other, isBranch, ...rest }) => {
      const showIf = isBranch ? { type: 'equals', question: 'first', value: 0 } : undefined;
      const options = /choice|multi/.test(rest.type) ? choice(id, rest.weights, other) : {};
      return question(id, { ...options, ...rest, showIf } as Partial<Question>);
    });
const tinyQuiz = fc
  .record({
    questions: fc.tuple(
      fc.tuple(weights, weights).map((both) => choice('first', ...both)),
      laterQuestion('second'),
      laterQuestion('third'),
    ),
    scoreRange: fc.constantFrom<Range | undefined>(undefined, undefined, [-1, 1], [0.3, 2]),
  })
  .map(rulesWith);

function everyPlay({ questions }: Rules): Answers[] {
  return questions.reduce<Answers[]>(
    (plays, { id, type, required }) =>
      plays.flatMap((play) => [
        ...(answersTo[type] ?? []).map((answer) => ({ ...play, [id]: answer })),
        ...(required ? [] : [play]),
      ]),
    [{}],
  );
}

describe('an obstacle', () => {
  it('is never found to conditions that some play meets', () => {
    let proofs = 0;
    const rulesToTry = fc.array(fc.array(condition, { minLength: 1, maxLength: 4 }), {
      minLength: 12,
      maxLength: 12,
    });
    fc.assert(
      fc.property(tinyQuiz, rulesToTry, (rules, tries) => {
        const standings = everyPlay(rules).map((play) =>
          rankScores(dimensions, scoreAnswers(rules, play)),
        );
        const ranges = rangesOf(rules);
        for (const conditions of tries) {
          const blamed = obstacleTo(conditions, dimensions, ranges)?.conditions;
          if (!blamed) continue;
          proofs++;
          const all: Condition = {
            type: 'all',
            of: conditions.filter((_, i) => blamed.includes(i)),
          };
          expect(standings.some((ranking) => check(all, ranking).passed)).toBe(false);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
    expect(proofs).toBeGreaterThan(500);
  });

  const ranges = rangesOf(rulesWith({ questions: [choice('q', { a: 9 }, { b: 9 }, { c: 9 })] }));

  it('tells how far a score can go when a threshold is beyond it', () => {
    const obstacle = obstacleTo([{ type: 'min', dim: 'a', value: 10 }], dimensions, ranges);
    expect(obstacle).toEqual({ conditions: [0], reach: [0, 9] });
  });

  it.each<[Condition, Condition]>([
    [
      { type: 'min', dim: 'a', value: 5 },
      { type: 'max_le', dim: 'a', value: 4 },
    ],
    [
      { type: 'top_is', dim: 'a' },
      { type: 'top_is', dim: 'b' },
    ],
    [
      { type: 'top_is', dim: 'a' },
      { type: 'diff_greater', dim1: 'b', dim2: 'a', value: 0 },
    ],
    [
      { type: 'top_diff_gte', value: 5 },
      { type: 'spread_between', min: 0, max: 4 },
    ],
  ])('blames only %j and %j, which contradict each other', (first, second) => {
    const conditions: Condition[] = [first, { type: 'total_min', value: 0 }, second];
    expect(obstacleTo(conditions, dimensions, ranges)?.conditions).toEqual([0, 2]);
  });
});
