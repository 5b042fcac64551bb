import { holds, isShown } from './branching.ts';
import type { ShowIf } from './showIf.ts';
import { own } from './own.ts';
import type { Answer, Answers, Question } from './question.ts';

/**
 * The questions that are shown, and those that answers still to come could bring in. Progress
 * is counted against these, so that it never falls when a branch opens.
 */
export function possibleQuestions(
  questions: readonly Question[],
  answers: Answers,
  isPending: (question: Question) => boolean,
): Question[] {
  const shown = new Map<string, Answer | undefined>();
  const undecided = new Set<string>();

  /** Whether a condition has this truth, or answers still to come could give it that. */
  function mayBe(truth: boolean, showIf: ShowIf): boolean {
    if ('question' in showIf) {
      const asked: ShowIf = truth ? showIf : { type: 'not', of: showIf };
      return undecided.has(showIf.question) || holds(asked, shown);
    }
    if (showIf.type === 'not') return mayBe(!truth, showIf.of);
    const parts = showIf.of.map((part) => mayBe(truth, part));
    return (showIf.type === 'any') === truth ? parts.includes(true) : !parts.includes(false);
  }

  return questions.filter((question) => {
    if (isShown(question, shown)) {
      shown.set(question.id, own(answers, question.id));
      if (isPending(question)) undecided.add(question.id);
      return true;
    }
    const mayOpen = question.showIf !== undefined && mayBe(true, question.showIf);
    if (mayOpen) undecided.add(question.id);
    return mayOpen;
  });
}
