import { describe, expect, it } from 'vitest';
import { faultsOf } from '../../test/support/faults.ts';
import { quizFolder } from '../../test/support/quizFolder.ts';
import { accepts } from '../engine/fingerprints.ts';
import { readQuiz } from '../node/disk/readQuiz.ts';

const formOf = (question: object, settings = {}) => ({
  'quiz.json': { matching: 'none', ...settings },
  'questions.json': [question],
  'dimensions.json': undefined,
  'results.json': undefined,
});
const compiled = (question: object, settings = {}) =>
  readQuiz(quizFolder(formOf(question, settings))).source.rules.questions[0];
const scaleOf = (...labels: string[]) => labels.map((label, value) => ({ label, value }));

const [left, right] = [
  { id: 'left', text: 'Left' },
  { id: 'right', text: 'Right' },
];
const fork = { id: 'fork', prompt: 'Which way?', options: [left, right] };
const rain = { id: 'rain', type: 'likert', prompt: 'I like rain.', weights: {} };

describe('a reworded question', () => {
  const [west, east] = [
    { ...left, text: 'West' },
    { ...right, text: 'East' },
  ];
  const formerly = [{ options: { left: 'Left', right: 'Right' } }, { prompt: 'Which way?' }];
  const reworded = { ...fork, prompt: 'Which road?', options: [west, east], formerly };

  it('lays each entry over the wording that came after it', () => {
    const earlier = [{ ...fork, prompt: 'Which road?' }, fork];
    expect(compiled(reworded).formerFingerprints).toEqual(
      earlier.map((each) => compiled(each).fingerprint),
    );
  });

  it('keeps the old words out of the compiled quiz', () => {
    expect(JSON.stringify(compiled(reworded))).not.toMatch(/Left|Which way|formerly/);
  });

  it.each([
    ['has no `formerly`', { formerly: undefined }],
    ['has moved its options', { options: [east, west] }],
    ['has gained an option', { options: [west, east, { text: 'Back' }] }],
    ['has another type', { type: 'multi' }],
  ])('asks again if it %s', (_, change) => {
    expect(accepts(compiled({ ...reworded, ...change }), compiled(fork).fingerprint)).toBe(false);
  });

  it('names an option without an id by its index, and a point by its number', () => {
    const options = [{ text: 'Left' }, { text: 'East' }];
    const choice = compiled({ ...fork, options, formerly: [{ options: { 1: 'Right' } }] });
    expect(choice.formerFingerprints).toEqual([compiled(fork).fingerprint]);
    const likert = { ...rain, scale: scaleOf('No', 'Yes'), formerly: [{ scale: { 1: 'Nay' } }] };
    expect(compiled(likert).formerFingerprints).toEqual([
      compiled({ ...rain, scale: scaleOf('Nay', 'Yes') }).fingerprint,
    ]);
  });

  it('takes the former labels of a shared scale from quiz.json, beside any of its prompts', () => {
    const settings = { scale: scaleOf('No', 'Yes'), formerly: [{ scale: { 2: 'Yse' } }] };
    const now = compiled({ ...rain, formerly: [{ prompt: 'I lik rain.' }] }, settings);
    for (const prompt of ['I like rain.', 'I lik rain.']) {
      const { fingerprint } = compiled({ ...rain, prompt }, { scale: scaleOf('No', 'Yse') });
      expect(now.formerFingerprints).toContain(fingerprint);
    }
    const own = compiled({ ...rain, scale: scaleOf('Never', 'Always') }, settings);
    expect(own.formerFingerprints).toBeUndefined();
  });
});

it.each([
  [fork, { options: { lfet: 'Port' } }, /error.*unknown option `lfet`.*did you mean `left`/s],
  [fork, { options: { 0: 'Port' } }, /warning.*index will name the wrong option.*use `left`/s],
  [fork, { options: { left: 'Right', right: 'Left' } }, /error.*same answers in another order/],
  [fork, { prompt: 'Which way?' }, /warning.*same as the one that came after it/],
  [rain, { options: { 0: 'Yes', 1: 'No' } }, /error.*there are no options to reword/],
  [rain, { scale: { 1: 'Yes' } }, /error.*there is no scale of your own/],
  [{ ...rain, scale: scaleOf('No', 'Yes') }, { scale: { 0: 'Nay' } }, /unknown point `0`/],
])('says once what is wrong with a former wording (%#)', (question, former, fault) => {
  const said = faultsOf(formOf({ ...question, formerly: [former] }));
  expect(said).toMatch(fault);
  expect(said.match(/questions\.json/g)).toHaveLength(1);
});
