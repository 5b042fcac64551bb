import { expect, it } from 'vitest';
import { quizFolder } from '../../../test/support/quizFolder.ts';
import { compileQuiz } from '../../node/compileQuiz.ts';
import { formOf } from './form.ts';

// Databases hold such names. If this fails, mend the code, not the value.
it('names an unversioned quiz as the first release did', async () => {
  const { compiled } = await compileQuiz(quizFolder({ 'ui.json': { art: 'flat' } }));
  expect(formOf(compiled.quiz).version).toBe('auto-aa073e6751bd');
});
