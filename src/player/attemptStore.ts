import type { Answer, Question } from '../engine/question.ts';
import type { Quiz } from '../engine/quiz.ts';
import { conclude, openAttempt, withAnswer, type Attempt } from './attempt.ts';
import { attemptSlot, type AttemptSlot } from './attemptSlot.ts';

/** A saved attempt, read and changed through one quiz. */
export interface AttemptStore extends Pick<AttemptSlot, 'subscribe' | 'isSaving'> {
  current(): Attempt;
  answer(question: Question, answer: Answer): void;
  finish(): void;
  /** Clears the answers. The last result stays until a new one replaces it. */
  restart(): void;
}

/** Opens the attempt stored under a key. */
export function createAttemptStore(quiz: Quiz, key: string): AttemptStore {
  const { subscribe, isSaving, saved, write } = attemptSlot(key);
  let opened = { from: saved(), attempt: openAttempt(quiz, saved()) };
  return {
    subscribe,
    isSaving,
    current() {
      if (opened.from !== saved()) opened = { from: saved(), attempt: openAttempt(quiz, saved()) };
      return opened.attempt;
    },
    answer: (question, answer) => write(conclude(quiz, withAnswer(saved(), question, answer))),
    finish: () => write(conclude(quiz, saved())),
    restart: () => write({ ...saved(), answers: [] }),
  };
}
