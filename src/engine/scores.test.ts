import { describe, expect, it } from 'vitest';
import { choice, dimensions, question, rulesWith } from '../../test/support/rules.ts';
import { scoreAnswers } from './scores.ts';
import { rankScores } from './rankedScores.ts';

describe('scores', () => {
  const questions = [choice('up', { a: 30, b: -30, c: 30 }), choice('down', { a: -15 })];

  it('add up the chosen options, with 0 for a dimension that none names', () => {
    expect(scoreAnswers(rulesWith({ questions }), { down: 0 })).toEqual({ a: -15, b: 0, c: 0 });
  });

  it('are clamped once, after the last answer', () => {
    const rules = rulesWith({ questions, scoreRange: [-20, 20] });
    expect(scoreAnswers(rules, { up: 0, down: 0 })).toEqual({ a: 15, b: -20, c: 20 });
  });

  it('take (4 - answer) × weight from a Likert answer', () => {
    const rules = rulesWith({ questions: [question('q', { type: 'likert', weights: { a: -2 } })] });
    const scores = [1, 2, 3, 4, 5, 6, 7].map((q) => scoreAnswers(rules, { q }).a);
    expect(scores).toEqual([-6, -4, -2, 0, 2, 4, 6]);
  });

  it('take each ticked option of a multi, and the weights of a yes but not of a no', () => {
    const rules = rulesWith({
      questions: [
        question('many', { ...choice('many', { a: 1 }, { a: 2 }, { a: 4 }), type: 'multi' }),
        question('flag', { type: 'boolean', weights: { b: 3 } }),
      ],
    });
    expect(scoreAnswers(rules, { many: [2, 0], flag: true })).toEqual({ a: 5, b: 3, c: 0 });
    expect(scoreAnswers(rules, { many: [], flag: false })).toEqual({ a: 0, b: 0, c: 0 });
  });

  it('cancel and tie as decimal fractions do', () => {
    const rules = rulesWith({
      questions: [
        choice('x', { a: 0.3, b: 0.1, c: 0.1 }),
        choice('y', { b: 0.2, c: 0.2 }),
        choice('z', { c: -0.3 }),
      ],
    });
    expect(scoreAnswers(rules, { x: 0, y: 0, z: 0 })).toEqual({ a: 0.3, b: 0.3, c: 0 });
  });

  it('rank highest first, and a tie goes to the dimension listed first', () => {
    const { ranked, lead } = rankScores(dimensions, { c: 2, b: 2, a: -1 });
    expect([ranked.map(({ id }) => id), lead]).toEqual([['b', 'c', 'a'], 0]);
  });
});
