import type { Rules } from '../../engine/rules.ts';
import { Circuit } from './Circuit.ts';
import { claimsOf, type Claims } from './claims.ts';
import { byRule, type Ending, type Matcher } from './ending.ts';

/** Matches by rules as the engine does, but keeps no evidence and allocates nothing. */
export class RuleMatcher implements Matcher {
  readonly circuit: Circuit;
  readonly claims: Claims;
  /** The results that can win by rule, the strongest first. */
  private readonly order: Int32Array;

  constructor(rules: Rules) {
    this.circuit = new Circuit(rules);
    this.claims = claimsOf(rules.results);
    const best = (result: number): number => this.claims.strengths[result]!.at(-1)!;
    this.order = Int32Array.from(rules.results.keys())
      .filter((result) => byRule(this.claims.endings[best(result)]!))
      .sort((a, b) => best(b) - best(a));
  }

  match(scores: Float64Array): Ending {
    const { circuit, order } = this;
    const { firstCondition } = circuit;
    const { strengths, endings } = this.claims;
    circuit.read(scores);
    // Most rules fail at their first condition, so nothing is counted until none has held.
    for (let index = 0; index < order.length; index++) {
      const result = order[index]!;
      const first = firstCondition[result]!;
      const end = firstCondition[result + 1]!;
      let condition = first;
      while (condition < end && circuit.holds(condition, -1)) condition++;
      if (condition === end) return endings[strengths[result]![end - first]!]!;
    }
    let best = 0;
    for (let result = 0; result < strengths.length; result++) {
      best = Math.max(best, strengths[result]![this.passed(result)]!);
    }
    return endings[best]!;
  }

  /** How many of a result's conditions hold for the scores last matched. */
  passed(result: number): number {
    const { circuit } = this;
    const end = circuit.firstCondition[result + 1]!;
    let count = 0;
    for (let condition = circuit.firstCondition[result]!; condition < end; condition++) {
      count += circuit.holds(condition, -1);
    }
    return count;
  }
}
