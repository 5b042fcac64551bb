import { describe, expect, it } from 'vitest';
import { quizFolder, smallQuiz } from '../../test/support/quizFolder.ts';
import { readQuiz } from '../node/disk/readQuiz.ts';

const compiled = (...questions: unknown[]) =>
  readQuiz(quizFolder({ 'questions.json': questions })).source?.rules.questions ?? [];

describe('a fingerprint', () => {
  const options = [{ text: 'Left' }, { text: 'Right' }];
  const fork = { id: 'fork', prompt: 'Which way?', options };

  // Saved attempts hold these values: mend the code, not the test.
  it('is what it has always been', () => {
    const questions = compiled(fork, { id: 'café', type: 'likert', prompt: 'Café?', weights: {} });
    expect(questions.map(({ fingerprint }) => fingerprint)).toMatchInlineSnapshot(`
      [
        "1lYFQ4U4h-",
        "exgRVHzpGG",
      ]
    `);
  });

  it('is the same however an editor stores accents', () => {
    const [composed, decomposed] = ['NFC', 'NFD'].map((id) => ({
      ...fork,
      id,
      prompt: 'Café?'.normalize(id),
    }));
    const fingerprints = compiled(composed, decomposed).map(({ fingerprint }) => fingerprint);
    expect(fingerprints).toEqual([expect.any(String), fingerprints[0]]);
  });

  it('outlives new weights, but not a new prompt, type or order of options', () => {
    const [original, ...edited] = compiled(
      fork,
      { ...fork, id: 1, options: options.map((each) => ({ ...each, weights: { power: 1 } })) },
      { ...fork, id: 2, prompt: 'Which road?' },
      { ...fork, id: 3, type: 'multi' },
      { ...fork, id: 4, options: options.toReversed() },
    );
    const kept = edited.map(({ fingerprint }) => fingerprint === original?.fingerprint);
    expect(kept).toEqual([true, false, false, false]);
  });
});

it('turns the option that a showIf names into its index', () => {
  const [door, river] = smallQuiz['questions.json'];
  const showIf = { type: 'equals', question: 'door', value: 'think' };
  expect(compiled(door, { ...river, showIf })[1]?.showIf).toEqual({ ...showIf, value: 1 });
});
