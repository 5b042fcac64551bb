import { basename } from 'node:path';
import { formatDiagnostic, type Diagnostic } from '../../src/compile/diagnostic.ts';
import { readQuiz } from '../../src/node/disk/readQuiz.ts';
import { quizFolder, type FolderFiles } from './quizFolder.ts';

/** Diagnostics as an author reads them, without the temporary folder's name. */
export function printed(diagnostics: Diagnostic[]): string[] {
  return diagnostics.map((each) => formatDiagnostic({ ...each, file: basename(each.file) }));
}

/** Everything that is said of the small quiz with some files changed, a line for each fault. */
export function faultsOf(files: FolderFiles): string {
  return printed(readQuiz(quizFolder(files)).diagnostics).join('\n');
}
