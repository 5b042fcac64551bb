import { fitsQuestion, isDate } from '../../engine/answerFault.ts';
import type { AnswerTest, ShowIf } from '../../engine/branching.ts';
import type { Question } from '../../engine/question.ts';
import { quoted } from '../diagnostic.ts';
import type { JsonFile, Path } from '../files/JsonFile.ts';
import { tidyName } from '../files/parseJson.ts';
import { suggest } from '../suggest.ts';

/** What a `showIf` can see. */
export interface Scope {
  file: JsonFile;
  /** The id of every question, in order. */
  ids: string[];
  /** The id of the question that it belongs to. */
  owner: string;
  earlier: ReadonlyMap<string, Question>;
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

function resolveValue(value: Plain, target: Question, file: JsonFile, path: Path): Plain {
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
    return names.indexOf(written);
  }
  if (target.type === 'text') return String(value);
  const isFlag = target.type === 'boolean' && /^(true|false)$/.test(written);
  const meant =
    target.type === 'date' ? written : isFlag ? written === 'true' : Number(written || NaN);
  if (target.type === 'date' ? !isDate(written) : !fitsQuestion(target, meant)) {
    const message = `${quoted(value)} is not an answer to ${quoted(target.id)}`;
    file.report('error', path, message, `write one that a ${target.type} question takes`);
  }
  return meant;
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
  const { file, ids, owner, earlier } = scope;
  const name = showIf.question;
  const target = earlier.get(name);
  if (!target) {
    const at = [...path, 'question'];
    if (!ids.includes(name))
      file.report('error', at, `unknown question ${quoted(name)}`, suggest(name, ids));
    else if (name === owner)
      file.report(
        'error',
        at,
        `circular reference: ${quoted(name)} depends on itself`,
        'test an earlier question',
      );
    else if (ids.indexOf(name) > ids.indexOf(owner)) {
      file.report(
        'error',
        at,
        `forward reference: ${quoted(name)} is asked after ${quoted(owner)}`,
        'move it earlier',
      );
    }
    return showIf;
  }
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
