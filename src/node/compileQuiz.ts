import { compile, type Compilation } from '../compile/compile.ts';
import { openFolder } from './disk/readQuiz.ts';
import { sharpResizer } from './platform/sharpResizer.ts';

/** Compiles a quiz folder on disk. */
export async function compileQuiz(folder: string): Promise<Compilation> {
  const { files, diagnostics } = openFolder(folder);
  return files ? compile(files, sharpResizer) : { diagnostics };
}
