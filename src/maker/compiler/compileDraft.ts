import { compile } from '../../compile/compile.ts';
import { CompileCache } from '../../compile/CompileCache.ts';
import type { Diagnostic } from '../../compile/diagnostic.ts';
import { memoryFiles } from '../../compile/files/memoryFiles.ts';
import type { Files } from '../../format/files.ts';
import type { CompiledQuiz } from '../../format/quiz.ts';
import { canvasResizer } from '../platform/canvasResizer.ts';
import type { Fault } from './Fault.ts';
import { faultOf } from './faultOf.ts';
import { applyPatch, patchBetween, type FilesPatch } from './filesPatch.ts';

/** A worker's answer to an edit. */
export interface CompiledDraft {
  faults: Fault[];
  /** Its art is told as a change from that of the last answer which had any. */
  compiled?: Omit<CompiledQuiz, 'art'> & { art: FilesPatch };
}

/** What the page and this worker both hold. A worker follows one draft, one edit at a time. */
let files: Files = new Map();
let art: Files = new Map();
const cache = new CompileCache();

/** Compiles the draft that a patch leads to. `onChecked` is told its faults before art is composed. */
export async function compileDraft(
  name: string,
  patch: FilesPatch,
  onChecked: (faults: Fault[]) => void,
): Promise<CompiledDraft> {
  files = applyPatch(files, patch);
  const faultsOf = (found: readonly Diagnostic[]): Fault[] =>
    found.map((each) => faultOf(each, name));
  const { compiled, diagnostics } = await compile(memoryFiles(name, files), canvasResizer, {
    cache,
    onChecked: (found) => onChecked(faultsOf(found)),
  });
  const faults = faultsOf(diagnostics);
  if (!compiled) return { faults };
  const before = art;
  // Art is named by its content, so a path that the page has needs no second look.
  art = new Map([...compiled.art].map(([path, content]) => [path, before.get(path) ?? content]));
  return { faults, compiled: { ...compiled, art: patchBetween(before, art) } };
}
