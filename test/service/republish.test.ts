import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import iconv from 'iconv-lite';
import { describe, expect, it, vi } from 'vitest';
import { compileQuiz } from '../../src/node/compileQuiz.ts';
import { folderStore } from '../../src/node/stores/folderStore.ts';
import { publishQuiz } from '../../src/publish/store/publishQuiz.ts';
import { readSource } from '../../src/node/disk/readSource.ts';
import { smallQuiz, temporaryFolder } from '../support/quizFolder.ts';
import { intakeFolder } from './intake.ts';
import { sharpImaging as imaging } from '../../src/node/platform/sharpImaging.ts';

const picture = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="3">\n<rect width="4" height="3" fill="${fill}"/>\n</svg>\n`;
const [door, river] = smallQuiz['questions.json'];
const [brute, ...others] = smallQuiz['results.json'];
const ui = { art: 'flat', cover: 'cover.svg', theme: { radius: 3 } };
const files = {
  ...smallQuiz,
  'quiz.json': { title: 'Small', version: '1' },
  'ui.json': ui,
  'assets/cover.svg': picture('red'),
  'locales/fr.json': { quiz: { title: 'Petit' }, interface: { 'landing.begin': 'Entrez' } },
};

function folderWith(changes = {}) {
  const all = Object.entries({ ...files, ...changes }).map(([path, content]) => [
    `small/${path}`,
    content,
  ]);
  return join(temporaryFolder(Object.fromEntries(all)), 'small');
}

/** A folder as a later release might compile it. */
async function upgraded(folder) {
  const { compiled } = await compileQuiz(folder);
  const [quiz, ...translations] = [compiled.quiz, ...compiled.translations].map((edition) => ({
    ...edition,
    direction: 'ltr',
    words: { ...edition.words, 'nav.cards': 'Gallery' },
    statRange: [-9, 9],
    dimensions: edition.dimensions.map((dimension) => ({ ...dimension, spread: [0, 1] })),
    results: edition.results.map((result) => ({
      ...result,
      share: 0.3,
      showcaseScores: { power: 99 },
      art: { portrait: 'art/new.svg' },
    })),
  }));
  return { ...compiled, quiz, translations };
}

describe.each([
  ['with', readSource],
  ['without', () => undefined],
])('after an upgrade, a version %s a record of its source', (kind, sourceOf) => {
  async function published(folder = folderWith()) {
    const store = folderStore(temporaryFolder());
    const { compiled } = await compileQuiz(folder);
    const first = await publishQuiz(compiled, store, { source: sourceOf(folder), imaging });
    const again = async (next, warn?) =>
      publishQuiz(await upgraded(next), store, { source: readSource(next), imaging, warn });
    return { first, again };
  }

  it('is passed over, also from a Windows checkout with other files in it', async () => {
    const { first, again } = await published();
    const folder = folderWith({ 'notes.txt': 'To do', 'assets/spare.svg': picture('blue') });
    for (const name of Object.keys(files)) {
      const path = join(folder, name);
      writeFileSync(path, readFileSync(path, 'utf8').replaceAll('\n', '\r\n'));
    }
    const warn = vi.fn();
    expect(await again(folder, warn)).toEqual({ ...first, isNew: false });
    expect(warn).toHaveBeenCalledTimes(kind === 'with' ? 0 : 1);
  });

  it('refuses every edit', async () => {
    const { again } = await published();
    const weighted = { ...door.options[0], weights: { power: 2, tactics: 1 } };
    for (const edit of [
      { 'questions.json': [river, door] },
      { 'questions.json': [{ ...door, prompt: 'A gate.' }, river] },
      { 'questions.json': [{ ...door, options: [weighted, door.options[1]] }, river] },
      { 'results.json': [{ ...brute, tagline: 'Strong' }, ...others] },
      { 'quiz.json': { ...files['quiz.json'], scoreRange: [-9, 9] } },
      { 'ui.json': { ...ui, theme: { radius: 4 } } },
      { 'ui.json': { ...ui, theme: {} } },
      { 'ui.json': { ...ui, cover: undefined } },
      { 'ui.json': { ...ui, fields: { door: { help: 'Choose.' } } } },
      { 'assets/cover.svg': picture('blue') },
      { 'locales/fr.json': { ...files['locales/fr.json'], quiz: { title: 'Grand' } } },
      { 'locales/fr.json': { ...files['locales/fr.json'], interface: { 'landing.begin': 'Va' } } },
      { 'locales/fr.json': undefined },
    ]) {
      await expect(again(folderWith(edit)), JSON.stringify(edit)).rejects.toThrow('never changes');
    }
  });

  it('is passed over though its code page was read as another', async () => {
    const settings = (title) => JSON.stringify({ title, version: '1' });
    const folder = folderWith({ 'quiz.json': iconv.encode(settings('Pøes'), 'windows1252') });
    const store = folderStore(temporaryFolder());
    const { compiled } = await compileQuiz(folder);
    await publishQuiz(compiled, store, { source: sourceOf(folder), imaging });
    const reread = { ...compiled, quiz: { ...compiled.quiz, title: 'Přes' } };
    expect((await publishQuiz(reread, store, { source: readSource(folder), imaging })).isNew).toBe(
      false,
    );
  });
});

it('passes over the sample of format 1', async () => {
  const sample = fileURLToPath(new URL('../formats/published/format-1', import.meta.url));
  const refuse = () => Promise.reject(new Error('The sample must not be written to'));
  const store = { ...folderStore(sample), write: refuse, create: refuse, update: async () => {} };
  const folder = intakeFolder('1');
  const source = readSource(folder);
  expect((await publishQuiz(await upgraded(folder), store, { source, imaging })).isNew).toBe(false);
});

// Stores hold such digests. If this fails, mend the code, not the value.
it('keeps the recipe of a source’s digest', () => {
  const folder = folderWith({
    'dimensions.json': undefined,
    'results.json': undefined,
    'quiz.json': { version: '1', matching: 'none' },
    'questions.json': [{ id: 'name', type: 'text', prompt: 'Café?' }],
  });
  expect(readSource(folder).digest).toMatchInlineSnapshot(
    `"f55ca0f4b362b4640a0b6d18268a8800f36d01bb408de699328413f8055bdef7"`,
  );
});
