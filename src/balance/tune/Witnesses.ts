import type { Rules } from '../../engine/quiz.ts';
import { seededRandom } from '../../engine/random.ts';
import type { Plan } from '../fast/Board.ts';
import { resultOf } from '../fast/ending.ts';
import { randomPlayer, sample } from '../fast/players.ts';
import { Simulator } from '../fast/Simulator.ts';
import { findReach, searchBudget, type Reach } from '../reach/findReach.ts';
import { search } from '../reach/search.ts';
import { isBareFallback } from '../targets.ts';
import { withSetting, type Setting } from './knobs.ts';

/** A play for each result known to be reachable, so that no change cuts one off unnoticed. */
export class Witnesses {
  private readonly plans = new Map<number, Plan>();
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
    for (const plan of this.plans.values()) examples.set(simulator.play(plan), plan);
    const missing = new Map<number, Reach>();
    const reaches = findReach(simulator, examples, seed);
    rules.results.forEach((result, index) => {
      const reach = reaches[index];
      if (!reach || isBareFallback(rules, result)) return;
      if (reach.plan) this.add(index, reach.plan);
      else missing.set(index, reach);
    });
    return missing;
  }

  /** From now on, this result has to stay reachable. */
  add(result: number, plan: Plan): void {
    this.plans.set(result, plan);
  }

  /** Whether all can still be had under a setting. A share above 0 is proof enough. */
  survive(setting: Setting, shares: readonly number[] = []): boolean {
    const doubtful = [...this.plans].filter(([index]) => !shares[index]);
    if (doubtful.length === 0) return true;
    const simulator = new Simulator(withSetting(this.rules, setting));
    const budget = searchBudget(simulator, doubtful.length) / 5;
    return doubtful.every(([index, plan]) => {
      const result = simulator.rules.results[index];
      if (!result || resultOf(simulator.play(plan)) === index) return true;
      const random = seededRandom(`${this.seed}/keep/${index}`);
      const { witness } = search(simulator, result, budget, random, plan);
      if (witness) this.add(index, witness);
      return witness !== undefined;
    });
  }
}
