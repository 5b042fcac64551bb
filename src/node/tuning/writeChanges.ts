import { accessSync, constants, readFileSync } from 'node:fs';
import writeFileAtomic from 'write-file-atomic';
import { editedTexts } from '../../compile/changes/editedTexts.ts';
import type { Change } from '../../engine/parameter.ts';
import type { Rules } from '../../engine/rules.ts';
import { mechanicsOf } from '../../engine/scoringFingerprint.ts';
import { encode } from '../encoding.ts';
import { readQuiz } from '../disk/readQuiz.ts';
import { Refusal } from '../Refusal.ts';

/**
 * Writes changed numbers into a quiz's files as they are now, so that words edited during the run
 * survive. It is synchronous, so no signal is handled between the files. Gives the paths written.
 */
export function writeChanges(folder: string, tuned: Rules, changes: readonly Change[]): string[] {
  const edited = new Refusal(
    'Nothing was written: the quiz’s weights or rules were edited during the run. Tune it again.',
  );
  const { source } = readQuiz(folder);
  if (!source || mechanicsOf(source.rules) !== mechanicsOf(tuned)) throw edited;

  const files = [...editedTexts(source, changes)].map(([{ path, text, encoding }, next]) => ({
    path,
    old: encode(text, encoding),
    next: encode(next, encoding),
  }));
  // Replacing a file needs no right to write to it, so a read-only one would not object.
  for (const { path } of files) accessSync(path, constants.W_OK);

  const written: typeof files = [];
  try {
    for (const file of files) {
      if (!readFileSync(file.path).equals(file.old)) throw edited;
      writeFileAtomic.sync(file.path, file.next);
      written.push(file);
    }
  } catch (error) {
    // Weights without their thresholds are a quiz that nobody judged.
    for (const { path, old } of written) writeFileAtomic.sync(path, old);
    throw error;
  }
  return files.map(({ path }) => path);
}
