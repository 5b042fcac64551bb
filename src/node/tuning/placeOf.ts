import type { Parameter } from '../../balance/tune/parameters.ts';
import type { JsonFile } from '../../compile/files/JsonFile.ts';
import type { QuizSource } from '../../compile/checkQuiz.ts';

/** Where a number is written: its file, and its span in that file's text, inside any quotes. */
export interface Place {
  file: JsonFile;
  start: number;
  end: number;
}

/** Finds a parameter in the author's files. */
export function placeOf({ questions, results }: QuizSource, parameter: Parameter): Place {
  const entry =
    parameter.kind === 'weight' ? questions[parameter.question] : results[parameter.result];
  const path =
    parameter.kind === 'weight'
      ? [
          ...(parameter.option === undefined ? [] : ['options', parameter.option]),
          'weights',
          parameter.dimension,
        ]
      : [
          ...parameter.path.flatMap((at, depth) => [depth === 0 ? 'conditions' : 'of', at]),
          parameter.field,
        ];
  const node = entry?.file.nodeAt([...entry.path, ...path]);
  if (!entry || (node?.type !== 'number' && node?.type !== 'string')) {
    throw new Error(`No number is written at ${path.join('.')}.`);
  }
  const quote = node.type === 'string' ? 1 : 0;
  return { file: entry.file, start: node.offset + quote, end: node.offset + node.length - quote };
}
