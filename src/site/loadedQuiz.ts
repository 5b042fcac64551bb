import { createContext, use, type Context } from 'react';
import type { Quiz } from '../format/quiz.ts';
import type { Edition, SiteManifest } from '../format/site.ts';
import { pageSpeaker } from '../words/pageSpeaker.ts';
import type { Say } from '../words/say.ts';
import { createAttemptStore, type AttemptStore } from '../player/attempt/attemptStore.ts';

/** A quiz as the pages use it. */
export interface LoadedQuiz {
  quiz: Quiz;
  store: AttemptStore;
  storageKey: string;
  say: Say;
  site: SiteManifest;
  edition: Edition;
  /** Every language that the quiz is in. */
  editions: Edition[];
  /** The full path of one of this quiz's routes. */
  to(route: string): string;
  toCard(id: string): string;
}

/** What the routes of a quiz start with. */
export function baseOf(site: SiteManifest, name: string): string {
  return name === site.default ? '' : `/q/${encodeURIComponent(name)}`;
}

/** Sites under one host share its storage, as all of a user's GitHub Pages do, so a key has the folder. */
export function storageKeyOf(folder: string, name: string): string {
  return `oathglass:${folder}:${name}`;
}

/** Readies a quiz for the pages of a site that is served from `folder`. */
export function loadedQuiz(quiz: Quiz, site: SiteManifest, folder: string): LoadedQuiz {
  const base = baseOf(site, quiz.name);
  const editions = site.quizzes.find(({ name }) => name === quiz.name)?.editions ?? [];
  const edition = editions.find(({ locale }) => locale === quiz.locale);
  if (!edition) throw new Error(`This site does not list ${quiz.name} in ${quiz.locale}`);
  const key = storageKeyOf(folder, quiz.name);
  return {
    quiz,
    site,
    edition,
    editions,
    store: createAttemptStore(quiz, key, site.service !== undefined),
    storageKey: key,
    say: pageSpeaker(quiz.locale, quiz.words),
    to: (route) => base + route,
    toCard: (id) => `${base}/card/${encodeURIComponent(id)}`,
  };
}

/** The quiz that the current route belongs to. */
export const QuizContext: Context<LoadedQuiz | null> = createContext<LoadedQuiz | null>(null);

/** The quiz that the current route belongs to. */
export function useQuiz(): LoadedQuiz {
  const loaded = use(QuizContext);
  if (!loaded) throw new Error('A page was rendered outside a quiz');
  return loaded;
}
