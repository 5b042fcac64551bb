import { fitsQuestion, isDate } from '../../engine/answerFault.ts';
import type { AnswerTest, ShowIf } from '../../engine/showIf.ts';
import type { Question } from '../../engine/question.ts';
import { quoted } from '../diagnostic.ts';
import type { JsonFile, Path } from '../files/JsonFile.ts';
import { tidyName } from '../files/parseJson.ts';
import type { WrittenQuestion } from '../schemas/question.ts';
import { suggest } from '../suggest.ts';

/** What a `showIf` can see. */
export interface Scope {
  file: JsonFile;
  /** The place of every question, by its id. */
  places: ReadonlyMap<string, number>;
  /** The id of the question that it belongs to. Without one, it comes after them all. */
  owner?: string;
  /** The questions that could be read. */
  questions: ReadonlyMap<string, WrittenQuestion>;
}

type Plain = string | number | boolean;

const equality: AnswerTest['type'][] = ['answered', 'equals', 'one_of'];
const ordering: AnswerTest['type'][] = [...equality, 'gt', 'gte', 'lt', 'lte'];
const testsFor: Record<Question['type'], AnswerTest['type'][]> = {
  choice: equality,
  boolean: equality,
  text: equality,
  likert: ordering,
  number: ordering,
  date: ordering,
  multi: ['answered', 'includes'],
};

function resolveValue(value: Plain, target: WrittenQuestion, file: JsonFile, path: Path): Plain {
  const written = tidyName(String(value));
  if ('options' in target) {
    const names = target.options.map(({ id }, index) => id ?? String(index));
    if (!names.includes(written)) {
      file.report(
        'error',
        path,
        `${quoted(target.id)} has no option ${quoted(written)}`,
        suggest(written, names),
      );
    }
    if (names.indexOf(written) !== names.lastIndexOf(written)) {
      const message = `${quoted(written)} could be either of two options of ${quoted(target.id)}`;
      file.report('error', path, message, 'give every option an id of its own');
    }
    return names.indexOf(written);
  }
  if (target.type === 'text') return String(value);
  const isFlag = target.type === 'boolean' && /^(true|false)$/i.test(written);
  const meant =
    target.type === 'date' ? written : isFlag ? /true/i.test(written) : Number(written || NaN);
  if (
    target.type === 'date' ? !isDate(written) : !fitsQuestion({ ...target, fingerprint: '' }, meant)
  ) {
    const message = `${quoted(value)} is not an answer to ${quoted(target.id)}`;
    file.report('error', path, message, `write one that a ${target.type} question takes`);
  }
  return meant;
}

function referenceFault(name: string, { places, owner }: Scope): [string, string] | undefined {
  const place = places.get(name);
  if (place === undefined) {
    return [`unknown question ${quoted(name)}`, suggest(name, [...places.keys()])];
  }
  if (name === owner) {
    return [`circular reference: ${quoted(name)} depends on itself`, 'test an earlier question'];
  }
  if (owner === undefined || place < (places.get(owner) ?? Infinity)) return undefined;
  return [
    `forward reference: ${quoted(name)} is asked after ${quoted(owner)}`,
    `move ${quoted(name)} earlier, or change the condition`,
  ];
}

/** Checks that a `showIf` looks only backwards and at real answers, and numbers its options. */
export function resolveShowIf(showIf: ShowIf, path: Path, scope: Scope): ShowIf {
  if (showIf.type === 'not')
    return { ...showIf, of: resolveShowIf(showIf.of, [...path, 'of'], scope) };
  if ('of' in showIf) {
    return {
      ...showIf,
      of: showIf.of.map((part, index) => resolveShowIf(part, [...path, 'of', index], scope)),
    };
  }
  const { file } = scope;
  const fault = file.isFull('error') ? undefined : referenceFault(showIf.question, scope);
  if (fault) file.report('error', [...path, 'question'], ...fault);
  const target = scope.questions.get(showIf.question);
  if (!target || fault) return showIf;
  if (!testsFor[target.type].includes(showIf.type)) {
    const message = `${quoted(showIf.type)} cannot test a ${target.type} question`;
    file.report('error', [...path, 'type'], message, suggest('', testsFor[target.type]));
    return showIf;
  }
  if (showIf.type === 'answered') return showIf;
  if (showIf.type !== 'one_of') {
    return { ...showIf, value: resolveValue(showIf.value, target, file, [...path, 'value']) };
  }
  const values = showIf.values.map((value, index) =>
    resolveValue(value, target, file, [...path, 'values', index]),
  );
  return { ...showIf, values };
}
