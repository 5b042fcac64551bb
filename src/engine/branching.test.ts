import { describe, expect, it } from 'vitest';
import { choice, question, rulesWith } from '../../test/support/rules.ts';
import { isShown, shownQuestions } from './branching.ts';
import type { ShowIf } from './showIf.ts';
import type { Answer } from './question.ts';
import { scoreAnswers } from './scores.ts';

const shows = (showIf: ShowIf, answer?: Answer) =>
  isShown(question('next', { showIf }), new Map([['q', answer]]));
const equals = (name: string, value: number): ShowIf => ({ type: 'equals', question: name, value });

describe('showIf', () => {
  it.each<[ShowIf, Answer, Answer]>([
    [{ type: 'equals', question: 'q', value: false }, false, true],
    [{ type: 'one_of', question: 'q', values: [0, 2] }, 0, 1],
    [{ type: 'includes', question: 'q', value: 1 }, [0, 1], [0]],
    [{ type: 'gt', question: 'q', value: 9 }, 10, 9],
    [{ type: 'gte', question: 'q', value: 9 }, 9, 8],
    [{ type: 'lt', question: 'q', value: '2030-01-01' }, '2029-12-31', '2030-01-01'],
    [{ type: 'lte', question: 'q', value: 9 }, 9, 10],
    [{ type: 'answered', question: 'q' }, 0, ' '],
    [{ type: 'not', of: equals('q', 1) }, 0, 1],
    [{ type: 'any', of: [equals('hidden', 1), equals('q', 1)] }, 1, 0],
    [{ type: 'all', of: [{ type: 'answered', question: 'q' }, equals('q', 1)] }, 1, 0],
  ])('%j shows its question after %j and not after %j', (showIf, showing, hiding) => {
    expect([shows(showIf, showing), shows(showIf, hiding)]).toEqual([true, false]);
  });

  it('can ask whether a question was skipped, but cannot compare a skipped answer', () => {
    expect(shows({ type: 'not', of: { type: 'answered', question: 'q' } })).toBe(true);
    expect(shows({ type: 'not', of: equals('q', 1) })).toBe(false);
  });

  const questions = [
    choice('gate', {}, {}),
    { ...choice('inner', { a: 1 }, { a: 2 }), showIf: equals('gate', 1) },
    { ...choice('after', { b: 1 }), showIf: equals('inner', 0) },
    question('unless', {
      ...choice('unless', { c: 1 }),
      showIf: { type: 'not', of: equals('inner', 1) },
    }),
  ];
  const answers = { inner: 0, after: 0, unless: 0 };

  it('never counts the answer to a hidden question, nor to those that hang on it', () => {
    const rules = rulesWith({ questions });
    expect(scoreAnswers(rules, { ...answers, gate: 1 })).toEqual({ a: 1, b: 1, c: 1 });
    expect(scoreAnswers(rules, { ...answers, gate: 0 })).toEqual({ a: 0, b: 0, c: 0 });
  });

  it('does not bring back, through `not`, a dependant of a hidden question', () => {
    expect(shownQuestions(questions, { gate: 0 }).map(({ id }) => id)).toEqual(['gate']);
  });
});
