import { holds, isShown, testsIn, type Shown } from '../../../engine/branching.ts';
import { playableQuestions } from '../../../engine/plays.ts';
import { possibleQuestions } from '../../../engine/possibleQuestions.ts';
import type { Answer, Answers, Question, Variant } from '../../../engine/question.ts';
import type { ShowIf } from '../../../engine/showIf.ts';

/** The search runs at each edit, so it gives up on a tangle of conditions. */
const mostTries = 2000;

const allOf = (parts: (ShowIf | undefined)[]): ShowIf => ({
  type: 'all',
  of: parts.filter((part) => part !== undefined),
});

/** The questions that a condition tests, and those that decide whether they are asked. */
function decidersOf(condition: ShowIf, questions: readonly Question[]): Question[] {
  const ids = new Set(testsIn(condition).map(({ question }) => question));
  for (const { id, showIf } of questions.toReversed())
    if (ids.has(id)) for (const { question } of testsIn(showIf)) ids.add(question);
  return questions.filter(({ id }) => ids.has(id));
}

/**
 * Answers after which a question is asked, in one of its variants or else in its own words. Only
 * the questions that decide this are among them. There are none if no way to it was found.
 */
export function answersLeadingTo(
  questions: readonly Question[],
  question: Question,
  variant?: Variant,
): Shown | undefined {
  const { showIf, variants = [] } = question;
  const tested = allOf([showIf, ...variants.map(({ when }) => when)]);
  const deciders = decidersOf(tested, questions);
  const playable = playableQuestions([...deciders, { ...question, showIf: tested }]).slice(0, -1);
  const goal = { ...question, showIf: allOf([showIf, variant?.when]) };
  let tries = 0;

  function search(at: number, shown: Shown, answers: Answers): Shown | undefined {
    const next = playable[at];
    if (!next) {
      const isAsWanted = variants.find(({ when }) => holds(when, shown)) === variant;
      return isShown(goal, shown) && isAsWanted ? shown : undefined;
    }
    if (!isShown(next.question, shown)) return search(at + 1, shown, answers);
    const isPending = ({ id }: Question): boolean => !shown.has(id);
    if (!possibleQuestions([...deciders, goal], answers, isPending).includes(goal))
      return undefined;
    const { id } = next.question;
    for (const { answer } of next.possibleAnswers) {
      if (++tries > mostTries) break;
      const given = answer === undefined ? answers : { ...answers, [id]: answer };
      const found = search(at + 1, new Map(shown).set(id, answer), given);
      if (found) return found;
    }
    return undefined;
  }
  return search(0, new Map<string, Answer | undefined>(), {});
}
