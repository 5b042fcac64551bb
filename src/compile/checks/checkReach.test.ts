import { describe, expect, it } from 'vitest';
import { quizFolder, smallQuiz } from '../../../test/support/quizFolder.ts';
import { readQuiz } from '../../node/disk/readQuiz.ts';

const warnings = (files) => readQuiz(quizFolder(files)).diagnostics.map(({ message }) => message);
const profiled = (...numbers) =>
  numbers.map((power, at) => ({ id: `r${at}`, title: 'R', profile: { power } }));

describe('what no answers can give', () => {
  it('is told of a votes quiz in terms of results', () => {
    const options = [
      { text: 'A', result: 'tea' },
      { text: 'B', weights: { tea: 2, milk: 1 } },
    ];
    expect(
      warnings({
        'quiz.json': { matching: 'votes' },
        'dimensions.json': undefined,
        'questions.json': [{ id: 'q', prompt: 'Q', options }],
        'results.json': ['tea', 'milk', 'soup'].map((id) => ({ id, title: id })),
      }),
    ).toEqual(['`milk` can never win: `tea` always has more points', 'no answer votes for `soup`']);
  });

  it('includes a twin profile, and one too far outside the scores', () => {
    const files = { 'quiz.json': { matching: 'profile' }, 'results.json': profiled(-1, 4, 4, 80) };
    expect(warnings(files)).toEqual([
      '`r2` can never win: `r1` has the same profile, and wins a tie',
      expect.stringContaining(
        '`r3` can never win: its profile has Power at 80, but answers give 0 to 4',
      ),
    ]);
  });

  it('includes a band', () => {
    const [power, tactics] = smallQuiz['dimensions.json'];
    const bands = [undefined, 4, 5].map((from, at) => ({ id: `b${at}`, from, title: 'B' }));
    expect(warnings({ 'dimensions.json': [{ ...power, bands }, tactics] })).toEqual([
      'no answers reach the band `b2`: `power` scores 0…4',
    ]);
  });
});

it('warns of a profile in a quiz that ignores it', () => {
  expect(warnings({ 'results.json': profiled(1) })).toEqual([
    '`profile` is ignored when `matching` is `rules`',
  ]);
});
