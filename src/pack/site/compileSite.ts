import type { Quiz } from '../../engine/quiz.ts';
import type { ListedQuiz, SiteManifest } from '../../engine/site.ts';
import { compileQuiz } from '../compileQuiz.ts';
import { hasErrors, quoted, type Diagnostic } from '../diagnostic.ts';
import { contentName, type Files } from '../pictures/ArtFiles.ts';
import { readSite } from './readSite.ts';

/** Everything that a site adds to the shell. */
export interface CompiledSite {
  manifest: SiteManifest;
  /** The default quiz. */
  front: Quiz;
  files: Files;
}

/** Compiles some quiz folders, or the ones that a `site.json` lists. */
export async function compileSite(
  source: string[] | string,
): Promise<{ site?: CompiledSite; diagnostics: Diagnostic[] }> {
  const diagnostics: Diagnostic[] = [];
  const plan = typeof source === 'string' ? readSite(source, diagnostics) : { folders: source };
  const files: Files = new Map();
  const quizzes: ListedQuiz[] = [];
  let front: Quiz | undefined;

  for (const folder of plan?.folders ?? []) {
    const { compiled, diagnostics: found } = await compileQuiz(folder);
    for (const diagnostic of found) diagnostics.push(diagnostic);
    if (!compiled) continue;
    const { quiz, art } = compiled;
    if (quizzes.some(({ name }) => name.toLowerCase() === quiz.name.toLowerCase())) {
      const message = `two quizzes are named ${quoted(quiz.name)}`;
      diagnostics.push({
        severity: 'error',
        file: folder,
        line: 1,
        column: 1,
        message,
        suggestion: 'rename one folder',
      });
    }
    const json = JSON.stringify(quiz);
    const data = `quizzes/${quiz.name}/quiz.${contentName(json)}.json`;
    files.set(data, json);
    for (const [path, content] of art) files.set(`quizzes/${quiz.name}/${path}`, content);
    quizzes.push({ name: quiz.name, data });
    front ??= quiz;
  }

  if (!front || hasErrors(diagnostics)) return { diagnostics };
  const manifest = { title: plan?.title ?? front.title, default: front.name, quizzes };
  return { site: { manifest, front, files }, diagnostics };
}
