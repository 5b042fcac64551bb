import { countDiagnostics, formatDiagnostic, type Diagnostic } from '../src/compile/diagnostic.ts';
import { readQuiz } from '../src/node/disk/readQuiz.ts';
import { readSite } from '../src/node/disk/readSite.ts';
import { siteSource } from '../src/node/home.ts';
import type { QuizSource } from '../src/compile/checkQuiz.ts';
import { Refusal } from '../src/node/Refusal.ts';

/** Prints diagnostics, then hands back what was made in spite of them, or ends the command. */
export function orRefuse<T>(made: T | undefined, diagnostics: readonly Diagnostic[]): T {
  for (const diagnostic of diagnostics) console.error(formatDiagnostic(diagnostic));
  if (made === undefined) throw new Refusal(`Stopped: ${countDiagnostics(diagnostics)}.`);
  return made;
}

/** Reads a quiz for its rules alone. Warnings are left to `validate` and `build`, unless it fails. */
export function openQuiz(folder: string): QuizSource {
  const { source, diagnostics } = readQuiz(folder);
  if (source && diagnostics.length > 0)
    console.error(
      `The quiz has ${countDiagnostics(diagnostics)}; \`oathglass validate\` lists them.`,
    );
  return source ?? orRefuse<QuizSource>(undefined, diagnostics);
}

/** The quiz folders named; with none, those that the site lists. */
export function listQuizzes(folders: string[]): string[] {
  const diagnostics: Diagnostic[] = [];
  return orRefuse(readSite(siteSource(folders), diagnostics)?.folders, diagnostics);
}
