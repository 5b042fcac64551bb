import fc from 'fast-check';
import { expect, it } from 'vitest';
import { shownQuestions } from '../../engine/branching.ts';
import { randomPlay, playableQuestions } from '../../engine/plays.ts';
import { seededRandom } from '../../engine/random.ts';
import { speaker } from '../../words/speaker.ts';
import { compileQuiz } from '../../node/compileQuiz.ts';
import { createAttemptStore } from '../attempt/attemptStore.ts';
import { layOutResponse } from '../review/layOutResponse.ts';
import { stepProgressOf } from './stepProgress.ts';

const { compiled, diagnostics } = await compileQuiz('data/healer');
const { quiz } = compiled;
const turns = playableQuestions(quiz.questions);
let count = 0;

function attemptWith(values) {
  const store = createAttemptStore(quiz, `attempt ${count++}`);
  const enter = (more) => {
    for (const each of quiz.questions) if (each.id in more) store.answer(each, more[each.id]);
    return store.current();
  };
  enter(values);
  return { store, enter };
}

const bitten = { troubles: [0], cause: 2, biter: 0, signs: [2], woke: 'In a barn' };

it('compiles the healer’s intake, in both languages, without a warning', () => {
  expect(diagnostics).toEqual([]);
  expect(new Set(quiz.questions.map(({ type }) => type)).size).toBe(7);
});

it('stops counting a whole branch when its root closes, and has it back when it reopens', () => {
  const { enter } = attemptWith(bitten);
  expect(enter({ troubles: [4] }).answers).toEqual({ troubles: [4] });
  expect(enter({ troubles: [0] }).answers).toEqual(bitten);
});

it('keeps a faulty entry without counting it or branching on it', () => {
  const { values, answers, path } = attemptWith({ days: '99999', pain: '1e' }).store.current();
  expect(Object.fromEntries(values)).toEqual({ days: '99999', pain: '1e' });
  expect(answers).toEqual({});
  expect(path.map(({ id }) => id)).not.toContain('delay');
});

it('never has more steps to go than it said, and ends on the true count', () => {
  fc.assert(
    fc.property(fc.string(), (seed) => {
      const play = randomPlay(turns, seededRandom(seed));
      const { store } = attemptWith({});
      const counts = [];
      for (const question of shownQuestions(quiz.questions, play)) {
        counts.push(stepProgressOf(quiz, store.current()).maxSteps);
        store.answer(question, play[question.id] ?? null);
      }
      const { steps, maxSteps } = stepProgressOf(quiz, store.current());
      expect([...counts, maxSteps]).toEqual([...counts, steps.length].toSorted((a, b) => b - a));
      expect(store.current().answers).toEqual(play);
    }),
    { seed: 1, numRuns: 60 },
  );
});

it('completes once for each set of answers that is handed in', () => {
  const { store, enter } = attemptWith(randomPlay(turns, seededRandom('patient')));
  store.skip(store.current().path);
  expect(store.current().isComplete).toBe(false);
  expect([store.finish(), store.finish()]).toEqual([true, false]);
  enter({ name: '' });
  expect(store.finish()).toBe(false);
  enter({ name: 'Ede' });
  expect([store.finish(), store.finish()]).toEqual([true, false]);
});

it('lays a response out for each audience, without hidden answers', () => {
  const read = (audience) =>
    layOutResponse(quiz, speaker('en'), { ...bitten, cause: 1, lodged: false, pain: 0 }, audience);
  expect(
    read('reviewer').map(({ title, rows }) => [title, rows.flatMap(({ texts }) => texts)]),
  ).toEqual([
    ['See first', ['0 out of 10', 'No']],
    ['Complaint', ['A wound', 'An arrow']],
  ]);
  expect(read('respondent')[0].rows[0]).toMatchObject({ label: 'Name', texts: [] });
  expect(JSON.stringify(read('respondent'))).not.toContain('In a barn');
});
