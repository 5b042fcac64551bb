import { countedAnswers } from './branching.ts';
import { leaningsOf } from './leanings.ts';
import { evaluate } from './match.ts';
import { pullOf, playableQuestions, type PossibleAnswer } from './plays.ts';
import { weightsOf, type Answer, type Answers, type Question, type Weights } from './question.ts';
import type { ResultRule, Rules } from './rules.ts';
import { withVariants } from './story.ts';

/** An answer that a player gave, and what it added. */
export interface GivenAnswer {
  question: Question;
  answer: Answer;
  weights: Weights;
}

/**
 * The answers that did most for a result. For each pole that the result stands for, in rotation,
 * it takes the answer that added most to that pole, compared with the others on offer.
 * For a result that stands for no pole, it takes those whose alternatives most often lead elsewhere.
 */
export function weightiestAnswers(
  rules: Rules,
  result: ResultRule,
  answers: Answers,
  count: number,
): GivenAnswer[] {
  const questions = withVariants(rules.questions, answers);
  const possibleAnswersTo = new Map(
    playableQuestions(questions).map(({ question, possibleAnswers }) => [
      question,
      possibleAnswers,
    ]),
  );
  const given = countedAnswers(questions, answers)
    .map(([question, answer]) => ({ question, answer, weights: weightsOf(question, answer) }))
    .filter(({ weights }) => Object.values(weights).some((weight) => weight !== 0));

  const mean = ({ question }: GivenAnswer, value: (possible: PossibleAnswer) => number): number => {
    const possibleAnswers = possibleAnswersTo.get(question) ?? [];
    return (
      possibleAnswers.reduce((sum, possible) => sum + value(possible), 0) / possibleAnswers.length
    );
  };
  const ranking = (weigh: (entry: GivenAnswer) => number): GivenAnswer[] =>
    given
      .map((entry) => ({ entry, weight: weigh(entry) }))
      .filter(({ weight }) => weight > 0)
      .sort((a, b) => b.weight - a.weight)
      .map(({ entry }) => entry);

  const rankings = [...leaningsOf(rules, result)].map((leaning) => {
    const pull = ({ weights }: PossibleAnswer): number => pullOf(weights, new Map([leaning]));
    return ranking((entry) => pull(entry) - mean(entry, pull));
  });
  if (rankings.every((ranked) => ranked.length === 0)) {
    const leadsElsewhere = (id: string, answer?: Answer): boolean =>
      answer !== undefined && evaluate(rules, { ...answers, [id]: answer }).result !== result.id;
    // Adding 1 keeps every answer in the list when no single change would alter the result.
    return ranking(
      (entry) => 1 + mean(entry, ({ answer }) => Number(leadsElsewhere(entry.question.id, answer))),
    ).slice(0, count);
  }
  const inTurn = given.flatMap((_, place) => rankings.flatMap((ranked) => ranked[place] ?? []));
  return [...new Set(inTurn)].slice(0, count);
}
