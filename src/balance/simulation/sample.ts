import { sum } from '../sum.ts';
import type { AnswerPlan } from './AnswerTable.ts';
import { firstOutcomeOf, type PackedOutcome } from './packedOutcome.ts';
import type { Player } from './Player.ts';
import type { Simulator } from './Simulator.ts';

/** How often each outcome came up, and the first plan that led to it. */
export interface Sample {
  counts: Float64Array;
  examples: Map<PackedOutcome, AnswerPlan>;
}

/** Plays a quiz many times. */
export function sample(simulator: Simulator, player: Player, plays: number): Sample {
  const counts = new Float64Array(firstOutcomeOf(simulator.rules.results.length + 1));
  const examples = new Map<PackedOutcome, AnswerPlan>();
  const plan = simulator.answerTable.firstPlan();
  for (let play = 0; play < plays; play++) {
    const outcome = simulator.play(player(plan));
    if (counts[outcome]!++ === 0) examples.set(outcome, plan.slice());
  }
  return { counts, examples };
}

/** How many plays of a sample a result won, in any way. */
export function winsOf({ counts }: Pick<Sample, 'counts'>, result: number): number {
  return sum(counts.subarray(firstOutcomeOf(result), firstOutcomeOf(result + 1)));
}
