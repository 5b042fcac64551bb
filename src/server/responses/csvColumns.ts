import { accepts } from '../../engine/fingerprints.ts';
import type { Question } from '../../engine/question.ts';
import type { Form } from '../quizzes/form.ts';

/** The columns that some versions of a quiz need between them. */
export interface Columns {
  /** The ids of the dimensions. */
  scores: string[];
  /** The ids of those that have bands. */
  bands: string[];
  /** The questions' headings. */
  questions: string[];
  /** The heading under which each question of each version goes. */
  headings: ReadonlyMap<Question, string>;
}

const distinct = (texts: Iterable<string>): string[] => [...new Set(texts)];

/**
 * A new prompt gets a new column, since its answers may mean something else. One that lists the old
 * wording in `formerly` takes over the old column instead. `forms` come newest first.
 */
export function csvColumns(forms: readonly Form[]): Columns {
  const headings = new Map<Question, string>();
  const newerById = new Map<string, Question[]>();
  for (const question of forms.flatMap((form) => form.questions)) {
    const { id, prompt, fingerprint } = question;
    const newer = newerById.get(id) ?? [];
    const successor = newer.find((each) => accepts(each, fingerprint));
    headings.set(question, (successor && headings.get(successor)) ?? `${prompt} [${id}]`);
    newerById.set(id, [...newer, question]);
  }
  const dimensions = forms.flatMap((form) => form.dimensions);
  return {
    scores: distinct(dimensions.map(({ id }) => id)),
    bands: distinct(dimensions.flatMap(({ id, bands }) => (bands ? id : []))),
    questions: distinct(headings.values()),
    headings,
  };
}
