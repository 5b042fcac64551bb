import type { Rules } from '../../../engine/rules.ts';
import { seededRandom } from '../../../engine/random.ts';
import { parametersOf, withValues, type ParameterValues, type Step } from '../parameters.ts';
import { StepEffectCounts, rowLength } from './StepEffectCounts.ts';
import { byRule, resultOf } from '../../simulation/packedOutcome.ts';
import { ProfileMatcher } from '../../simulation/ProfileMatcher.ts';
import { RuleMatcher } from '../../simulation/RuleMatcher.ts';
import { Simulator } from '../../simulation/Simulator.ts';
import { ProfileSensitivity } from './ProfileSensitivity.ts';
import { ThresholdSensitivity } from './ThresholdSensitivity.ts';
import { WeightSensitivity } from './WeightSensitivity.ts';

/** What to count under some parameter values: the outcomes or, with `steps`, the effect of each. */
export interface Job {
  id: number;
  values: ParameterValues;
  steps?: readonly Step[];
}

/** Some random plays. The seed alone decides them, so any thread may count any block. */
export interface Block {
  seed: string;
  plays: number;
}

type Count = (block: Block) => Int32Array;

/** Counts the outcomes of random plays for the tuner, one block at a time, on one thread. */
export class OutcomeCounter {
  private readonly original: Simulator;
  /** For each block, which plays end by a rule with the author's numbers. */
  private readonly ruled = new Map<string, Uint8Array>();
  private prepared?: { id: number; count: Count };

  constructor(rules: Rules) {
    this.original = new Simulator(rules);
  }

  /**
   * A row for each step. Without steps: one row, the plays that rules gained and lost, and each
   * result's wins by rule.
   */
  count({ id, values, steps }: Job, block: Block): Int32Array {
    if (this.prepared?.id !== id) {
      const simulator = new Simulator(withValues(this.original.rules, values));
      const count: Count = steps
        ? effectCounter(simulator, steps)
        : (each) => this.countOutcomes(simulator, each);
      this.prepared = { id, count };
    }
    return this.prepared.count(block);
  }

  private countOutcomes(simulator: Simulator, { seed, plays }: Block): Int32Array {
    const width = rowLength(simulator.rules.results.length);
    const counts = new Int32Array(2 * width + 2);
    const key = `${plays}/${seed}`;
    const known = this.ruled.get(key);
    const before = known ?? new Uint8Array(plays);
    const random = seededRandom(seed);
    const plan = simulator.answerTable.firstPlan();
    for (let play = 0; play < plays; play++) {
      const outcome = simulator.play(simulator.answerTable.draw(plan, random));
      if (!known) before[play] = byRule(this.original.play(plan));
      counts[resultOf(outcome)]!++;
      counts[width - 1]! += byRule(outcome);
      counts[width + 2 + resultOf(outcome)]! += byRule(outcome);
      counts[width]! += +(byRule(outcome) > before[play]!);
      counts[width + 1]! += +(byRule(outcome) < before[play]!);
    }
    this.ruled.set(key, before);
    return counts;
  }
}

function effectCounter(simulator: Simulator, steps: readonly Step[]): Count {
  const { rules, answerTable, matcher } = simulator;
  const parameters = parametersOf(rules);
  const weights = new WeightSensitivity(simulator, parameters, steps);
  const thresholds =
    matcher instanceof RuleMatcher &&
    steps.some(({ parameter }) => parameters[parameter]!.kind === 'threshold')
      ? new ThresholdSensitivity(matcher, parameters, steps)
      : undefined;
  const profiles =
    matcher instanceof ProfileMatcher
      ? new ProfileSensitivity(simulator, matcher, parameters, steps)
      : undefined;
  return ({ seed, plays }) => {
    const effects = new StepEffectCounts(steps.length, rules.results.length);
    const random = seededRandom(seed);
    const plan = answerTable.firstPlan();
    for (let play = 0; play < plays; play++) {
      const outcome = simulator.play(answerTable.draw(plan, random));
      // Weights come last: measuring them overwrites the match that the others read.
      profiles?.recordEffects(outcome, effects);
      thresholds?.recordEffects(outcome, effects);
      weights.recordEffects(outcome, effects);
    }
    return effects.counts;
  };
}
