import { expect, it } from 'vitest';
import { faultsOf } from '../../../test/support/faults.ts';
import { quizFolder } from '../../../test/support/quizFolder.ts';
import { compileQuiz } from '../../node/compileQuiz.ts';

const sections = (...starts) => starts.map((from, at) => ({ id: `s${at}`, title: 'Part', from }));
const steps = [{ id: 'all', title: 'All', questions: ['door', 'river'] }];

it.each([
  [{ sections: sections(undefined, 'rivr') }, 'unknown question `rivr`; did you mean `river`?'],
  [{ sections: sections(undefined, undefined) }, '`s1` does not say where it starts'],
  [{ sections: sections('river') }, 'no section holds the questions before `river`'],
  [{ sections: sections(undefined, 'river', 'door') }, '`s2` does not start after the section'],
  [{ sections: sections('door'), steps }, '`sections` cannot be used with `steps`'],
  [{ perScreen: 2, steps }, '`perScreen` cannot be used with `steps`'],
])('refuses %j', (ui, message) => {
  expect(faultsOf({ 'ui.json': ui })).toContain(`error: ${message}`);
});

it('translates sections by id, keeps `perScreen`, and lists a title that is missing', async () => {
  const { compiled, diagnostics } = await compileQuiz(
    quizFolder({
      'ui.json': { perScreen: 2, sections: sections(undefined, 'river') },
      'locales/zh.json': { sections: { s1: { title: '河' } } },
    }),
  );
  expect(compiled.translations[0].layout).toEqual({
    perScreen: 2,
    sections: [
      { id: 's0', title: 'Part' },
      { id: 's1', title: '河', from: 'river' },
    ],
  });
  expect(diagnostics.map(({ message }) => message)).toContain('`sections.s0` is missing `title`');
});
