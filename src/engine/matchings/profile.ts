import type { Dimension, Scores } from '../dimension.ts';
import { own } from '../own.ts';
import type { ResultRule } from '../rules.ts';
import { leaders } from './leaders.ts';
import type { Matching } from './matching.ts';

/** How far some scores are from a result's profile, over the dimensions that it names. */
export function profileDistance(
  dimensions: readonly Dimension[],
  { profile = {} }: ResultRule,
  scores: Scores,
): number {
  let distance = 0;
  for (const { id, importance = 1, exponent = 2 } of dimensions) {
    const target = own(profile, id);
    if (target === undefined) continue;
    distance += importance * Math.abs((own(scores, id) ?? 0) - target) ** exponent;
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
