import { expect, it } from 'vitest';
import { faultsOf } from '../../../test/support/faults.ts';
import { quizFolder } from '../../../test/support/quizFolder.ts';
import { compileQuiz } from '../../node/compileQuiz.ts';

const questions = [
  { id: 'hurt', type: 'boolean', prompt: 'Hurt?' },
  { id: 'where', type: 'text', prompt: 'Where?', showIf: { type: 'answered', question: 'hurt' } },
  { id: 'age', type: 'number', prompt: 'Age?' },
];
const form = (ui, others = {}) => ({
  'quiz.json': { matching: 'none' },
  'dimensions.json': undefined,
  'results.json': undefined,
  'questions.json': questions,
  'ui.json': ui,
  ...others,
});
const sections = (...lists) =>
  lists.map((ids, index) => ({ id: `s${index}`, title: 'Title', questions: ids }));

it('lets steps reorder questions that do not depend on each other', () => {
  expect(faultsOf(form({ steps: sections(['age', 'hurt'], ['where']) }))).toBe('');
});

it.each([
  [{ steps: sections(['hurt', 'where', 'agee']) }, /error: unknown question `agee`.*\s*.*`age`/],
  [{ steps: sections(['hurt', 'where']) }, /error: no step asks `age`/],
  [{ steps: sections(['hurt', 'where', 'age'], ['age']) }, /error: `age` is already in `s0`/],
  [{ steps: sections(['where'], ['hurt', 'age']) }, /error: `where` comes before `hurt`/],
  [{ steps: sections(['where', 'hurt', 'age']) }, /error: `where` comes before `hurt`/],
  [{ steps: [...sections(['hurt', 'where']), ...sections(['age'])] }, /error: duplicate id `s0`/],
  [
    { fields: { age: { widget: 'textarea' } } },
    /error: `textarea` cannot ask a number.*\s*.*`stepper`/,
  ],
  [{ fields: { age: { widget: 'steper' } } }, /error: .*\s*.*did you mean `stepper`/],
  [{ fields: { hurts: { help: 'Be honest.' } } }, /error: unknown question `hurts`/],
  [{ fields: { hurt: { unit: 'kg' } } }, /warning: only a number has a unit/],
  [{ review: { reviewer: { sections: sections(['name']) } } }, /error: unknown question `name`/],
  [{ review: { respondent: { sections: sections(['age']) } } }, /warning: .* cannot review `hurt`/],
])('reports the fault in %j', (ui, fault) => {
  expect(faultsOf(form(ui))).toMatch(fault);
});

it('translates steps, help and reviews, and names what a language lacks', async () => {
  const ui = {
    steps: sections(['hurt', 'where', 'age']),
    fields: { age: { widget: 'stepper', help: 'Roughly.', unit: 'years' } },
    review: { reviewer: { sections: sections(['age']) } },
  };
  const words = {
    steps: { s0: { title: '第一步' } },
    fields: { age: { help: '大概就行。' } },
    review: { reviewer: { s0: { title: '病人' } } },
  };
  const { compiled, diagnostics } = await compileQuiz(
    quizFolder(form(ui, { 'locales/zh-CN.json': words })),
  );
  expect(compiled.translations[0].layout).toMatchObject({
    steps: [{ title: '第一步', questions: ['hurt', 'where', 'age'] }],
    fields: { age: { widget: 'stepper', help: '大概就行。', unit: 'years' } },
    review: { reviewer: { sections: [{ title: '病人' }] } },
  });
  expect(diagnostics.map(({ message }) => message)).toContain('`fields.age` is missing `unit`');
});
