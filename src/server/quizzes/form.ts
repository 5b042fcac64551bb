import { createHash } from 'node:crypto';
import type { Quiz } from '../../format/quiz.ts';
import type { ResultRule, Rules } from '../../engine/rules.ts';
import type { Words } from '../../words/say.ts';

/** All that the service needs of one version of a quiz: its rules and words, without its look. */
export interface Form extends Rules<ResultRule & { title: string }> {
  format: 1;
  name: string;
  version: string;
  locale: string;
  words: Words;
}

function sortedKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** What is asked and what it is worth, as a text. Two forms that agree in it can share responses. */
export function meaningOf(form: Form): string {
  const meaning = [
    form.matching,
    form.scoreRange,
    form.dimensions.map(({ id, leftCode, rightCode }) => [id, leftCode, rightCode]),
    form.questions.map((each) => ({ ...each, title: undefined, fingerprint: undefined })),
    form.results.map((each) => [each.id, each.priority, each.conditions, each.isFallback]),
  ];
  return JSON.stringify(meaning, sortedKeys);
}

/** A quiz with no version gets one from its meaning, so that an edit starts a new one. */
export function formOf(quiz: Quiz): Form {
  const { name, version, locale, words, matching, scoreRange, dimensions } = quiz;
  const form: Form = {
    format: 1,
    name,
    version: '',
    locale,
    words,
    matching,
    scoreRange,
    dimensions,
    questions: quiz.questions.map((question) => ({ ...question, image: undefined })),
    results: quiz.results.map(({ id, title, priority, conditions, isFallback }) => ({
      id,
      title,
      priority,
      conditions,
      isFallback,
    })),
  };
  const hash = createHash('sha256').update(meaningOf(form)).digest('hex').slice(0, 12);
  return { ...form, version: version ?? `auto-${hash}` };
}
