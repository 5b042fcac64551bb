import { own } from './own.ts';
import type { Answer, Answers, Question } from './question.ts';
import type { AnswerTest, ShowIf } from './showIf.ts';

/** The questions shown so far, each with its answer if it has one. */
export type Shown = ReadonlyMap<string, Answer | undefined>;

/** Blank text and an empty list are no answer. */
export function isAnswered(answer: Answer | undefined): answer is Answer {
  if (typeof answer === 'string') return answer.trim() !== '';
  return typeof answer === 'object' ? answer.length > 0 : answer !== undefined;
}

function passes(test: AnswerTest, answer: Answer): boolean {
  if (test.type === 'answered') return true;
  if (typeof answer === 'object') {
    return test.type === 'includes' && answer.includes(Number(test.value));
  }
  if (test.type === 'one_of') return test.values.includes(answer);
  const { value } = test;
  const outcomes = {
    equals: answer === value,
    includes: false,
    gt: answer > value,
    gte: answer >= value,
    lt: answer < value,
    lte: answer <= value,
  };
  return outcomes[test.type];
}

/**
 * A test of a hidden question is neither true nor false, and neither is a comparison with a missing
 * answer. So `not` cannot bring a question back after the one that it depends on has gone.
 */
function truthOf(showIf: ShowIf, shown: Shown): boolean | undefined {
  if ('question' in showIf) {
    if (!shown.has(showIf.question)) return undefined;
    const answer = shown.get(showIf.question);
    if (isAnswered(answer)) return passes(showIf, answer);
    return showIf.type === 'answered' || showIf.type === 'includes' ? false : undefined;
  }
  if (showIf.type === 'not') {
    const inner = truthOf(showIf.of, shown);
    return inner === undefined ? undefined : !inner;
  }
  const truths = showIf.of.map((inner) => truthOf(inner, shown));
  const decisive = showIf.type === 'any';
  if (truths.includes(decisive)) return decisive;
  return truths.includes(undefined) ? undefined : !decisive;
}

/** Whether a condition is true of the questions shown so far. An undecided one is not. */
export function holds(showIf: ShowIf, shown: Shown): boolean {
  return truthOf(showIf, shown) === true;
}

/** Whether a question is asked, after the ones shown before it. */
export function isShown(question: Question, shown: Shown): boolean {
  return !question.showIf || holds(question.showIf, shown);
}

/** The questions that these answers lead through, in order. */
export function shownQuestions(questions: readonly Question[], answers: Answers): Question[] {
  const shown = new Map<string, Answer | undefined>();
  return questions.filter((question) => {
    if (!isShown(question, shown)) return false;
    shown.set(question.id, own(answers, question.id));
    return true;
  });
}

/** The answers that count, with their questions: none that is blank or whose question is hidden. */
export function countedAnswers(
  questions: readonly Question[],
  answers: Answers,
): [Question, Answer][] {
  return shownQuestions(questions, answers).flatMap((question): [Question, Answer][] => {
    const answer = own(answers, question.id);
    return isAnswered(answer) ? [[question, answer]] : [];
  });
}

/** Every test of an answer inside a condition. */
export function testsIn(showIf: ShowIf | undefined): AnswerTest[] {
  if (!showIf) return [];
  return 'question' in showIf ? [showIf] : [showIf.of].flat().flatMap(testsIn);
}
