import type { Answer, Question } from '../engine/question.ts';
import type { Quiz } from '../engine/quiz.ts';
import { conclude, openAttempt, withAnswer, type Attempt } from './attempt.ts';
import { parseAttempt, type SavedAttempt } from './savedAttempt.ts';

/** One quiz's attempt. It lives in memory, and in localStorage whenever the browser allows. */
export interface AttemptStore {
  subscribe(listener: () => void): () => void;
  current(): Attempt;
  /** Whether the last write reached storage. */
  isSaving(): boolean;
  answer(question: Question, answer: Answer): void;
  finish(): void;
  /** Clears the answers. The last result stays until a new one replaces it. */
  restart(): void;
}

/** Opens the attempt stored under a key. */
export function createAttemptStore(quiz: Quiz, key: string): AttemptStore {
  const listeners = new Set<() => void>();
  let isSaving = true;
  let saved = read();
  let attempt = openAttempt(quiz, saved);

  function read(): SavedAttempt {
    try {
      return parseAttempt(localStorage.getItem(key));
    } catch {
      return parseAttempt(null);
    }
  }

  function show(next: SavedAttempt): void {
    saved = next;
    attempt = openAttempt(quiz, saved);
    for (const listener of listeners) listener();
  }

  function write(next: SavedAttempt): void {
    try {
      localStorage.setItem(key, JSON.stringify(next));
      isSaving = true;
    } catch {
      isSaving = false;
    }
    show(next);
  }

  // Another tab's answers are taken up, so that this one does not write over them.
  const follow = (event: StorageEvent): void => {
    if (event.key === key) show(read());
  };

  return {
    subscribe(listener) {
      listeners.add(listener);
      addEventListener('storage', follow);
      return () => {
        listeners.delete(listener);
        if (listeners.size === 0) removeEventListener('storage', follow);
      };
    },
    current: () => attempt,
    isSaving: () => isSaving,
    answer: (question, answer) => write(conclude(quiz, withAnswer(saved, question, answer))),
    finish: () => write(conclude(quiz, saved)),
    restart: () => write({ ...saved, answers: [] }),
  };
}
