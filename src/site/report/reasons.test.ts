import { expect, it } from 'vitest';
import { evaluate } from '../../engine/match.ts';
import { speaker } from '../../engine/words/say.ts';
import { compileQuiz } from '../../pack/compileQuiz.ts';
import { reasonsFor, summaryOf } from './reasons.ts';

it('explains a code of ties as ties, and names no highest score', async () => {
  const { quiz } = (await compileQuiz('data/templates/code')).compiled;
  const answers = Object.fromEntries(quiz.questions.map(({ id }) => [id, 4]));
  const outcome = evaluate(quiz, answers);
  const finish = {
    ...outcome,
    answers,
    result: quiz.results.find(({ id }) => id === outcome.result),
  };
  expect(summaryOf(quiz, speaker('en'), finish)).toBeUndefined();
  expect(reasonsFor(quiz, speaker('en'), finish)).toEqual([
    'Range was a tie, and a tie goes to Den.',
    'Hoard was a tie, and a tie goes to Keeper.',
  ]);
});
