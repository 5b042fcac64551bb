import { own } from '../own.ts';
import { tolerance, withoutNoise } from '../precision.ts';
import type { ResultRule, Rules } from '../rules.ts';
import type { Cause } from './cause.ts';
import { outranks } from './outranks.ts';
import type { Ranges } from './ranges.ts';

/** Wider than any gap that the engine counts as a tie. */
const clearGap = 1e-3;

/** Each comparison of two results reads every answer, so a large quiz tries only the likeliest. */
const mostComparisons = 2000;

/** Looks for proof that a result never has the most points. Finding none does not prove it can. */
export function votesObstacle(rules: Rules, result: ResultRule, ranges: Ranges): Cause | undefined {
  const { id } = result;
  const [, most] = ranges.of({ of: 'sum', plus: [id] });
  const isUnvoted = ranges.unclamped(id).every((end) => end === 0);
  // A winner has at least the average.
  if (most < ranges.of({ of: 'total' })[0] / rules.results.length - clearGap) {
    return isUnvoted ? { type: 'no-votes' } : { type: 'too-few-votes', most: withoutNoise(most) };
  }
  const best = ranges.sumsFavouring(id);
  const pointsOf = (each: ResultRule): number => own(best, each.id) ?? 0;
  const rivals = rules.results
    .filter((each) => each !== result && pointsOf(each) >= pointsOf(result) - tolerance)
    .sort((a, b) => pointsOf(b) - pointsOf(a))
    .slice(0, Math.ceil(mostComparisons / rules.results.length));
  for (const rival of rivals) {
    const lead = withoutNoise(ranges.of({ of: 'sum', plus: [id], minus: rival.id })[1]);
    const canTie = lead > -clearGap;
    if (lead > 0 || (canTie && !outranks(rules, rival, result))) continue;
    return isUnvoted ? { type: 'no-votes' } : { type: 'always-outvoted', rival: rival.id, canTie };
  }
  return undefined;
}
