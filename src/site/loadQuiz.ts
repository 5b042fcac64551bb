import type { Edition } from '../engine/site.ts';
import { fetchQuiz } from '../player/fetchQuiz.ts';
import { loadedQuiz, type LoadedQuiz } from './loadedQuiz.ts';
import { manifest } from './manifest.ts';
import { once } from './once.ts';

/** Loads a quiz in one language. */
export const loadQuiz: (edition: Edition) => Promise<LoadedQuiz> = once(async ({ data }) =>
  loadedQuiz(await fetchQuiz(data), manifest, new URL('.', location.href).pathname),
);
