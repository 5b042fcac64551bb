import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { quizFolder, smallQuiz, type FolderFiles } from '../../test/support/quizFolder.ts';
import { evaluate } from '../engine/match.ts';
import { randomPlay, playableQuestions } from '../engine/plays.ts';
import { seededRandom } from '../engine/random.ts';
import { compileQuiz } from '../node/compileQuiz.ts';
import { hasErrors } from './diagnostic.ts';

const richQuiz = {
  ...smallQuiz,
  'quiz.json': { title: 'Rich', locale: 'en', matching: 'rules', scoreRange: [-9, 9] },
  'questions.json': [
    { ...smallQuiz['questions.json'][0], image: 'a.png', scene: { place: 'sea' } },
    { id: 'day', type: 'date', prompt: 'When?', min: '2030-01-01' },
    { id: 'age', type: 'number', prompt: 'Age?', min: 1, max: 9, integer: true },
    {
      id: 'mood',
      type: 'likert',
      prompt: 'Glad?',
      weights: { power: 1, tactics: -1 },
      showIf: {
        type: 'any',
        of: [
          { type: 'gt', question: 'day', value: '2031-01-01' },
          { type: 'not', of: { type: 'one_of', question: 'age', values: [3] } },
          { type: 'equals', question: 'door', value: 'force' },
        ],
      },
    },
  ],
  'results.json': [
    {
      id: 'brute',
      title: 'Brute',
      window: { figure: 'lion', hues: ['#173ba6', '#ad1730'] },
      classSprite: 'brute.png',
      showcaseScores: { power: 2 },
      conditions: [
        { type: 'diff_greater', a: 'power', b: 'tactics', value: 0 },
        { type: 'any', of: [{ type: 'sum_min', dims: ['power'], value: 1 }] },
      ],
    },
    { id: 'drifter', title: 'Drifter', isFallback: true },
  ],
};

type Holder = Record<string, unknown>;
const placesIn = (value: unknown): [Holder, string][] =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, inner]) => [[value as Holder, key], ...placesIn(inner)])
    : [];

async function expectQuizOrFaults(files: FolderFiles): Promise<void> {
  const { compiled, diagnostics } = await compileQuiz(quizFolder(files));
  expect(compiled === undefined).toBe(hasErrors(diagnostics));
  for (const { line, column, message, suggestion } of diagnostics) {
    expect(Math.min(line, column, message.length, suggestion.length)).toBeGreaterThan(0);
    expect(`${message} ${suggestion}`).not.toMatch(
      /undefined|NaN|\[object|Invalid input|Too (big|small)/,
    );
  }
  if (compiled?.quiz.matching !== 'rules') return;
  const { quiz } = compiled;
  const { result, scores } = evaluate(
    quiz,
    randomPlay(playableQuestions(quiz.questions), seededRandom('')),
  );
  expect(quiz.results.map(({ id }) => id)).toContain(result);
  expect(Object.values(scores).every(Number.isFinite)).toBe(true);
}

describe('compiling', () => {
  it('names art after its content, so an id cannot steer a path, and does so alike each time', async () => {
    const folder = quizFolder({ 'results.json': [{ id: '../../index', title: 'Up' }] });
    const { compiled } = await compileQuiz(folder);
    expect(compiled?.art.has(compiled.quiz.results[0]?.art.portrait ?? '')).toBe(true);
    for (const path of compiled?.art.keys() ?? []) expect(path).toMatch(/^art\/\w+\.svg$/);
    expect((await compileQuiz(folder)).compiled).toEqual(compiled);
  });

  it('gives a quiz or clear diagnostics for any bytes in any file', async () => {
    const name = fc.constantFrom(...(Object.keys(richQuiz) as (keyof typeof richQuiz)[]));
    await fc.assert(
      fc.asyncProperty(
        name,
        fc.uint8Array(),
        fc.nat(),
        fc.boolean(),
        (file, bytes, at, isAlone) => {
          const sound = Buffer.from(isAlone ? '' : JSON.stringify(richQuiz[file]));
          const cut = at % (sound.length + 1);
          const spliced = Buffer.concat([sound.subarray(0, cut), bytes, sound.subarray(cut)]);
          return expectQuizOrFaults({ ...richQuiz, [file]: spliced });
        },
      ),
      { seed: 1, numRuns: 60 },
    );
  });

  it('gives a quiz or clear diagnostics whichever values are replaced or removed', async () => {
    const odd = [
      undefined,
      null,
      '',
      ' ',
      -1,
      1e308,
      '1e999',
      [],
      {},
      [[]],
      { length: 999 },
      { toString: 1 },
    ];
    const words = ['__proto__', 'constructor', 'code', 'none', 'multi', 'text', 'day', 'all', '\0'];
    const parts = placesIn(richQuiz).map(([holder, key]) => holder[key]);
    const value = fc.oneof(...[odd, words, parts].map((each) => fc.constantFrom<unknown>(...each)));
    const edits = fc.array(fc.tuple(fc.integer({ min: 0, max: parts.length - 1 }), value), {
      minLength: 1,
      maxLength: 4,
    });
    await fc.assert(
      fc.asyncProperty(fc.noBias(edits), (changes) => {
        const files = structuredClone(richQuiz);
        const places = placesIn(files);
        for (const [index, replacement] of changes) {
          const [holder, key] = places[index] ?? [{}, ''];
          holder[key] = structuredClone(replacement);
        }
        return expectQuizOrFaults(files);
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
