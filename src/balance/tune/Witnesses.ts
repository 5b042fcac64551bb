import type { Rules } from '../../engine/rules.ts';
import { seededRandom } from '../../engine/random.ts';
import type { Plan } from '../fast/Board.ts';
import { byRule, resultOf, type Ending } from '../fast/ending.ts';
import { randomPlayer, sample } from '../fast/players.ts';
import { Simulator } from '../fast/Simulator.ts';
import { findReach, searchBudget, type Reach } from '../reach/findReach.ts';
import { search } from '../reach/search.ts';
import { isBareFallback } from '../targets.ts';
import type { Tally } from './Census.ts';
import { withSetting, type Setting } from './knobs.ts';

/**
 * A play for each result known to be reachable, so that no change cuts one off, or balances a
 * result by making its rule one that never holds.
 */
export class Witnesses {
  private readonly known = new Map<number, { plan: Plan; isByRule: boolean }>();
  private readonly rules: Rules;
  private readonly seed: string;

  constructor(rules: Rules, seed: string) {
    this.rules = rules;
    this.seed = seed;
  }

  /** Searches in full, and gives the results that lack a witness. A bare fallback needs none. */
  missing(setting: Setting): Map<number, Reach> {
    const { rules, seed } = this;
    const simulator = new Simulator(withSetting(rules, setting));
    const player = randomPlayer(simulator, seededRandom(`${seed}/reach`));
    const { examples } = sample(simulator, player, searchBudget(simulator, 1));
    for (const { plan } of this.known.values()) examples.set(simulator.play(plan), plan);
    const missing = new Map<number, Reach>();
    const reaches = findReach(simulator, examples, seed, (each) => !isBareFallback(rules, each));
    rules.results.forEach((result, index) => {
      const reach = reaches[index];
      if (!reach || isBareFallback(rules, result)) return;
      if (reach.plan) this.add(simulator.play(reach.plan), reach.plan);
      else missing.set(index, reach);
    });
    return missing;
  }

  /** From now on, this result has to stay reachable: by its own rule, if this is. */
  add(ending: Ending, plan: Plan): void {
    this.known.set(resultOf(ending), { plan, isByRule: byRule(ending) > 0 });
  }

  /** Whether each result, or just one, can still be had. A share in a tally is proof enough. */
  survive(setting: Setting, proof: { tally?: Tally; only?: number } = {}): boolean {
    const { tally, only } = proof;
    const doubtful = [...this.known].filter(
      ([index, { isByRule }]) =>
        index === (only ?? index) && !(isByRule ? tally?.ruleShares : tally?.shares)?.[index],
    );
    if (doubtful.length === 0) return true;
    const simulator = new Simulator(withSetting(this.rules, setting));
    const budget = searchBudget(simulator, doubtful.length) / 5;
    return doubtful.every(([index, witness]) => {
      const willDo = (plan: Plan): boolean => {
        const ending = simulator.play(plan);
        return resultOf(ending) === index && byRule(ending) >= +witness.isByRule;
      };
      const result = simulator.rules.results[index];
      if (!result || willDo(witness.plan)) return true;
      const random = seededRandom(`${this.seed}/keep/${index}`);
      const plan = search(simulator, result, budget, random, witness.plan).witness;
      if (!plan || !willDo(plan)) return false;
      witness.plan = plan;
      return true;
    });
  }
}
