import fc from 'fast-check';
import { expect, it } from 'vitest';
import { conclude, openAttempt, withAnswer } from './attempt.ts';
import { parseAttempt } from './savedAttempt.ts';

const options = [
  { text: 'a', weights: { up: 1 } },
  { text: 'b', weights: { up: 5 } },
];
const [first, second] = ['constructor', 'two'].map((id) => ({
  id,
  type: 'choice',
  required: true,
  fingerprint: id,
  options,
}));
const quiz = {
  matching: 'rules',
  dimensions: [{ id: 'up' }],
  questions: [first, second],
  results: [{ id: 'any', priority: 0, conditions: [] }],
};
const blank = parseAttempt(null);
const finished = conclude(
  quiz,
  withAnswer(withAnswer(withAnswer(blank, first, 1), second, 1), first, 0),
);

it('counts only the latest answer to a question', () => {
  expect(openAttempt(quiz, parseAttempt(JSON.stringify(finished))).finish.scores).toEqual({
    up: 6,
  });
});

it('does not conclude while a question is open', () => {
  expect(conclude(quiz, withAnswer(blank, second, 1)).finished).toBeUndefined();
});

it('asks a changed question again, and keeps the other answers and the result', () => {
  const edited = { ...quiz, questions: [{ ...first, fingerprint: 'new' }, second] };
  const { answers, firstPending, changed, finish } = openAttempt(edited, finished);
  expect({ answers, firstPending, changed }).toEqual({
    answers: { two: 1 },
    firstPending: 0,
    changed: new Set(['constructor']),
  });
  expect(finish.scores).toEqual({ up: 6 });
});

it('reads an attempt as it was when a question has only been reworded', () => {
  const reworded = { ...first, fingerprint: 'new', formerFingerprints: [first.fingerprint] };
  const edited = { ...quiz, questions: [reworded, second] };
  const { answers, changed, isComplete, finish } = openAttempt(edited, finished);
  expect(answers).toEqual({ constructor: 0, two: 1 });
  expect([changed.size, isComplete, finish.answers]).toEqual([0, true, answers]);
});

it('drops an answer that is not among the options', () => {
  expect(openAttempt(quiz, withAnswer(blank, first, 7)).answers).toEqual({});
});

it('has no finish once the author removes its result', () => {
  expect(openAttempt({ ...quiz, results: [] }, finished).finish).toBeUndefined();
});

it('opens any stored text as a sound attempt', () => {
  const entry = fc.record({
    question: fc.constantFrom('two', '__proto__'),
    fingerprint: fc.constant('two'),
    answer: fc.jsonValue(),
  });
  const answers = fc.oneof(fc.jsonValue(), fc.array(fc.oneof(entry, fc.jsonValue())));
  const finish = fc.record({
    result: fc.constant('any'),
    via: fc.constant('rule'),
    scores: fc.jsonValue(),
    answers,
  });
  const shaped = fc
    .record({ format: fc.constant(1), answers, finished: fc.oneof(finish, fc.jsonValue()) })
    .map((value) => JSON.stringify(value));
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.json(), shaped), (text) => {
      const attempt = openAttempt(quiz, parseAttempt(text));
      expect(Object.values(attempt.answers).every((answer) => answer === 0 || answer === 1)).toBe(
        true,
      );
      expect(Object.values(attempt.finish?.scores ?? {}).every(Number.isFinite)).toBe(true);
    }),
    { seed: 1, numRuns: 500 },
  );
});
