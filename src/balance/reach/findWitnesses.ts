import type { ResultRule } from '../../engine/rules.ts';
import { seededRandom } from '../../engine/random.ts';
import type { Cause } from '../../engine/reach/cause.ts';
import { rangesOf, type Ranges } from '../../engine/reach/ranges.ts';
import type { AnswerPlan } from '../simulation/AnswerTable.ts';
import { packOutcome, resultOf, type PackedOutcome } from '../simulation/packedOutcome.ts';
import { playForEveryOutcome } from '../simulation/playForEveryOutcome.ts';
import type { Simulator } from '../simulation/Simulator.ts';
import { matchingModels } from '../matchings/all.ts';
import { searchForWitness, type SearchResult } from './searchForWitness.ts';

/** Whether a result can be had. `impossible` is proved; `not-found` is only a failed search. */
export interface Reach {
  status: 'reached' | 'impossible' | 'not-found';
  plan?: AnswerPlan;
  /** Why there is no witness, or none that wins by the result's own rule. */
  cause?: Cause;
}

const mostWork = 400_000_000;

/** How many plays each of some searches may take. */
export function searchBudget({ cost, scores }: Simulator, searches: number): number {
  // A search also names each score of each play, which outweighs the play in a wide quiz.
  const work = Math.max(cost, 40 * scores.length);
  return Math.max(60, Math.min(30_000, Math.floor(mostWork / work / searches)));
}

function causeOfMiss(
  simulator: Simulator,
  result: ResultRule,
  found: SearchResult,
  ranges: Ranges,
): Cause {
  const { rules } = simulator;
  const idOf = (index: number): string => rules.results[index]?.id ?? '';
  const winner = idOf(resultOf(simulator.play(found.closest)));
  return matchingModels[rules.matching].causeOfMiss(rules, result, {
    scores: simulator.namedScores(),
    winner,
    outrankedBy: [...found.outrankedBy].map(idOf),
    ranges,
  });
}

/**
 * Finds a witness for each result, which is a set of answers that reaches it, or the cause of there
 * being none. Outcomes that a sample has already `seen` need no search.
 */
export function findWitnesses(
  simulator: Simulator,
  seen: ReadonlyMap<PackedOutcome, AnswerPlan>,
  seed: string,
  isWorthSearch: (result: ResultRule) => boolean = () => true,
): Reach[] {
  const { rules } = simulator;
  const model = matchingModels[rules.matching];
  const intendedOutcomes = rules.results.map((result, index) =>
    packOutcome(index, model.intendedVia(rules, result)),
  );
  const missing = intendedOutcomes.filter((outcome) => !seen.has(outcome)).length;
  const all = missing > 0 ? playForEveryOutcome(simulator) : undefined;
  const known = all ?? seen;
  const ranges = rangesOf(rules);

  return rules.results.map((result, index): Reach => {
    const own = known.get(intendedOutcomes[index] ?? -1);
    if (own) return { status: 'reached', plan: own };
    if (!isWorthSearch(result)) return { status: 'not-found' };
    const other =
      known.get(packOutcome(index, 'nearest')) ?? known.get(packOutcome(index, 'fallback'));
    const proof = model.proofAgainst(rules, result, ranges);
    if (proof && other) return { status: 'reached', plan: other, cause: proof.cause };
    if (proof && (proof.isTotal || all)) return { status: 'impossible', cause: proof.cause };

    const random = seededRandom(`${seed}/search/${result.id}`);
    const found = searchForWitness(simulator, result, searchBudget(simulator, missing), random);
    const plan = found.witness ?? other;
    if (plan && simulator.play(plan) === intendedOutcomes[index])
      return { status: 'reached', plan };
    const cause = proof?.cause ?? causeOfMiss(simulator, result, found, ranges);
    if (plan) return { status: 'reached', plan, cause };
    if (all) return { status: 'impossible', cause: { type: 'every-play-tried', cause } };
    return { status: 'not-found', cause: proof ? { type: 'no-other-way-found', cause } : cause };
  });
}
