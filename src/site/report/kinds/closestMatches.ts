import type { Scores } from '../../../engine/dimension.ts';
import { leaders } from '../../../engine/matchings/leaders.ts';
import { profileDistance } from '../../../engine/matchings/profile.ts';
import { own } from '../../../engine/own.ts';
import type { Quiz, Result } from '../../../format/quiz.ts';
import { ownRangeOf } from '../../card/stats.ts';

/** How close some scores are to one result's profile. */
export interface Match {
  result: Result;
  /** From 0 to 100, to one decimal. It is 100 only for the profile itself. */
  percent: number;
  /** Whether no other is closer. */
  isLeading: boolean;
}

/**
 * Every result, in the order in which the engine would choose them. The root undoes the powers in a
 * distance, so that being a tenth of the way along every axis from a profile is about 90%.
 */
export function closestMatches(quiz: Quiz, scores: Scores): Match[] {
  const { dimensions, results } = quiz;
  const named = dimensions.filter(({ id }) =>
    results.some(({ profile = {} }) => own(profile, id) !== undefined),
  );
  const furthest = named.reduce((sum, dimension) => {
    const [low, high] = ownRangeOf(quiz, dimension) ?? quiz.statRange;
    return sum + (dimension.importance ?? 1) * (high - low) ** (dimension.exponent ?? 2);
  }, 0);
  const power = named.reduce((sum, { exponent = 2 }) => sum + exponent, 0) / named.length;
  const distances = new Map(
    results.map((each) => [each, profileDistance(dimensions, each, scores)]),
  );
  const distanceOf = (result: Result): number => distances.get(result) ?? 0;
  const first = leaders(results, distanceOf);
  const others = results
    .filter((result) => !first.includes(result))
    .sort((a, b) => distanceOf(a) - distanceOf(b));
  return [...first, ...others].map((result) => {
    const gap = Math.min(1, distanceOf(result) / (furthest || 1)) ** (1 / power);
    const percent = Math.min(gap > 0 ? 99.9 : 100, Math.round(1000 * (1 - gap)) / 10);
    return { result, percent, isLeading: first.includes(result) };
  });
}
