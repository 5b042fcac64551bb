import { countedAnswers } from './branching.ts';
import { own } from './own.ts';
import { withoutNoise } from './precision.ts';
import { sumWeights, weightsOf, type Answers, type Weights } from './question.ts';
import type { Rules } from './rules.ts';
import type { Scores } from './dimension.ts';

/** Turns final sums into scores: one for every dimension, clamped if the quiz says so. */
export function scoresFromSums({ dimensions, scoreRange }: Rules, sums: Weights): Scores {
  const [low, high] = scoreRange ?? [-Infinity, Infinity];
  return Object.fromEntries(
    dimensions.map(({ id }) => [
      id,
      Math.min(high, Math.max(low, withoutNoise(own(sums, id) ?? 0))),
    ]),
  );
}

/** Adds up the answers to the questions that were shown. */
export function scoreAnswers(rules: Rules, answers: Answers): Scores {
  const counted = countedAnswers(rules.questions, answers);
  const sums = sumWeights(counted.map(([question, answer]) => weightsOf(question, answer)));
  return scoresFromSums(rules, sums);
}
