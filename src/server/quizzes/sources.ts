import type { Quiz } from '../../format/quiz.ts';
import { readLatest, readPublished } from '../../publish/store/readPublished.ts';
import type { Store } from '../../publish/store/Store.ts';
import { Outage } from '../faults.ts';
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

function outage(cause: Error): never {
  const message = `The store cannot be read: ${cause.message.replace(/\.$/, '')}. Check --store and the right to read it. A bucket that may not be listed also refuses a quiz that it lacks.`;
  throw new Outage('store', message, { cause });
}

/** Published quizzes. The pointer is read anew each time, so a new version needs no restart. */
export function storeSource(store: Store): QuizSource {
  return {
    forms: [],
    latest: (name) => readLatest(store, name).catch(outage),
    async read(name, version) {
      const quiz = await readPublished(store, name, version).catch(outage);
      return quiz && formOf(quiz);
    },
  };
}
