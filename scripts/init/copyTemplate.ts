import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, realpath, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { folded } from '../../src/pack/files/QuizFolder.ts';
import { home } from '../home.ts';
import { Refusal } from '../Refusal.ts';
import { schemaLink } from './schemaLink.ts';

/** The folders of `data/templates/`. */
export const templates = ['rules', 'code', 'form'] as const;
export type Template = (typeof templates)[number];

/** A form has only two of these, but would read the others if they were lying there. */
const quizFiles = ['quiz.json', 'dimensions.json', 'questions.json', 'results.json'];

/** Starts a quiz in a folder that holds none yet. Returns the names of the files written. */
export async function copyTemplate(template: Template, folder: string): Promise<string[]> {
  if (existsSync(folder) && !(await stat(folder)).isDirectory()) {
    throw new Refusal(`${folder} is a file. Name a folder for the quiz.`);
  }
  await mkdir(folder, { recursive: true });
  const taken = (await readdir(folder)).filter((name) => quizFiles.includes(folded(name)));
  if (taken.length > 0) {
    throw new Refusal(
      `${folder} already holds ${taken.join(', ')}, so nothing was written. Name another folder.`,
    );
  }

  const source = join(home, 'data', 'templates', template);
  const real = await realpath(folder);
  const names = quizFiles.filter((name) => existsSync(join(source, name)));
  for (const name of names) {
    const text = (await readFile(join(source, name), 'utf8')).replace(
      /(?<="\$schema": ")[^"]*\/([^"/]+)/,
      (_, schemaName: string) => schemaLink(real, schemaName),
    );
    await writeFile(join(folder, name), text, { flag: 'wx' });
  }
  return names;
}
