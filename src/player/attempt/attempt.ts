import { answerFault, fitsQuestion } from '../../engine/answerFault.ts';
import { countedAnswers, shownQuestions } from '../../engine/branching.ts';
import { accepts } from '../../engine/fingerprints.ts';
import { playsInSteps } from '../../format/playsInSteps.ts';
import { evaluate } from '../../engine/match.ts';
import { matchingOf } from '../../engine/matchings/all.ts';
import type { Via } from '../../engine/outcome.ts';
import { possibleQuestions } from '../../engine/possibleQuestions.ts';
import type { Answer, Answers, Question } from '../../engine/question.ts';
import type { Quiz, Result } from '../../format/quiz.ts';
import type { Scores } from '../../engine/dimension.ts';
import { hashText } from '../../engine/random.ts';
import { withVariants } from '../../engine/story.ts';
import type { Phrase } from '../../words/say.ts';
import { parseFieldValue, type FieldValue } from './fieldValue.ts';
import type { SavedAnswer, SavedAttempt } from './savedAttempt.ts';

/** A finished play, with those of its answers whose questions still stand. */
export interface Finish {
  /** In a traits quiz it is `bareResult`, which `resultToShow` fills in. */
  result: Result;
  via: Via | null;
  scores: Scores;
  answers: Answers;
}

/** A saved attempt, read against the quiz as it is today. */
export interface Attempt {
  /** The answers that count: none that is blank or faulty, or whose question is hidden. */
  answers: Answers;
  /** What stands in each field, even a hidden one, so that going back and forth loses nothing. */
  values: ReadonlyMap<string, FieldValue>;
  /** What is wrong in each field, or would be if it were left as it is. */
  faults: ReadonlyMap<string, Phrase>;
  /** The questions that these answers lead through, each in the variant that they give it. */
  path: Question[];
  /** Those of the path that have a fault, or have been neither answered nor skipped. */
  pending: Question[];
  /** The path, with every question that could still join it. */
  possibleQuestions: Question[];
  /** Where on the path the first pending question is; its length if there is none. */
  firstPending: number;
  isStarted: boolean;
  /** Nothing is pending. A play in steps must also have been handed in once. */
  isComplete: boolean;
  /** Whether it was ever handed in. */
  wasHandedIn: boolean;
  /** Whether it was handed in with exactly these answers. */
  isHandedIn: boolean;
  /** Questions that were answered once, and have changed since. */
  changed: ReadonlySet<string>;
  finish?: Finish;
}

function isFieldValue(question: Question, value: unknown): value is FieldValue {
  const isTyped = question.type === 'number' && typeof value === 'string';
  return value === null || isTyped || fitsQuestion(question, value);
}

/** Splits saved answers into those that still mean what they meant, and the rest. */
function sift(
  { questions, locale }: Quiz,
  saved: SavedAnswer[],
): Pick<Attempt, 'answers' | 'values' | 'faults' | 'changed'> {
  const kept = new Map(saved.map((each) => [each.question, each]));
  const sound: Record<string, Answer> = {};
  const values = new Map<string, FieldValue>();
  const faults = new Map<string, Phrase>();
  const changed = new Set<string>();
  for (const question of questions) {
    const { id } = question;
    const old = kept.get(id);
    if (old && accepts(question, old.fingerprint) && isFieldValue(question, old.answer)) {
      values.set(id, old.answer);
    } else if (old) {
      changed.add(id);
    }
    const value = parseFieldValue(question, values.get(id), locale);
    const fault = answerFault(question, value);
    if (fault) faults.set(id, fault);
    else if (value !== undefined) sound[id] = value;
  }
  const counted = countedAnswers(questions, sound).map(([{ id }, answer]) => [id, answer] as const);
  return { answers: Object.fromEntries(counted), values, faults, changed };
}

/** Holds the place of a result in a traits quiz, which has none. Its id is empty, as no real one is. */
export function bareResult({ title }: Quiz): Result {
  return { id: '', title, priority: 0, conditions: [], hue: '', art: { portrait: '' } };
}

const endsInTraits = (quiz: Quiz): boolean =>
  !matchingOf(quiz).hasResults && !matchingOf(quiz).isForm;

const hashOf = (answers: Answers): number => hashText(JSON.stringify(answers));

/** Reads a saved attempt against a quiz. */
export function openAttempt(quiz: Quiz, saved: SavedAttempt): Attempt {
  const sifted = sift(quiz, saved.answers);
  const { answers, values, faults, changed } = sifted;
  const questions = withVariants(quiz.questions, answers);
  const path = shownQuestions(questions, answers);
  const isPending = ({ id }: Question): boolean => faults.has(id) || !values.has(id);
  const pending = path.filter(isPending);
  const { finished, handedIn } = saved;
  const wasHandedIn = handedIn !== undefined;
  const result = endsInTraits(quiz)
    ? bareResult(quiz)
    : quiz.results.find(({ id }) => id === finished?.result);
  return {
    ...sifted,
    path,
    pending,
    possibleQuestions: possibleQuestions(questions, answers, isPending),
    firstPending: pending[0] ? path.indexOf(pending[0]) : path.length,
    isStarted: values.size + changed.size > 0,
    isComplete: !pending[0] && (wasHandedIn || !playsInSteps(quiz)),
    wasHandedIn,
    isHandedIn: !pending[0] && handedIn === hashOf(answers),
    finish: finished &&
      result && { ...finished, result, answers: sift(quiz, finished.answers).answers },
  };
}

/** Records the outcome of an attempt, if it is complete. */
export function conclude(quiz: Quiz, saved: SavedAttempt): SavedAttempt {
  const { answers, isComplete } = openAttempt(quiz, saved);
  if (!isComplete) return saved;
  const { result, via, scores } = evaluate(quiz, answers);
  if (result === null && !endsInTraits(quiz)) return saved;
  return { ...saved, finished: { result, via, scores, answers: saved.answers } };
}

/** Hands an attempt in and records its outcome, unless a question is pending. */
export function handIn(quiz: Quiz, saved: SavedAttempt): SavedAttempt {
  const { answers, pending } = openAttempt(quiz, saved);
  return pending[0] ? saved : conclude(quiz, { ...saved, handedIn: hashOf(answers) });
}

/** Gives or replaces one answer. */
export function withAnswer(
  saved: SavedAttempt,
  { id, fingerprint }: Question,
  answer: FieldValue,
): SavedAttempt {
  const others = saved.answers.filter(({ question }) => question !== id);
  return { ...saved, answers: [...others, { question: id, fingerprint, answer }] };
}
