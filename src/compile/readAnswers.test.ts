import { describe, expect, it } from 'vitest';
import { choice, question } from '../../test/support/rules.ts';
import { readAnswers } from './readAnswers.ts';

const options = ['stay', 'go'].map((id) => ({ id, text: id, weights: {} }));
const questions = [
  question('gate', { type: 'choice', options }),
  { ...choice('road', {}, {}), showIf: { type: 'equals', question: 'gate', value: 1 } as const },
  question('mood', { type: 'likert', weights: {} }),
];

describe('a play', () => {
  it.each([[[1, 0, 7]], [{ mood: 7, gate: 1, road: 0 }], [[' go', '0', '7']]])(
    'is read from %j',
    (given) => {
      expect(readAnswers(questions, given)).toEqual({
        answers: { gate: 1, road: 0, mood: 7 },
        faults: [],
      });
    },
  );

  it.each([[[0, null, 4]], [[0, 1, 4]]])('has no answer to a hidden question in %j', (given) => {
    expect(readAnswers(questions, given)).toEqual({ answers: { gate: 0, mood: 4 }, faults: [] });
  });

  it.each([
    [3, 'expected a list of answers'],
    [[1, 0], 'expected 3 answers, found 2'],
    [[2, 0, 4], 'question `gate` is `2`: Choose one option, by its index from 0 to 1.'],
    [['1', 0, 4], 'question `gate` is `"1"`'],
    [[1, 0, 0], 'question `mood` is `0`: Choose a point from 1 to 7.'],
    [[1, null, 4], 'question `road`: This needs an answer.'],
    [{ gaet: 0 }, 'unknown question `gaet`; did you mean `gate`?'],
    [['caf\uFFFD', 0, 4], 'not UTF-8'],
  ])('is refused as %j, with the cause', (given, cause) => {
    expect(readAnswers(questions, given).faults[0]).toContain(cause);
  });
});

it('shows how to write a date that came in another order', () => {
  const { faults } = readAnswers([question('born', { type: 'date' })], ['05/03/1990']);
  expect(faults).toEqual([expect.stringContaining('such as 2031-12-24')]);
});
