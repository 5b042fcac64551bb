import { describe, expect, it } from 'vitest';
import { choice, result, rulesWith } from '../../test/support/rules.ts';
import type { Condition } from './conditions.ts';
import type { Question } from './question.ts';
import { weightiestAnswers } from './weightiestAnswers.ts';

function weightiest(conditions: Condition[], questions: Question[], count = 9) {
  const own = result('own', conditions);
  const rules = rulesWith({ questions, results: [own, result('rest', [], { isFallback: true })] });
  const firstOptions = Object.fromEntries(questions.map(({ id }) => [id, 0]));
  return weightiestAnswers(rules, own, firstOptions, count).map(({ question }) => question.id);
}

describe('the weightiest answers', () => {
  const a: Condition = { type: 'min', dim: 'a', value: 1 };

  it('are those that moved furthest compared with the other options', () => {
    const questions = [
      choice('unavoidable', { a: 9 }, { a: 9 }),
      choice('slight', { a: 1 }, {}),
      choice('strong', { a: 4 }, {}),
      choice('against', { a: -1 }, {}),
    ];
    expect(weightiest([a], questions)).toEqual(['strong', 'slight']);
  });

  it('give each pole of the result its turn, a low one too', () => {
    const questions = [
      choice('a1', { a: 9 }, {}),
      choice('a2', { a: 8 }, {}),
      choice('b', { b: -1 }, {}),
    ];
    expect(weightiest([a, { type: 'max_le', dim: 'b', value: 0 }], questions, 2)).toEqual([
      'a1',
      'b',
    ]);
  });

  it('are, for a result without poles, those whose alternatives lead elsewhere', () => {
    const questions = [choice('idle', { a: 1 }, { b: 1 }), choice('decisive', { c: 1 }, { c: 9 })];
    expect(weightiest([{ type: 'spread_between', min: 0, max: 2 }], questions, 1)).toEqual([
      'decisive',
    ]);
  });

  it('never include the answer to a hidden question', () => {
    const showIf = { type: 'equals', question: 'gate', value: 1 } as const;
    const questions = [choice('gate', { a: 1 }, {}), { ...choice('hidden', { a: 9 }, {}), showIf }];
    expect(weightiest([a], questions)).toEqual(['gate']);
  });
});
