import type { Node } from 'jsonc-parser';
import type { Parameter, Change } from '../../engine/parameter.ts';
import type { JsonFile, Path } from '../files/JsonFile.ts';
import type { QuizSource } from '../checkQuiz.ts';
import { matchingOf } from '../../engine/matchings/all.ts';
import { withoutNoise } from '../../engine/precision.ts';

/** New text for a span of one of an author's files. */
export interface Edit {
  file: JsonFile;
  start: number;
  end: number;
  text: string;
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

/** The way to a parameter from its question or result. */
function pathOf(parameter: Parameter): Path {
  switch (parameter.kind) {
    case 'weight': {
      const { option, dimension } = parameter;
      return [...(option === undefined ? [] : ['options', option]), 'weights', dimension];
    }
    case 'profile':
      return ['profile', parameter.dimension];
    case 'threshold':
      return [
        ...parameter.path.flatMap((at, depth) => [depth === 0 ? 'conditions' : 'of', at]),
        parameter.field,
      ];
  }
}

/** Whether an option's `result` gives one point of this weight. */
function isVote({ questions, rules }: QuizSource, parameter: Parameter): boolean {
  if (parameter.kind !== 'weight' || !matchingOf(rules).scoresResults) return false;
  const question = questions[parameter.question]?.value;
  const option = question && 'options' in question && question.options[parameter.option ?? -1];
  return Boolean(option && option.result === parameter.dimension);
}

function nodeExactlyAt(file: JsonFile, path: Path): Node | undefined {
  const node = file.nodeAt(path);
  return node === file.nodeAt(path.slice(0, -1)) ? undefined : node;
}

const replace = (file: JsonFile, { offset, length }: Node, text: string): Edit => ({
  file,
  start: offset,
  end: offset + length,
  text,
});

/**
 * Writes a vote that has no number yet. `"result": "a"` becomes `"weights": { "a": 1.5 }`; where
 * the option has weights already, `result` stays and they take the difference from its one point.
 */
function voteEdits(file: JsonFile, option: Path, value: number): Edit[] {
  const result = nodeExactlyAt(file, [...option, 'result']);
  const key = result?.parent?.children?.[0];
  if (!result || !key) throw new Error(`No result is written at ${option.join('.')}.`);
  const written = file.text.slice(result.offset, result.offset + result.length);
  const space = /\s/.test(file.text.charAt(result.offset - 1)) ? ' ' : '';
  const field = (number: number): string =>
    `${result.type === 'string' ? written : `"${written}"`}:${space}${number}`;
  const object = (number: number): string => `{${space}${field(number)}${space}}`;

  const weights = nodeExactlyAt(file, [...option, 'weights']);
  if (!weights) return [replace(file, key, '"weights"'), replace(file, result, object(value))];
  const rest = withoutNoise(value - 1);
  if (weights.type !== 'object') return [replace(file, weights, object(rest))];
  const first = weights.children?.[0];
  const start = first?.offset ?? weights.offset + 1;
  const indent = /\r?\n[ \t]*$/.exec(file.text.slice(weights.offset, start))?.[0] ?? space;
  return [{ file, start, end: start, text: field(rest) + (first ? `,${indent}` : '') }];
}

/** The least edits that put a change in the author's files. */
export function editsFor(source: QuizSource, { parameter, value }: Change): Edit[] {
  const { questions, results } = source;
  const entry =
    parameter.kind === 'weight' ? questions[parameter.question] : results[parameter.result];
  if (!entry) throw new Error('A change names a question or a result that is not there.');
  const { file } = entry;
  const path = [...entry.path, ...pathOf(parameter)];
  const node = nodeExactlyAt(file, path);
  const hasVote = isVote(source, parameter);
  if (hasVote && !node) return voteEdits(file, path.slice(0, -2), value);
  if (node?.type !== 'number' && node?.type !== 'string') {
    throw new Error(`No number is written at ${path.join('.')}.`);
  }
  const quote = node.type === 'string' ? 1 : 0;
  const [start, end] = [node.offset + quote, node.offset + node.length - quote];
  const text = respell(file.text.slice(start, end), withoutNoise(hasVote ? value - 1 : value));
  return [{ file, start, end, text }];
}
