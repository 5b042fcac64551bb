import type { Edition } from '../format/site.ts';
import { fetchQuizByUrl } from '../player/loading/fetchQuizByUrl.ts';
import { loadFont } from './layout/loadFont.ts';
import { loadedQuiz, type LoadedQuiz } from './loadedQuiz.ts';
import { manifest } from './manifest.ts';
import { once } from './once.ts';

const arrived = new Set<string>();

const load = once(async (path: string) => {
  const quiz = await fetchQuizByUrl(path);
  // Where the HTML painted the door, the fonts are on their way already.
  if (!document.querySelector('#root [data-door]') && arrived.size === 0) {
    loadFont(quiz.look.theme.displayFont);
    loadFont(quiz.look.theme.bodyFont);
  }
  if (quiz.look.art === 'plain') await import('./plain/plain.css');
  arrived.add(path);
  return loadedQuiz(quiz, manifest, new URL('.', location.href).pathname);
});

/** Loads a quiz in one language. */
export function loadQuiz({ data }: Edition): Promise<LoadedQuiz> {
  return load(data);
}

/** Loads as much of a quiz as its landing page needs, unless all of it is here already. */
export function loadLanding({ landing, data }: Edition): Promise<LoadedQuiz> {
  return load(arrived.has(data) && !arrived.has(landing) ? data : landing);
}
