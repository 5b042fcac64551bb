import { accessSync, constants, readFileSync } from 'node:fs';
import writeFileAtomic from 'write-file-atomic';
import type { Change } from '../../balance/tune/tune.ts';
import type { Rules } from '../../engine/rules.ts';
import { encode } from '../encoding.ts';
import type { JsonFile } from '../../compile/files/JsonFile.ts';
import { readQuiz } from '../disk/readQuiz.ts';
import type { QuizSource } from '../../compile/checkQuiz.ts';
import { Refusal } from '../Refusal.ts';
import { placeOf } from './placeOf.ts';

/** All that decides an outcome or a target, and none of the words. */
function mechanicsOf({ matching, scoreRange, dimensions, questions, results }: Rules): string {
  const wordless = { prompt: '', title: '', fingerprint: '' };
  return JSON.stringify([
    matching,
    scoreRange,
    dimensions.map(({ id, leftCode, rightCode }) => [id, leftCode, rightCode]),
    questions.map((question) => ({
      ...wordless,
      ...question,
      ...wordless,
      options: 'options' in question && question.options.map(({ id, weights }) => [id, weights]),
    })),
    results.map((each) => [
      each.id,
      each.priority,
      each.conditions,
      each.isFallback,
      each.targetShare,
    ]),
  ]);
}

/** A number in the manner of the one that it replaces: `" +2 "` keeps its spaces and its plus. */
function respell(written: string, value: number): string {
  const [, before = '', plus = '', number = '', after = ''] =
    /^(\s*)(\+?)(.*?)(\s*)$/s.exec(written) ?? [];
  const decimals = /\.(\d+)$/.exec(number)?.[1]?.length ?? 0;
  const padded = value.toFixed(Math.min(decimals, 20));
  return (
    before + (value < 0 ? '' : plus) + (Number(padded) === value ? padded : String(value)) + after
  );
}

function editedTexts(source: QuizSource, changes: readonly Change[]): Map<JsonFile, string> {
  const texts = new Map<JsonFile, string>();
  const edits = changes.map(({ parameter, value }) => ({ ...placeOf(source, parameter), value }));
  // From the end, so that no edit moves the place of another.
  for (const { file, start, end, value } of edits.sort((a, b) => b.start - a.start)) {
    const text = texts.get(file) ?? file.text;
    texts.set(
      file,
      text.slice(0, start) + respell(text.slice(start, end), value) + text.slice(end),
    );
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
