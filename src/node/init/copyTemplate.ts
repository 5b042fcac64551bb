import { existsSync } from 'node:fs';
import { mkdir, readdir, realpath, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { folded } from '../../compile/files/QuizFolder.ts';
import { home } from '../home.ts';
import { readFolder } from '../disk/readFolder.ts';
import { Refusal } from '../Refusal.ts';
import { schemaLink } from './schemaLink.ts';

/** The folders of `data/templates/`. */
export const templates = ['rules', 'code', 'votes', 'profile', 'traits', 'form'] as const;
export type Template = (typeof templates)[number];

/** No template has all of these, but a quiz would read any that was lying there. */
const quizFiles = [
  'quiz.json',
  'dimensions.json',
  'questions.json',
  'results.json',
  'ui.json',
  'locales',
];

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

  const files = await readFolder(join(home, 'data', 'templates', template));
  for (const [name, content] of files) {
    const path = join(folder, name);
    await mkdir(dirname(path), { recursive: true });
    const real = await realpath(dirname(path));
    const text = String(content).replace(
      /(?<="\$schema": ")[^"]*\/([^"/]+)/,
      (_, schemaName: string) => schemaLink(real, schemaName),
    );
    await writeFile(path, text, { flag: 'wx' });
  }
  return [...files.keys()];
}
