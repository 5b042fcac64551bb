import type { ResultRule } from '../../engine/rules.ts';
import { seededRandom } from '../../engine/random.ts';
import { rangesOf } from '../../engine/reach/ranges.ts';
import type { Plan } from '../fast/Board.ts';
import { endingOf, type Ending } from '../fast/ending.ts';
import { everyEnding } from '../fast/everyEnding.ts';
import type { Simulator } from '../fast/Simulator.ts';
import { isBareFallback } from '../targets.ts';
import { proofAgainst } from './proofs.ts';
import { sayFinding } from './sayFinding.ts';
import { search } from './search.ts';

/** Whether a result can be had. `impossible` is proved; `not-found` is only a failed search. */
export interface Reach {
  status: 'reached' | 'impossible' | 'not-found';
  plan?: Plan;
  /** Why there is no witness, or none that wins by the result's own rule. */
  reason?: string;
}

const mostWork = 400_000_000;

/** How many plays each of some searches may take. */
export function searchBudget({ cost }: Simulator, searches: number): number {
  return Math.max(60, Math.min(30_000, Math.floor(mostWork / cost / searches)));
}

/** Finds a witness for each result, or the reason that there is none. `seen` saves searching. */
export function findReach(
  simulator: Simulator,
  seen: ReadonlyMap<Ending, Plan>,
  seed: string,
  isWorthSearch: (result: ResultRule) => boolean = () => true,
): Reach[] {
  const { rules } = simulator;
  const ownEndings = rules.results.map((result, index) => {
    if (rules.matching === 'code') return endingOf(index, 'code');
    return endingOf(index, isBareFallback(rules, result) ? 'fallback' : 'rule');
  });
  const missing = ownEndings.filter((ending) => !seen.has(ending)).length;
  const all = missing > 0 ? everyEnding(simulator) : undefined;
  const known = all ?? seen;
  const ranges = rangesOf(rules);

  return rules.results.map((result, index): Reach => {
    const own = known.get(ownEndings[index] ?? -1);
    if (own) return { status: 'reached', plan: own };
    if (!isWorthSearch(result)) return { status: 'not-found' };
    const other = known.get(endingOf(index, 'nearest')) ?? known.get(endingOf(index, 'fallback'));
    const proof = proofAgainst(rules, result, ranges);
    if (proof && other) return { status: 'reached', plan: other, reason: proof.reason };
    if (proof && (proof.isTotal || all)) return { status: 'impossible', reason: proof.reason };

    const random = seededRandom(`${seed}/search/${result.id}`);
    const finding = search(simulator, result, searchBudget(simulator, missing), random);
    const plan = finding.witness ?? other;
    if (plan && simulator.play(plan) === ownEndings[index]) return { status: 'reached', plan };
    const reason = proof?.reason ?? sayFinding(simulator, result, finding);
    if (plan) return { status: 'reached', plan, reason };
    if (all) return { status: 'impossible', reason: `every possible play was tried; ${reason}` };
    return {
      status: 'not-found',
      reason: proof ? `${reason}; no play was found that gives it another way` : reason,
    };
  });
}
