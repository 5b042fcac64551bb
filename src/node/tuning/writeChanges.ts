import { accessSync, constants, readFileSync } from 'node:fs';
import writeFileAtomic from 'write-file-atomic';
import type { Change } from '../../balance/tune/tune.ts';
import type { Rules } from '../../engine/rules.ts';
import { encode } from '../encoding.ts';
import type { JsonFile } from '../../compile/files/JsonFile.ts';
import { readQuiz } from '../disk/readQuiz.ts';
import type { QuizSource } from '../../compile/checkQuiz.ts';
import { Refusal } from '../Refusal.ts';
import { editsFor } from './editsFor.ts';

/** All that decides an outcome or a target, and none of the words. */
function mechanicsOf({ matching, scoreRange, dimensions, questions, results }: Rules): string {
  const wordless = { prompt: '', title: '', variants: [], fingerprint: '', formerFingerprints: [] };
  return JSON.stringify([
    matching,
    scoreRange,
    dimensions.map((each) => [
      each.id,
      each.leftCode,
      each.rightCode,
      each.percent,
      each.importance,
      each.exponent,
      each.bands?.map(({ from }) => from),
    ]),
    questions.map((question) => ({
      ...wordless,
      ...question,
      ...wordless,
      options:
        'options' in question &&
        question.options.map(({ id, weights, exclusive }) => [id, weights, exclusive]),
      scale: 'scale' in question && question.scale?.map(({ value }) => value),
    })),
    results.map((each) => [
      each.id,
      each.priority,
      each.conditions,
      each.profile,
      each.isFallback,
      each.targetShare,
    ]),
  ]);
}

function editedTexts(source: QuizSource, changes: readonly Change[]): Map<JsonFile, string> {
  const texts = new Map<JsonFile, string>();
  const edits = changes.flatMap((change) => editsFor(source, change));
  // From the end, so that no edit moves the place of another.
  for (const { file, start, end, text } of edits.sort((a, b) => b.start - a.start)) {
    const whole = texts.get(file) ?? file.text;
    texts.set(file, whole.slice(0, start) + text + whole.slice(end));
  }
  return texts;
}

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
