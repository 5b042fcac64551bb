import { own } from '../own.ts';
import { tolerance, withoutNoise } from '../precision.ts';
import type { ResultRule, Rules } from '../rules.ts';
import type { Cause } from './cause.ts';
import { outranks } from './outranks.ts';
import type { Ranges } from './ranges.ts';

/** Wider than any gap that the engine counts as a tie. */
const clearGap = 1e-3;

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
  for (const rival of rules.results) {
    if (rival === result || (own(best, rival.id) ?? 0) < (own(best, id) ?? 0) - tolerance) continue;
    const lead = withoutNoise(ranges.of({ of: 'sum', plus: [id], minus: rival.id })[1]);
    const canTie = lead > -clearGap;
    if (lead > 0 || (canTie && !outranks(rules, rival, result))) continue;
    return isUnvoted ? { type: 'no-votes' } : { type: 'always-outvoted', rival: rival.id, canTie };
  }
  return undefined;
}
