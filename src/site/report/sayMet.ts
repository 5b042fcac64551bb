import { boundOf, type Check } from '../../engine/conditions.ts';
import type { Dimension, Scores } from '../../engine/dimension.ts';
import type { Quiz } from '../../format/quiz.ts';
import { rankScores } from '../../engine/rankedScores.ts';
import type { Say } from '../../words/say.ts';
import { sayCheck } from '../../words/sayCheck.ts';
import { dimensionsRead, scoring, tieBehind } from './ties.ts';

const labelsOf = (dimensions: Dimension[]): string[] => dimensions.map(({ label }) => label);

/** Says that some dimensions share a score. */
export function sayTie(say: Say, tied: Dimension[], scores: Scores): string {
  return say('tie.scores', {
    dims: labelsOf(tied),
    score: rankScores(tied, scores).scoreAtRank(1),
  });
}

/** Says how a tie settled a test of rank, if one did. */
export function sayTiedRank(
  quiz: Quiz,
  say: Say,
  checked: Check,
  scores: Scores,
): string | undefined {
  const { condition, actual = 0 } = checked;
  const tied = tieBehind(quiz, checked, scores);
  const tested = tied.find(({ id }) => 'dim' in condition && id === condition.dim);
  if (!tested) return undefined;
  const score = rankScores(tied, scores).score(tested.id);
  return say('tie.rank', { dims: labelsOf(tied), score, dim: tested.label, rank: actual });
}

/** A test that passed, as a fact that names its dimensions and calls a tie a tie. */
export function sayMet(quiz: Quiz, say: Say, checked: Check, scores: Scores): string {
  const { condition, actual } = checked;
  if ('of' in condition) return condition.type;
  const { measure } = boundOf(condition);
  const ranking = rankScores(quiz.dimensions, scores);
  const read = dimensionsRead(quiz, measure);
  const atRank = (rank: number): Dimension[] => scoring(quiz, scores, ranking.scoreAtRank(rank));

  const isPair = measure.of === 'gap' || condition.type === 'diff_greater';
  const [only] = read.length === 1 && (isPair || measure.of !== 'sum') ? read : [];
  if (only) return say('result.only', { dim: only.label, actual: ranking.score(only.id) });
  if (actual === 0 && isPair) return sayTie(say, read, scores);
  if (actual === 0 && (measure.of === 'lead' || measure.of === 'spread'))
    return sayTie(say, atRank(1), scores);
  return (
    sayTiedRank(quiz, say, checked, scores) ??
    sayCheck(say, quiz.dimensions, 'met', checked, {
      dims: labelsOf(read),
      first: labelsOf(atRank(1)),
      second: labelsOf(atRank(2)),
      last: labelsOf(atRank(quiz.dimensions.length)),
    })
  );
}
