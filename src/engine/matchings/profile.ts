import type { Dimension, Scores } from '../dimension.ts';
import { own } from '../own.ts';
import type { ResultRule } from '../rules.ts';
import { leaders } from './leaders.ts';
import type { Matching } from './matching.ts';

/** What the gap between a score and a profile's number adds to a distance. No number, no gap. */
export function gapCost(
  { importance = 1, exponent = 2 }: Dimension,
  target: number | undefined,
  score: number,
): number {
  return target === undefined ? 0 : importance * Math.abs(score - target) ** exponent;
}

/** How far some scores are from a result's profile, over the dimensions that it names. */
export function profileDistance(
  dimensions: readonly Dimension[],
  { profile = {} }: ResultRule,
  scores: Scores,
): number {
  let distance = 0;
  for (const dimension of dimensions) {
    distance += gapCost(dimension, own(profile, dimension.id), own(scores, dimension.id) ?? 0);
  }
  return distance;
}

/** Each result has a profile of scores, and the closest wins. */
export const profileMatching: Matching = {
  vias: ['profile'],
  needsDimensions: true,
  hasResults: true,
  choose({ dimensions, results }, scores) {
    const [winner] = leaders(results, (result) => profileDistance(dimensions, result, scores));
    return winner ? { result: winner.id, via: 'profile' } : { result: null, via: null };
  },
};
