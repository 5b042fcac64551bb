import { compile, findFaults, type Compilation } from '../compile/compile.ts';
import type { CompileCache } from '../compile/CompileCache.ts';
import type { Diagnostic } from '../compile/diagnostic.ts';
import { openFolder } from './disk/readQuiz.ts';
import { sharpResizer } from './platform/sharpResizer.ts';

/** Compiles a quiz folder on disk. */
export async function compileQuiz(folder: string, cache?: CompileCache): Promise<Compilation> {
  const { files, diagnostics } = openFolder(folder);
  return files ? compile(files, sharpResizer, { cache }) : { diagnostics };
}

/** Every fault of a quiz folder on disk, those of its pictures too. */
export async function validateQuiz(folder: string): Promise<Diagnostic[]> {
  const { files, diagnostics } = openFolder(folder);
  return files ? findFaults(files, sharpResizer) : diagnostics;
}
