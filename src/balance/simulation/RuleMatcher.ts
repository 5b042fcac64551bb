import type { Rules } from '../../engine/rules.ts';
import { CompiledConditions } from './CompiledConditions.ts';
import { precedenceOf, type Precedence } from './resultPrecedence.ts';
import { byRule, resultOf, type PackedOutcome } from './packedOutcome.ts';
import type { Matcher } from './Matcher.ts';

/** Matches by rules as the engine does, but keeps no evidence and allocates nothing. */
export class RuleMatcher implements Matcher {
  readonly cost: number;
  readonly compiled: CompiledConditions;
  readonly precedence: Precedence;
  /** The results that can win by rule, the strongest first. */
  private readonly order: Int32Array;
  /** By result, how many of its conditions hold. */
  private readonly counts: Int32Array;
  private readonly rules: Rules;
  private reversed?: RuleMatcher;

  constructor(rules: Rules) {
    this.rules = rules;
    this.cost = rules.results.reduce(
      (sum, { conditions }) => sum + conditions.length,
      rules.dimensions.length * (rules.dimensions.length + 1),
    );
    this.counts = new Int32Array(rules.results.length);
    this.compiled = new CompiledConditions(rules);
    this.precedence = precedenceOf(rules.results);
    const best = (result: number): number => this.precedence.strengths[result]!.at(-1)!;
    this.order = Int32Array.from(rules.results.keys())
      .filter((result) => byRule(this.precedence.outcomes[best(result)]!))
      .sort((a, b) => best(b) - best(a));
  }

  match(scores: Float64Array): PackedOutcome {
    const { compiled, order } = this;
    const { strengths, outcomes } = this.precedence;
    compiled.read(scores);
    // Most rules fail at their first condition, so nothing is counted until none has held.
    for (let index = 0; index < order.length; index++) {
      const result = order[index]!;
      if (this.ruleHolds(result))
        return outcomes[strengths[result]![strengths[result]!.length - 1]!]!;
    }
    const { counts } = this;
    compiled.countHeld(counts);
    let best = 0;
    for (let result = 0; result < strengths.length; result++) {
      best = Math.max(best, strengths[result]![counts[result]!]!);
    }
    return outcomes[best]!;
  }

  ruleHolds(result: number): boolean {
    const { compiled } = this;
    const end = compiled.firstCondition[result + 1]!;
    let condition = compiled.firstCondition[result]!;
    while (condition < end && compiled.holds(condition, -1)) condition++;
    return condition === end;
  }

  /** File order breaks ties of scores and of rules, so a tie decides if the reverse order differs. */
  isTie(scores: Float64Array): boolean {
    const { dimensions, results } = this.rules;
    this.reversed ??= new RuleMatcher({
      ...this.rules,
      dimensions: dimensions.toReversed(),
      results: results.toReversed(),
    });
    const other = this.reversed.rules.results[resultOf(this.reversed.match(scores.toReversed()))];
    return other !== results[resultOf(this.match(scores))];
  }
}
