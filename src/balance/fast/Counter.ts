import type { Rules } from '../../engine/rules.ts';
import { seededRandom } from '../../engine/random.ts';
import { knobsOf, withSetting, type Setting, type Step } from '../tune/knobs.ts';
import { Effects, rowLength } from './Effects.ts';
import { byRule, resultOf } from './ending.ts';
import { RuleMatcher } from './RuleMatcher.ts';
import { Simulator } from './Simulator.ts';
import { ThresholdProbe } from './ThresholdProbe.ts';
import { WeightProbe } from './WeightProbe.ts';

/** A question about random plays under a setting: where they end or, with `steps`, what each does. */
export interface Job {
  id: number;
  setting: Setting;
  steps?: readonly Step[];
}

/** Some random plays. The seed alone decides them, so any thread may count any block. */
export interface Block {
  seed: string;
  plays: number;
}

type Count = (block: Block) => Int32Array;

/** Does the tuner's counting, one block at a time. */
export class Counter {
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
  count({ id, setting, steps }: Job, block: Block): Int32Array {
    if (this.prepared?.id !== id) {
      const simulator = new Simulator(withSetting(this.original.rules, setting));
      const count: Count = steps
        ? surveyor(simulator, steps)
        : (each) => this.tally(simulator, each);
      this.prepared = { id, count };
    }
    return this.prepared.count(block);
  }

  private tally(simulator: Simulator, { seed, plays }: Block): Int32Array {
    const width = rowLength(simulator.rules.results.length);
    const counts = new Int32Array(2 * width + 2);
    const key = `${plays}/${seed}`;
    const known = this.ruled.get(key);
    const before = known ?? new Uint8Array(plays);
    const random = seededRandom(seed);
    const plan = simulator.board.firstPlan();
    for (let play = 0; play < plays; play++) {
      const ending = simulator.play(simulator.board.draw(plan, random));
      if (!known) before[play] = byRule(this.original.play(plan));
      counts[resultOf(ending)]!++;
      counts[width - 1]! += byRule(ending);
      counts[width + 2 + resultOf(ending)]! += byRule(ending);
      counts[width]! += +(byRule(ending) > before[play]!);
      counts[width + 1]! += +(byRule(ending) < before[play]!);
    }
    this.ruled.set(key, before);
    return counts;
  }
}

function surveyor(simulator: Simulator, steps: readonly Step[]): Count {
  const { rules, board, matcher } = simulator;
  const knobs = knobsOf(rules);
  const weights = new WeightProbe(simulator, knobs, steps);
  const thresholds =
    matcher instanceof RuleMatcher && steps.some(({ knob }) => knobs[knob]!.kind === 'threshold')
      ? new ThresholdProbe(matcher, knobs, steps)
      : undefined;
  return ({ seed, plays }) => {
    const effects = new Effects(steps.length, rules.results.length);
    const random = seededRandom(seed);
    const plan = board.firstPlan();
    for (let play = 0; play < plays; play++) {
      const ending = simulator.play(board.draw(plan, random));
      // Thresholds come first: they read the match that probing the weights overwrites.
      thresholds?.probe(ending, effects);
      weights.probe(ending, effects);
    }
    return effects.counts;
  };
}
