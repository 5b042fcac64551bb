import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scoreLine } from '../src/compile/scoreLine.ts';
import { contributionRange } from '../src/engine/percent.ts';
import { playableQuestions } from '../src/engine/plays.ts';
import { compileQuiz } from '../src/node/compileQuiz.ts';
import { readQuiz } from '../src/node/disk/readQuiz.ts';
import { faultsOf } from './support/faults.ts';
import { quizFolder } from './support/quizFolder.ts';

function scorer(files) {
  const { source, diagnostics } = readQuiz(quizFolder(files));
  expect(diagnostics).toEqual([]);
  return (answers) => scoreLine(source.rules, JSON.stringify(answers));
}

const drinks = ['tea', 'cocoa', 'juice'].map((id) => ({ id, title: id.toUpperCase() }));
const votes = {
  'quiz.json': { matching: 'votes' },
  'dimensions.json': undefined,
  'results.json': drinks,
  'questions.json': [
    { id: 'a', prompt: 'Morning?', options: drinks.map(({ id }) => ({ text: id, result: id })) },
    {
      id: 'b',
      prompt: 'Evening?',
      options: [
        { text: 'Read', result: 'tea' },
        { text: 'Dance', weights: { juice: 2, cocoa: 0.5 } },
      ],
    },
  ],
};

const scale = ['Never', 'Sometimes', 'Always'].map((label, value) => ({ label, value }));
const bands = [
  { id: 'low', title: 'Low' },
  { id: 'high', from: 50, title: 'High', text: 'Plenty.' },
];
const warmth = { id: 'warmth', label: 'Warmth', percent: true, bands };
const traits = {
  'quiz.json': { matching: 'traits', scale },
  'results.json': undefined,
  'dimensions.json': [warmth],
  'questions.json': [
    { id: 'hug', type: 'likert', prompt: 'I hug.', weights: { warmth: 2 } },
    { id: 'hide', type: 'likert', prompt: 'I hide.', weights: { warmth: -1 }, required: false },
  ],
};

describe('a votes quiz', () => {
  it('gives the result with the most points, and scores by result', () => {
    expect(scorer(votes)([1, 1])).toEqual({
      result: 'juice',
      via: 'votes',
      scores: { tea: 0, cocoa: 1.5, juice: 2 },
    });
  });

  it('settles a tie by priority, and then by file order', () => {
    expect(scorer(votes)([1, 0]).result).toBe('tea');
    const results = drinks.with(1, { ...drinks[1], priority: 1 });
    expect(scorer({ ...votes, 'results.json': results })([1, 0]).result).toBe('cocoa');
  });

  it('names a mistyped result as a result', () => {
    expect(
      faultsOf({ ...votes, 'results.json': drinks.with(0, { id: 'teas', title: 'T' }) }),
    ).toContain('error: unknown result `tea`; did you mean `teas`?');
  });

  it('labels its scores in the language in use', async () => {
    const locale = { results: { tea: { title: '茶' } } };
    const { compiled } = await compileQuiz(quizFolder({ ...votes, 'locales/zh-CN.json': locale }));
    expect(compiled.translations[0].dimensions[0]).toMatchObject({ id: 'tea', label: '茶' });
  });
});

describe('a profile quiz', () => {
  // Forcing both doors gives power 4 and tactics 0.
  const results = [
    { id: 'near-both', title: 'A', profile: { power: 2, tactics: 2 } },
    { id: 'near-one', title: 'B', profile: { power: 4, tactics: 3 } },
  ];
  const resultWith = (tactics) =>
    scorer({
      'quiz.json': { matching: 'profile' },
      'dimensions.json': [
        { id: 'power', label: 'Power' },
        { id: 'tactics', label: 'Tactics', ...tactics },
      ],
      'results.json': results,
    })([0, 0]);

  it('gives the closest profile, by squares unless a dimension says otherwise', () => {
    expect(resultWith({})).toMatchObject({ result: 'near-both', via: 'profile' });
    expect(resultWith({ exponent: 1 }).result).toBe('near-one');
    expect(resultWith({ importance: 0.5 }).result).toBe('near-one');
  });

  it('needs a profile for each result', () => {
    expect(faultsOf({ 'quiz.json': { matching: 'profile' } })).toContain('`brute` has no profile');
  });
});

describe('a trait report', () => {
  it('has percents and bands, and no result', () => {
    expect(scorer(traits)([2, 3])).toEqual({
      result: null,
      via: null,
      scores: { warmth: 33.3 },
      bands: { warmth: 'low' },
    });
  });

  it('measures a percent only against the questions that were answered', () => {
    expect(scorer(traits)([2, null])).toMatchObject({
      scores: { warmth: 50 },
      bands: { warmth: 'high' },
    });
  });

  it('refuses a point that its scale lacks', () => {
    expect(scorer(traits)([4, 1]).error).toContain('Choose a point from 1 to 3.');
  });

  it('translates its scale by point, and its bands by id', async () => {
    const locale = {
      scale: { 3: '总是' },
      dimensions: { warmth: { bands: { high: { title: '高' } } } },
    };
    const { compiled } = await compileQuiz(quizFolder({ ...traits, 'locales/zh-CN.json': locale }));
    const [{ questions, dimensions }] = compiled.translations;
    expect(questions[1].scale[2]).toEqual({ label: '总是', value: 2 });
    expect(dimensions[0].bands[1]).toEqual({ ...bands[1], title: '高' });
  });

  it.each([
    [{ bands: bands.toReversed() }, 'the first band takes every score below the second'],
    [{ bands: [bands[0], { id: 'b', title: 'B' }] }, 'the band `b` has no `from`'],
    [{ bands: [...bands, { id: 'c', from: 50, title: 'C' }] }, '50 is not above 50'],
    [{ parent: 'wormth' }, 'unknown dimension `wormth`'],
    [{ parent: 'warmth' }, '`warmth` is a facet itself'],
    [{ exponent: 1 }, '`exponent` is ignored'],
  ])('is told what is wrong with %j', (fields, message) => {
    expect(faultsOf({ ...traits, 'dimensions.json': [{ ...warmth, ...fields }] })).toContain(
      message,
    );
  });
});

it('spells a code with 50 as the middle of a percent dimension', () => {
  const score = scorer({
    ...traits,
    'quiz.json': { matching: 'code', scale },
    'dimensions.json': [{ ...warmth, leftCode: 'C', rightCode: 'W' }],
    'results.json': ['C', 'W'].map((id) => ({ id, title: id })),
  });
  expect([score([2, 2]).result, score([3, 3]).result]).toEqual(['C', 'W']);
});

it('finds the least and the most that any valid selection of options adds', () => {
  const option = fc.record({
    weights: fc.record({ x: fc.integer({ min: -5, max: 5 }) }),
    exclusive: fc.boolean(),
  });
  const limits = { min: fc.integer({ min: 0, max: 2 }), max: fc.integer({ min: 2, max: 6 }) };
  fc.assert(
    fc.property(
      fc.record({ options: fc.array(option, { minLength: 2, maxLength: 6 }), ...limits }),
      (fields) => {
        const question = { id: 'q', type: 'multi', required: true, ...fields };
        const sums = playableQuestions([question])[0].possibleAnswers.map(
          ({ weights }) => weights.x,
        );
        expect(contributionRange(question, 'x').map((end) => end + 0)).toEqual([
          Math.min(...sums),
          Math.max(...sums),
        ]);
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});
