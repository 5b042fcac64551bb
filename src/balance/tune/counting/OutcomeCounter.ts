import type { Rules } from '../../../engine/rules.ts';
import type { Crowd } from '../crowd.ts';
import { parametersOf, withValues, type ParameterValues, type Step } from '../parameters.ts';
import { StepEffectCounts, rowLength } from './StepEffectCounts.ts';
import { byRule, resultOf, type PackedOutcome } from '../../simulation/packedOutcome.ts';
import { ProfileMatcher } from '../../simulation/ProfileMatcher.ts';
import { RuleMatcher } from '../../simulation/RuleMatcher.ts';
import { Simulator } from '../../simulation/Simulator.ts';
import { CutSensitivity } from './CutSensitivity.ts';
import { answerChanger, playerOf, type Block } from './plays.ts';
import { ProfileSensitivity } from './ProfileSensitivity.ts';
import { RuleRematcher } from './RuleRematcher.ts';
import { ThresholdSensitivity } from './ThresholdSensitivity.ts';
import { WeightSensitivity } from './WeightSensitivity.ts';

/** What to count under some parameter values: the outcomes or, with `steps`, the effect of each. */
export interface Job {
  id: number;
  values: ParameterValues;
  steps?: readonly Step[];
  /** Whether to play each play again with one answer changed. */
  changesAnswers?: boolean;
}

type Count = (block: Block) => Int32Array;

/** Counts the outcomes of plays for the tuner, one block at a time, on one thread. */
export class OutcomeCounter {
  private readonly original: Simulator;
  /** For each block, which plays end by a rule with the author's numbers. */
  private readonly ruled = new Map<string, Uint8Array>();
  private readonly crowd: Crowd | undefined;
  private prepared?: { id: number; count: Count };

  constructor(rules: Rules, crowd?: Crowd) {
    this.crowd = crowd;
    this.original = new Simulator(rules, crowd?.extraAnswers);
  }

  /**
   * A row for each step. Without steps: one row, the plays that rules gained and lost, those that
   * had an answer changed, and each result's wins by rule.
   */
  count({ id, values, steps, changesAnswers = false }: Job, block: Block): Int32Array {
    if (this.prepared?.id !== id) {
      const simulator = new Simulator(
        withValues(this.original.rules, values),
        this.crowd?.extraAnswers,
      );
      const count: Count = steps
        ? effectCounter(simulator, steps, changesAnswers, this.crowd)
        : (each) => this.countOutcomes(simulator, each, changesAnswers);
      this.prepared = { id, count };
    }
    return this.prepared.count(block);
  }

  private countOutcomes(simulator: Simulator, block: Block, changesAnswers: boolean): Int32Array {
    const { seed, plays } = block;
    const width = rowLength(simulator.rules.results.length);
    const counts = new Int32Array(2 * width + 2);
    const key = `${plays}/${seed}`;
    const known = this.ruled.get(key);
    const before = known ?? new Uint8Array(plays);
    const player = playerOf(simulator.answerTable, block, this.crowd);
    const changeAnswer = answerChanger(simulator.answerTable, block);
    const plan = simulator.answerTable.firstPlan();
    for (let play = 0; play < plays; play++) {
      const outcome = simulator.play(player(plan));
      if (!known) before[play] = byRule(this.original.play(plan));
      counts[resultOf(outcome)]!++;
      counts[width - 1]! += byRule(outcome);
      counts[width + 3 + resultOf(outcome)]! += byRule(outcome);
      counts[width]! += +(byRule(outcome) > before[play]!);
      counts[width + 1]! += +(byRule(outcome) < before[play]!);
      if (!changesAnswers || !changeAnswer(plan)) continue;
      counts[width + 2]!++;
      counts[width - 2]! += +(resultOf(simulator.play(plan)) !== resultOf(outcome));
    }
    this.ruled.set(key, before);
    return counts;
  }
}

/** Finds what the steps of one kind of parameter would do to the play that was made last. */
interface Sensitivity {
  recordEffects(outcome: PackedOutcome, effects: StepEffectCounts): void;
}

/** They must run in the order given. */
function sensitivitiesOf(simulator: Simulator, steps: readonly Step[]): Sensitivity[] {
  const { rules, matcher } = simulator;
  const parameters = parametersOf(rules);
  if (matcher instanceof RuleMatcher) {
    const rematcher = new RuleRematcher(matcher);
    return [
      { recordEffects: (outcome) => rematcher.read(outcome) },
      new ThresholdSensitivity(matcher, rematcher, parameters, steps),
      new CutSensitivity(matcher, rematcher, parameters, steps),
      new WeightSensitivity(simulator, rematcher, parameters, steps),
    ];
  }
  // Weights come last: measuring them overwrites the match that profiles read.
  const weights = new WeightSensitivity(simulator, matcher, parameters, steps);
  return matcher instanceof ProfileMatcher
    ? [new ProfileSensitivity(simulator, matcher, parameters, steps), weights]
    : [weights];
}

function effectCounter(
  simulator: Simulator,
  steps: readonly Step[],
  changesAnswers: boolean,
  crowd?: Crowd,
): Count {
  const { rules, answerTable } = simulator;
  const sensitivities = sensitivitiesOf(simulator, steps);
  const record = (outcome: PackedOutcome, effects: StepEffectCounts): void => {
    for (const each of sensitivities) each.recordEffects(outcome, effects);
  };
  return (block) => {
    const effects = new StepEffectCounts(steps.length, rules.results.length);
    const player = playerOf(answerTable, block, crowd);
    const changeAnswer = answerChanger(answerTable, block);
    const plan = answerTable.firstPlan();
    for (let play = 0; play < block.plays; play++) {
      const outcome = simulator.play(player(plan));
      record(outcome, effects);
      if (changesAnswers && changeAnswer(plan)) {
        const twinOutcome = simulator.play(plan);
        effects.startTwin(outcome, twinOutcome);
        record(twinOutcome, effects);
      }
      effects.endPlay();
    }
    return effects.counts;
  };
}
