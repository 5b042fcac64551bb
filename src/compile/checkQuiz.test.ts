import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { faultsOf, printed } from '../../test/support/faults.ts';
import { quizFolder, smallQuiz, temporaryFolder } from '../../test/support/quizFolder.ts';
import { evaluate } from '../engine/match.ts';
import { readQuiz } from '../node/disk/readQuiz.ts';

const [door, river] = smallQuiz['questions.json'];
const rulesOf = (files = {}) => readQuiz(quizFolder(files)).source?.rules;

describe('a quiz folder', () => {
  it('gets no diagnostic when it has no fault', () => {
    expect(faultsOf({})).toBe('');
  });

  it('is clamped to ±20 without a quiz.json, and with one only as that says', () => {
    expect(rulesOf({ 'quiz.json': undefined })?.scoreRange).toEqual([-20, 20]);
    expect(rulesOf()).toHaveProperty('scoreRange', undefined);
    expect(rulesOf({ 'quiz.json': { scoreRange: [0, 5] } })?.scoreRange).toEqual([0, 5]);
  });

  it('is told of the unasked-for clamp only where it bites', () => {
    const heavy = { id: 'heavy', type: 'likert', prompt: 'Lift?', weights: { power: 6 } };
    expect(faultsOf({ 'quiz.json': undefined, 'questions.json': [door, river, heavy] })).toMatch(
      /^dimensions.json:2:3: warning: `power` can sum to -18…22, .* clamped to -20…20.*$/,
    );
  });

  it('needs only questions when it is a form', () => {
    const questions = [{ id: 'name', type: 'text', prompt: 'Name?' }];
    const folder = temporaryFolder({
      'quiz.json': { matching: 'none' },
      'questions.json': questions,
    });
    expect(readQuiz(folder)).toMatchObject({ diagnostics: [], source: { rules: { results: [] } } });
  });

  it('has its files found in any letter case', () => {
    const renamed = { 'quiz.json': undefined, 'Quiz.JSON': { scoreRange: [0, 5] } };
    expect(rulesOf(renamed)?.scoreRange).toEqual([0, 5]);
  });

  it('is told of a misnamed file', () => {
    expect(faultsOf({ 'results.json': undefined, 'result.json': [] })).toContain(
      'error: the file is missing; rename `result.json` to `results.json`',
    );
    expect(faultsOf({ 'quiz.json': undefined, 'quiz.json.txt': {} })).toContain(
      'warning: this file is not read; did you mean `quiz.json`?',
    );
    expect(faultsOf({ 'quiz.json': {}, 'quiz.json.txt': {} })).toBe('');
  });

  it('is told of a recipe that its style of art ignores', () => {
    const results = [{ id: 'a', title: 'A', window: { figure: 'fox' }, character: {} }];
    expect(faultsOf({ 'results.json': results })).toMatch(
      /warning: `character` is ignored.*`glass`/,
    );
    expect(faultsOf({ 'results.json': results, 'ui.json': { art: 'flat' } })).toMatch(
      /warning: `window` is ignored.*`flat`/,
    );
  });

  it('cannot link to a JSON file outside itself', () => {
    const folder = quizFolder({ 'results.json': undefined });
    symlinkSync(join(quizFolder(), 'results.json'), join(folder, 'results.json'));
    expect(printed(readQuiz(folder).diagnostics)).toEqual([
      expect.stringContaining('error: this links to outside'),
    ]);
  });

  it('is reported missing when the path is that of a file', () => {
    const { diagnostics } = readQuiz(join(quizFolder(), 'quiz.json'));
    expect(diagnostics).toMatchObject([{ severity: 'error', message: 'there is no such folder' }]);
  });
});

describe('ids', () => {
  const renaming = (name: string) =>
    Object.fromEntries(
      Object.entries(smallQuiz).map(([file, value]) => [
        file,
        JSON.stringify(value).replace(/"(power|door|brute|force)"/g, `"${name}"`),
      ]),
    );

  it.each(['constructor', 'toString', 'hasOwnProperty'])('may be %s', (name) => {
    const rules = rulesOf(renaming(name));
    const outcome = rules && evaluate(rules, { [name]: 0, river: 0 });
    expect([outcome?.result, outcome?.scores[name]]).toEqual([name, 4]);
  });

  it('may not be __proto__', () => {
    expect(faultsOf(renaming('__proto__'))).toContain('error: `__proto__` is a reserved name');
  });

  it('are the same as a number and as text', () => {
    const questions = [
      { ...door, id: 7 },
      { ...river, id: ' 7' },
    ];
    expect(faultsOf({ 'questions.json': questions })).toContain('error: duplicate id `7`');
  });
});

describe('one run', () => {
  it('reports every fault in order, at its line and column, however many share an item', () => {
    const questions = `[
{"id": "door", "prompt": "", "promt": "A door", "image": "door.png", "options": [
  {"id": "x", "text": "Push", "weights": {"tactic": 1, "power": "1,5"}},
  {"id": "x", "weights": {"power": 1, "power": 2}}]},
{"id": "door", "type": "likret", "prompt": "Again?", "weights": {"powr": 1}},
{"prompt": "Lone", "image": "../up.png", "options": [{"text": "Only"}],
  "showIf": {"type": "answered", "question": "dor"}}
]`;
    const results = `{"results": [
{"id": "brute", "title": 3, "priority": "high", "growthQuestDifficulty": 6,
  "conditions": [{"type": "mn", "dim": "pwer"}], "window": {"figure": "wolf-hed"}}
]}`;
    expect(faultsOf({ 'questions.json': questions, 'results.json': results }))
      .toMatchInlineSnapshot(`
      "questions.json:2:26: error: \`prompt\` is empty; write something in it
      questions.json:2:30: warning: unknown field \`promt\`; did you mean \`prompt\`?
      questions.json:2:58: warning: the picture \`door.png\` is missing, so composed art stands in; add assets/scenes/door.png
      questions.json:3:43: error: unknown dimension \`tactic\`; did you mean \`tactics\`?
      questions.json:3:65: error: \`1,5\` could be a decimal or a thousand; write it as 1.5 or 1500
      questions.json:4:3: error: \`text\` is missing; add it
      questions.json:4:10: error: duplicate id \`x\`; give each its own
      questions.json:4:39: error: duplicate key \`power\`; keep only one
      questions.json:5:8: error: duplicate id \`door\`; give each its own
      questions.json:5:24: error: \`type\` cannot be \`likret\`; did you mean \`likert\`?
      questions.json:5:66: error: unknown dimension \`powr\`; did you mean \`power\`?
      questions.json:6:1: error: \`id\` is missing; add it
      questions.json:6:29: error: the picture \`../up.png\` is outside the quiz folder; copy it into assets/scenes/
      questions.json:6:53: error: \`options\` has 1 in its list; give it at least 2
      questions.json:7:46: error: unknown question \`dor\`; did you mean \`door\`?
      results.json:2:26: error: \`title\` should be text in double quotes, not \`3\`; write text in double quotes
      results.json:2:41: error: \`priority\` should be a number, not \`high\`; write a number
      results.json:2:74: error: \`growthQuestDifficulty\` is \`6\`; make it at most 5
      results.json:3:18: error: \`value\` is missing; add it
      results.json:3:27: error: \`type\` cannot be \`mn\`; did you mean \`min\`?
      results.json:3:40: error: unknown dimension \`pwer\`; did you mean \`power\`?
      results.json:3:71: error: unknown icon \`wolf-hed\`; did you mean \`wolf-head\`?"
    `);
  });
});

describe('a mistake that leaves valid JSON', () => {
  const withRule = (...conditions: object[]) => ({
    'results.json': [{ id: 'x', title: 'X', conditions }],
  });
  const asking = (fields: object) => ({
    'questions.json': [door, river, { id: 'q', prompt: 'Q', ...fields }],
  });
  const coded = (codes: string[][], ids: string[]) => ({
    'quiz.json': { matching: 'code' },
    'dimensions.json': smallQuiz['dimensions.json'].map((each, index) => ({
      ...each,
      leftCode: codes[index]?.[0],
      rightCode: codes[index]?.[1],
    })),
    'results.json': ids.map((id) => ({ id, title: id })),
  });
  const letters = [
    ['M', 'F'],
    ['R', 'W'],
  ];
  const branching = (showIf: object) => asking({ type: 'text', showIf });

  it.each<[string, Record<string, unknown>]>([
    [
      'warning: the rule of `x` can never hold: it asks for Power at 5 or more, which no answers can reach (the range is 0 to 4)',
      withRule({ type: 'min', dim: 'power', value: 5 }),
    ],
    [
      'which cannot hold together',
      withRule({ type: 'top_is', dim: 'power' }, { type: 'top_is', dim: 'tactics' }),
    ],
    [
      'error: this condition compares two dimensions',
      withRule({ type: 'diff_greater', a: 'power', value: 1 }),
    ],
    [
      'warning: no option feeds the dimension `power`',
      { 'questions.json': [{ id: 'q', type: 'likert', prompt: 'Q', weights: { tactics: 9 } }] },
    ],
    [
      'warning: `x` has no conditions, so it always wins over `y`',
      {
        'results.json': [
          { id: 'x', title: 'X' },
          { id: 'y', title: 'Y', isFallback: true },
        ],
      },
    ],
    [
      'put `"matching": "code"` in quiz.json',
      { ...coded(letters, ['MR', 'MW', 'FR', 'FW']), 'quiz.json': {} },
    ],
    [
      'warning: conditions are ignored when `matching` is `none`',
      { 'quiz.json': { matching: 'none' } },
    ],
    ['error: no result has the code `FW`', coded(letters, ['MR', 'MW', 'FR'])],
    ['error: a code quiz needs two different letters for `tactics`', coded([['M', 'F']], ['M'])],
    [
      'both spell `ABC`',
      coded(
        [
          ['A', 'AB'],
          ['BC', 'C'],
        ],
        ['ABC', 'AC', 'ABBC'],
      ),
    ],
    [
      'error: `min` is 0.2, but no answer can be over 0',
      asking({ type: 'number', integer: true, min: 0.2, max: 0.8 }),
    ],
    [
      'error: `power` should be a number, not `null`',
      asking({ type: 'likert', weights: { power: null } }),
    ],
    ['error: `max` is `0`', asking({ ...door, id: 'q', type: 'multi', max: 0 })],
    ['error: `01/02/2030` is not a date', asking({ type: 'date', min: '01/02/2030' })],
    [
      'error: `door` has no option `forse`; did you mean `force`?',
      branching({ type: 'equals', question: 'door', value: 'forse' }),
    ],
    [
      'error: `gt` cannot test a choice question',
      branching({ type: 'gt', question: 'door', value: 0 }),
    ],
    ['error: circular reference', branching({ type: 'answered', question: 'q' })],
    [
      'error: forward reference',
      { 'questions.json': [{ ...door, showIf: { type: 'answered', question: 'river' } }, river] },
    ],
    [
      'error: `soon` is not an answer to `day`',
      {
        'questions.json': [
          { id: 'day', type: 'date', prompt: 'When?' },
          { ...door, showIf: { type: 'gt', question: 'day', value: 'soon' } },
        ],
      },
    ],
  ])('is told: %s', (message, files) => {
    expect(faultsOf(files)).toContain(message);
  });
});
