import type { Scores } from '../../engine/dimension.ts';
import { matchingOf } from '../../engine/matchings/all.ts';
import { withoutNoise } from '../../engine/precision.ts';
import type { Quiz } from '../../format/quiz.ts';

/** In a link's scores, the key of all the points that went to results left out. No id is empty. */
export const otherVotes = '';

/** A votes quiz of up to this many results keeps every score in its links. */
const mostWhole = 12;
const mostKept = 6;

/** The scores that a link carries. Of many results' votes it keeps the leading few, and the sum of the rest. */
export function linkedScores(quiz: Quiz, resultId: string, scores: Scores): Scores {
  if (!matchingOf(quiz).scoresResults || quiz.results.length <= mostWhole) return scores;
  const ranked = Object.entries(scores)
    .filter(([id, score]) => score > 0 || id === resultId)
    .sort(
      ([a, first], [b, second]) =>
        Number(b === resultId) - Number(a === resultId) || second - first,
    );
  const rest = withoutNoise(ranked.slice(mostKept).reduce((sum, [, score]) => sum + score, 0));
  return {
    ...Object.fromEntries(ranked.slice(0, mostKept)),
    ...(rest > 0 && { [otherVotes]: rest }),
  };
}
