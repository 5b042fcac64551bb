import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { textOf } from '../../compile/bytes.ts';
import { formatDiagnostic } from '../../compile/diagnostic.ts';
import { packFiles } from '../../compile/files/packedFiles.ts';
import { bundledPaths, type Bundled, type BundledQuiz } from '../../format/bundled.ts';
import type { Files } from '../../format/files.ts';
import { compileQuiz } from '../compileQuiz.ts';
import { readFolder } from '../disk/readFolder.ts';
import { readSite } from '../disk/readSite.ts';
import { home } from '../home.ts';

const data = join(home, 'data');

/** A `$schema` is a path within this package, which leads nowhere from an author's own folder. */
async function readWithoutSchemas(folder: string): Promise<Files> {
  const files = await readFolder(folder);
  for (const [path, content] of files) {
    if (path.endsWith('.json'))
      files.set(path, textOf(content).replace(/^ *"\$schema": "[^"]*",\r?\n/m, ''));
  }
  return files;
}

/** Adds a quiz's folder and its picture to some files, and gives its entry in the list. */
async function addQuiz(folder: string, files: Files): Promise<BundledQuiz> {
  const { compiled, diagnostics } = await compileQuiz(folder);
  if (!compiled) throw new Error(diagnostics.map(formatDiagnostic).join('\n'));
  const { name, title, description, art, results, layout } = compiled.quiz;
  const path = art.cover ?? results[0]?.art.portrait ?? layout?.steps?.[0]?.image ?? art.emblem;
  const picture = `bundled/${path}`;
  files.set(picture, compiled.art.get(path) ?? '');
  files.set(bundledPaths.quiz(name), JSON.stringify(packFiles(await readWithoutSchemas(folder))));
  return { name, title, description, picture };
}

/** The templates, quizzes and example sheets of this package, as the maker fetches them. */
export async function bundledFiles(): Promise<Files> {
  const files: Files = new Map();
  const list: Bundled = { templates: [], quizzes: [], sheets: [] };
  for (const name of (await readdir(join(data, 'templates'))).sort())
    list.templates.push(await addQuiz(join(data, 'templates', name), files));
  for (const folder of readSite(join(data, 'site.json'), [])?.folders ?? [])
    list.quizzes.push(await addQuiz(folder, files));
  for (const [path, content] of await readFolder(data)) {
    if (!path.startsWith('sheets/')) continue;
    files.set(`bundled/${path}`, content);
    list.sheets.push({ name: basename(path), address: `bundled/${path}` });
  }
  return files.set(bundledPaths.list, JSON.stringify(list));
}
