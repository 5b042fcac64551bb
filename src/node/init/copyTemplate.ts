import { join } from 'node:path';
import { readFolder } from '../disk/readFolder.ts';
import { home } from '../home.ts';
import { writeNewQuiz } from './writeNewQuiz.ts';

/** The folders of `data/templates/`. */
export const templates = ['rules', 'code', 'votes', 'profile', 'traits', 'form'] as const;
export type Template = (typeof templates)[number];

/** Starts a quiz in a folder that holds none yet. Returns the names of the files written. */
export async function copyTemplate(template: Template, folder: string): Promise<string[]> {
  const files = await readFolder(join(home, 'data', 'templates', template));
  await writeNewQuiz(files, folder);
  return [...files.keys()];
}
