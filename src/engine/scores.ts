import { countedAnswers } from './branching.ts';
import { midpointOf, type Dimension, type Range, type Scores } from './dimension.ts';
import { own } from './own.ts';
import { contributionRange, percentBetween } from './percent.ts';
import { withoutNoise } from './precision.ts';
import { sumWeights, weightsOf, type Answers, type Weights } from './question.ts';
import type { Rules } from './rules.ts';

/** The range that a dimension's score is kept in. */
function clampOf({ scoreRange }: Rules, { percent }: Dimension): Range {
  return percent ? [0, 100] : (scoreRange ?? [-Infinity, Infinity]);
}

/** Makes scores of some numbers: one for every dimension, each kept in its range. */
export function scoresFromSums(rules: Rules, sums: Weights): Scores {
  return Object.fromEntries(
    rules.dimensions.map((dimension) => {
      const [low, high] = clampOf(rules, dimension);
      const sum = withoutNoise(own(sums, dimension.id) ?? midpointOf(dimension));
      return [dimension.id, Math.min(high, Math.max(low, sum))];
    }),
  );
}

/** Adds up the answers to the questions that were shown. */
export function scoreAnswers(rules: Rules, answers: Answers): Scores {
  const counted = countedAnswers(rules.questions, answers);
  const sums = sumWeights(counted.map(([question, answer]) => weightsOf(question, answer)));
  const percents = rules.dimensions
    .filter(({ percent }) => percent)
    .map(({ id }) => {
      let [lowest, highest] = [0, 0];
      for (const [question] of counted) {
        const [least, most] = contributionRange(question, id);
        lowest += least;
        highest += most;
      }
      return [id, percentBetween(own(sums, id) ?? 0, lowest, highest)] as const;
    });
  return scoresFromSums(rules, { ...sums, ...Object.fromEntries(percents) });
}
