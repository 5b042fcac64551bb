import type { Quiz } from '../../engine/quiz.ts';
import { readLatest, readPublished } from '../../pack/store/readPublished.ts';
import type { Store } from '../../pack/store/Store.ts';
import { formOf, type Form } from './form.ts';

/** Where a service gets the quizzes that it takes responses to. */
export interface QuizSource {
  /** The versions that are known at the start. */
  forms: Form[];
  latest(name: string): Promise<string | undefined>;
  read(name: string, version: string): Promise<Form | undefined>;
}

/** Quizzes that were compiled from their folders. */
export function fixedSource(quizzes: Quiz[]): QuizSource {
  const forms = quizzes.map(formOf);
  return {
    forms,
    latest: async (name) => forms.find((form) => form.name === name)?.version,
    read: async (name, version) =>
      forms.find((form) => form.name === name && form.version === version),
  };
}

/** Published quizzes. The pointer is read anew each time, so a new version needs no restart. */
export function storeSource(store: Store): QuizSource {
  return {
    forms: [],
    latest: (name) => readLatest(store, name),
    async read(name, version) {
      const quiz = await readPublished(store, name, version);
      return quiz && formOf(quiz);
    },
  };
}
