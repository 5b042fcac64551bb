import { createContext, use, type Context } from 'react';
import type { Quiz } from '../engine/quiz.ts';
import type { Edition, ListedQuiz } from '../engine/site.ts';
import { speaker, type Say } from '../engine/words/say.ts';
import { createAttemptStore, type AttemptStore } from '../player/attemptStore.ts';
import { fetchQuiz } from '../player/fetchQuiz.ts';
import { manifest } from './manifest.ts';

/** A quiz as the pages use it. */
export interface LoadedQuiz {
  quiz: Quiz;
  store: AttemptStore;
  storageKey: string;
  say: Say;
  /** Every language that the quiz is in. */
  editions: Edition[];
  /** The full path of one of this quiz's routes. */
  to(route: string): string;
  toCard(id: string): string;
}

const loading = new Map<string, Promise<LoadedQuiz>>();

/** What the routes of a quiz start with. */
export function baseOf(name: string): string {
  return name === manifest.default ? '' : `/q/${encodeURIComponent(name)}`;
}

/** Loads a quiz once, however often it is asked for. */
export function loadQuiz({ name, editions }: ListedQuiz, { data }: Edition): Promise<LoadedQuiz> {
  const base = baseOf(name);
  // Sites under one host share its storage, as all of a user's GitHub Pages do.
  const key = `oathglass:${new URL('.', location.href).pathname}:${name}`;
  const loaded =
    loading.get(data) ??
    fetchQuiz(data).then((quiz) => ({
      quiz,
      store: createAttemptStore(quiz, key, manifest.service !== undefined),
      storageKey: key,
      say: speaker(quiz.locale, quiz.words),
      editions,
      to: (route: string) => base + route,
      toCard: (id: string) => `${base}/card/${encodeURIComponent(id)}`,
    }));
  loading.set(data, loaded);
  return loaded;
}

/** The quiz that the current route belongs to. */
export const QuizContext: Context<LoadedQuiz | null> = createContext<LoadedQuiz | null>(null);

/** The quiz that the current route belongs to. */
export function useQuiz(): LoadedQuiz {
  const loaded = use(QuizContext);
  if (!loaded) throw new Error('A page was rendered outside a quiz');
  return loaded;
}
