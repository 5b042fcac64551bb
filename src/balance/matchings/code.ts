import { sidesOf } from '../../engine/code.ts';
import { own } from '../../engine/own.ts';
import { CodeMatcher } from '../simulation/CodeMatcher.ts';
import { sum } from '../sum.ts';
import { tieDistance, type MatchingModel } from './matchingModel.ts';

/** Simulates and searches a quiz whose dimensions spell a code. */
export const codeModel: MatchingModel = {
  matcher: (rules) => new CodeMatcher(rules),
  intendedVia: () => 'code',
  proofAgainst({ dimensions }, result, ranges) {
    const sides = sidesOf(dimensions, result.id);
    if (!sides) return { cause: { type: 'not-a-code' }, isTotal: true };
    for (const [dimension, side] of sides) {
      const [least, most] = ranges.of({ of: 'sum', plus: [dimension] });
      if (side > 0 ? most > 0 : least <= 0) continue;
      return { cause: { type: 'pole-out-of-range', dimension, side }, isTotal: true };
    }
    return undefined;
  },
  distanceTo({ dimensions }, result, scores) {
    const score = (id: string): number => own(scores, id) ?? 0;
    const sides = sidesOf(dimensions, result.id) ?? [];
    const wrong = sides.filter(([id, side]) => score(id) > 0 !== side > 0);
    return sum(wrong.map(([id]) => Math.abs(score(id)) + tieDistance));
  },
  causeOfMiss: (_rules, _result, { winner }) => ({ type: 'closest-play-spells', code: winner }),
};
