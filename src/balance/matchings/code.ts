import { sidesOf } from '../../engine/code.ts';
import { midpointOf, type Dimension } from '../../engine/dimension.ts';
import { own } from '../../engine/own.ts';
import { withoutNoise } from '../../engine/precision.ts';
import { CodeMatcher } from '../simulation/CodeMatcher.ts';
import { sum } from '../sum.ts';
import { tieDistance, type MatchingModel } from './matchingModel.ts';

function midpointIn(dimensions: readonly Dimension[], id: string): number {
  const dimension = dimensions.find((each) => each.id === id);
  return dimension ? midpointOf(dimension) : 0;
}

/** Simulates and searches a quiz whose dimensions spell a code. */
export const codeModel: MatchingModel = {
  matcher: (rules) => new CodeMatcher(rules),
  intendedVia: () => 'code',
  proofAgainst({ dimensions }, result, ranges) {
    const sides = sidesOf(dimensions, result.id);
    if (!sides) return { cause: { type: 'not-a-code' }, isTotal: true };
    for (const [dimension, side] of sides) {
      const [least, most] = ranges.of({ of: 'sum', plus: [dimension] });
      const midpoint = midpointIn(dimensions, dimension);
      if (side > 0 ? most > midpoint : withoutNoise(least) <= midpoint) continue;
      return { cause: { type: 'pole-out-of-range', dimension, side }, isTotal: true };
    }
    return undefined;
  },
  distanceTo({ dimensions }, result, scores) {
    const score = (id: string): number => (own(scores, id) ?? 0) - midpointIn(dimensions, id);
    const sides = sidesOf(dimensions, result.id) ?? [];
    const wrong = sides.filter(([id, side]) => score(id) > 0 !== side > 0);
    return sum(wrong.map(([id]) => Math.abs(score(id)) + tieDistance));
  },
  causeOfMiss: (_rules, _result, { winner }) => ({ type: 'closest-play-spells', code: winner }),
};
