import { fitsQuestion } from '../engine/answerFault.ts';
import { shownQuestions } from '../engine/branching.ts';
import { evaluate, type Via } from '../engine/match.ts';
import { own } from '../engine/own.ts';
import type { Answer, Answers, Question } from '../engine/question.ts';
import type { Quiz, Result, Scores } from '../engine/quiz.ts';
import type { SavedAnswer, SavedAttempt } from './savedAttempt.ts';

/** A finished play, with those of its answers whose questions still stand. */
export interface Finish {
  result: Result;
  via: Via;
  scores: Scores;
  answers: Answers;
}

/** A saved attempt, read against the quiz as it is today. */
export interface Attempt {
  answers: Answers;
  /** The questions that these answers lead through. */
  path: Question[];
  /** Where on the path the first unanswered question is; its length if there is none. */
  frontier: number;
  isStarted: boolean;
  isComplete: boolean;
  /** Questions that were answered once, and have changed since. */
  changed: ReadonlySet<string>;
  finish?: Finish;
}

/** Splits saved answers into those that still mean what they meant, and the rest. */
function sift(quiz: Quiz, saved: SavedAnswer[]): Pick<Attempt, 'answers' | 'changed'> {
  const entries = new Map(saved.map((entry) => [entry.question, entry]));
  const answers: Record<string, Answer> = {};
  const changed = new Set<string>();
  for (const question of quiz.questions) {
    const entry = entries.get(question.id);
    if (entry?.fingerprint === question.fingerprint && fitsQuestion(question, entry.answer)) {
      answers[question.id] = entry.answer;
    } else if (entry) {
      changed.add(question.id);
    }
  }
  return { answers, changed };
}

/** Reads a saved attempt against a quiz. */
export function openAttempt(quiz: Quiz, saved: SavedAttempt): Attempt {
  const { answers, changed } = sift(quiz, saved.answers);
  const path = shownQuestions(quiz.questions, answers);
  const open = path.findIndex(({ id }) => own(answers, id) === undefined);
  const { finished } = saved;
  const result = quiz.results.find(({ id }) => id === finished?.result);
  return {
    answers,
    changed,
    path,
    frontier: open < 0 ? path.length : open,
    isStarted: Object.keys(answers).length + changed.size > 0,
    isComplete: open < 0,
    finish: finished &&
      result && { ...finished, result, answers: sift(quiz, finished.answers).answers },
  };
}

/** Records the outcome of an attempt, if every question on its path has an answer. */
export function conclude(quiz: Quiz, saved: SavedAttempt): SavedAttempt {
  const { answers, isComplete } = openAttempt(quiz, saved);
  if (!isComplete) return saved;
  const { result, via, scores } = evaluate(quiz, answers);
  if (result === null || via === null) return saved;
  return { ...saved, finished: { result, via, scores, answers: saved.answers } };
}

/** Gives or replaces one answer. */
export function withAnswer(
  saved: SavedAttempt,
  { id, fingerprint }: Question,
  answer: Answer,
): SavedAttempt {
  const others = saved.answers.filter(({ question }) => question !== id);
  return { ...saved, answers: [...others, { question: id, fingerprint, answer }] };
}
