import type { Knob } from '../../balance/tune/knobs.ts';
import type { JsonFile } from '../../compile/files/JsonFile.ts';
import type { QuizSource } from '../../compile/readQuiz.ts';

/** Where a number is written: its file, and its span in that file's text, inside any quotes. */
export interface Place {
  file: JsonFile;
  start: number;
  end: number;
}

/** Finds a knob in the author's files. */
export function placeOf({ questions, results }: QuizSource, knob: Knob): Place {
  const entry = knob.kind === 'weight' ? questions[knob.question] : results[knob.result];
  const path =
    knob.kind === 'weight'
      ? [...(knob.option === undefined ? [] : ['options', knob.option]), 'weights', knob.dimension]
      : [...knob.path.flatMap((at, depth) => [depth === 0 ? 'conditions' : 'of', at]), knob.field];
  const node = entry?.file.nodeAt([...entry.path, ...path]);
  if (!entry || (node?.type !== 'number' && node?.type !== 'string')) {
    throw new Error(`No number is written at ${path.join('.')}.`);
  }
  const quote = node.type === 'string' ? 1 : 0;
  return { file: entry.file, start: node.offset + quote, end: node.offset + node.length - quote };
}
