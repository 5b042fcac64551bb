import { answerFault } from '../engine/answerFault.ts';
import { isShown } from '../engine/branching.ts';
import type { Answer, Answers, Question } from '../engine/question.ts';
import { speaker } from '../engine/words/say.ts';
import { quoted } from './diagnostic.ts';
import { suggest } from './suggest.ts';

const say = speaker('en');

/** An option may go by its id; a number is always an index. */
function withIndices(question: Question, value: unknown): unknown {
  if (!('options' in question)) return value;
  const indexOf = (name: unknown): unknown =>
    typeof name === 'string' ? question.options.findIndex(({ id }) => id === name) : name;
  return Array.isArray(value) ? value.map(indexOf) : indexOf(value);
}

/** Checks a finished play, given as a list in question order or as an object by question id. */
export function readAnswers(
  questions: readonly Question[],
  given: unknown,
): { answers: Answers; faults: string[] } {
  if (typeof given !== 'object' || given === null) {
    return { answers: {}, faults: ['expected a list of answers, or an object by question id'] };
  }
  if (Array.isArray(given) && given.length !== questions.length) {
    return { answers: {}, faults: [`expected ${questions.length} answers, found ${given.length}`] };
  }
  const ids = questions.map(({ id }) => id);
  const values = new Map<string, unknown>(
    Array.isArray(given) ? ids.map((id, index) => [id, given[index]]) : Object.entries(given),
  );
  const known = new Set(ids);
  const faults = [...values.keys()]
    .filter((id) => !known.has(id))
    .map((id) => `unknown question ${quoted(id)}; ${suggest(id, ids)}`);

  const shown = new Map<string, Answer | undefined>();
  const answers: Record<string, Answer> = {};
  for (const question of questions) {
    if (!isShown(question, shown)) continue;
    const written = values.get(question.id) ?? undefined;
    const value = withIndices(question, written);
    const fault = answerFault(question, value);
    if (fault) {
      const found = written === undefined ? '' : ` is ${quoted(JSON.stringify(written))}`;
      faults.push(`question ${quoted(question.id)}${found}: ${say(fault.key, fault.with)}`);
    } else if (value !== undefined) {
      answers[question.id] = value as Answer;
    }
    shown.set(question.id, fault ? undefined : (value as Answer | undefined));
  }
  return { answers, faults };
}
