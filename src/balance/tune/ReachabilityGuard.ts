import type { Rules } from '../../engine/rules.ts';
import { seededRandom } from '../../engine/random.ts';
import { bandsInRange } from '../../engine/reach/bandsInRange.ts';
import { rangesOf } from '../../engine/reach/ranges.ts';
import type { AnswerPlan } from '../simulation/AnswerTable.ts';
import { byRule, resultOf, type PackedOutcome } from '../simulation/packedOutcome.ts';
import { randomPlayer } from '../simulation/simulatedPlayers.ts';
import { sample } from '../simulation/sample.ts';
import { Simulator } from '../simulation/Simulator.ts';
import { findWitnesses, searchBudget, type Reach } from '../reach/findWitnesses.ts';
import { searchForWitness } from '../reach/searchForWitness.ts';
import { isBareFallback } from '../targetShares.ts';
import type { Estimate } from './ShareEstimator.ts';
import { withValues, type ParameterValues } from './parameters.ts';

/**
 * Keeps a witness (answers that reach it) for each reachable result, so that the tuner can refuse
 * a change that would make the result unreachable or its rule impossible, or put a band out of range.
 */
export class ReachabilityGuard {
  private readonly known = new Map<number, { plan: AnswerPlan; isByRule: boolean }>();
  private readonly rules: Rules;
  private readonly seed: string;

  constructor(rules: Rules, seed: string) {
    this.rules = rules;
    this.seed = seed;
  }

  /** Searches in full, and gives the results that lack a witness. A bare fallback needs none. */
  missing(values: ParameterValues): Map<number, Reach> {
    const { rules, seed } = this;
    const simulator = new Simulator(withValues(rules, values));
    const player = randomPlayer(simulator, seededRandom(`${seed}/reach`));
    const { examples } = sample(simulator, player, searchBudget(simulator, 1));
    for (const { plan } of this.known.values()) examples.set(simulator.play(plan), plan);
    const missing = new Map<number, Reach>();
    const reaches = findWitnesses(
      simulator,
      examples,
      seed,
      (each) => !isBareFallback(rules, each),
    );
    rules.results.forEach((result, index) => {
      const reach = reaches[index];
      if (!reach || isBareFallback(rules, result)) return;
      if (reach.plan) this.add(simulator.play(reach.plan), reach.plan);
      else missing.set(index, reach);
    });
    return missing;
  }

  /** From now on, this result has to stay reachable: by its own rule, if this is. */
  add(outcome: PackedOutcome, plan: AnswerPlan): void {
    this.known.set(resultOf(outcome), { plan, isByRule: byRule(outcome) > 0 });
  }

  /** Whether each result, or just one, can still be reached. A share above 0 proves it. */
  isKept(values: ParameterValues, proof: { estimate?: Estimate; only?: number } = {}): boolean {
    const { estimate, only } = proof;
    if (only === undefined && !this.keepsBands(values)) return false;
    const doubtful = [...this.known].filter(
      ([index, { isByRule }]) =>
        index === (only ?? index) && !(isByRule ? estimate?.ruleShares : estimate?.shares)?.[index],
    );
    if (doubtful.length === 0) return true;
    const simulator = new Simulator(withValues(this.rules, values));
    const budget = searchBudget(simulator, doubtful.length) / 5;
    return doubtful.every(([index, witness]) => {
      const willDo = (plan: AnswerPlan): boolean => {
        const outcome = simulator.play(plan);
        return resultOf(outcome) === index && byRule(outcome) >= +witness.isByRule;
      };
      const result = simulator.rules.results[index];
      if (!result || willDo(witness.plan)) return true;
      const random = seededRandom(`${this.seed}/keep/${index}`);
      const plan = searchForWitness(simulator, result, budget, random, witness.plan).witness;
      if (!plan || !willDo(plan)) return false;
      witness.plan = plan;
      return true;
    });
  }

  private keepsBands(values: ParameterValues): boolean {
    const { rules } = this;
    // A percent dimension has the same range under any weights.
    const banded = rules.dimensions.filter(({ bands, percent }) => bands && !percent);
    if (banded.length === 0) return true;
    const [before, after] = [rangesOf(rules), rangesOf(withValues(rules, values))];
    return banded.every((dimension) => {
      const kept = bandsInRange(dimension, after);
      return bandsInRange(dimension, before).every((band) => kept.includes(band));
    });
  }
}
