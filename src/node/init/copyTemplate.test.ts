import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { readQuiz } from '../disk/readQuiz.ts';
import { temporaryFolder } from '../../../test/support/quizFolder.ts';
import { copyTemplate, templates } from './copyTemplate.ts';

const linkIn = (file: string) => JSON.parse(readFileSync(file, 'utf8')).$schema;

describe('starting a quiz', () => {
  it.each(templates)('writes `%s` into a new folder, pointing at the schemas', async (template) => {
    const folder = join(temporaryFolder(), 'deep', 'my quiz');
    for (const name of await copyTemplate(template, folder)) {
      const file = join(folder, name);
      expect(fileURLToPath(new URL(linkIn(file), pathToFileURL(file)))).toBe(
        resolve('schemas', name.replace(/s\/en\b/, '').replace('.json', '.schema.json')),
      );
    }
    const namesIn = (path) => readdirSync(path, { recursive: true }).sort();
    expect(namesIn(folder)).toEqual(namesIn(join('data/templates', template)));
    expect(readQuiz(folder).diagnostics).toEqual([]);
  });

  it('prefers the schemas that the project has installed', async () => {
    const project = temporaryFolder({ 'node_modules/oathglass/schemas/quiz.schema.json': {} });
    await copyTemplate('form', project);
    expect(linkIn(join(project, 'quiz.json'))).toBe(
      './node_modules/oathglass/schemas/quiz.schema.json',
    );
  });

  it('writes nothing into a folder that holds any part of a quiz', async () => {
    const folder = temporaryFolder({ 'Results.json': 'mine' });
    await expect(copyTemplate('form', folder)).rejects.toThrow(/already holds Results.json/);
    await expect(copyTemplate('form', join(folder, 'Results.json'))).rejects.toThrow(/is a file/);
    expect(readdirSync(folder)).toEqual(['Results.json']);
  });
});
