import { RuleMatcher } from '../../simulation/RuleMatcher.ts';
import type { PackedOutcome } from '../../simulation/packedOutcome.ts';
import type { Simulator } from '../../simulation/Simulator.ts';
import type { Parameter } from '../../../engine/parameter.ts';
import { afterSteps, withValues, type Step } from '../parameters.ts';
import type { StepEffectCounts } from './StepEffectCounts.ts';

interface CutStep {
  step: number;
  /** Where the measure that is cut is read. */
  slot: number;
  /** Only a measure from `low` to `high` can change sides. */
  low: number;
  high: number;
  matcher: RuleMatcher;
}

/** Finds what each step of a cut would do to a play. It changes several rules, so all are matched again. */
export class CutSensitivity {
  private readonly scores: Float64Array;
  private readonly measures: Float64Array;
  private readonly cutSteps: CutStep[];

  constructor(
    { rules, scores }: Simulator,
    { compiled }: RuleMatcher,
    parameters: readonly Parameter[],
    steps: readonly Step[],
  ) {
    this.scores = scores;
    this.measures = compiled.values;
    const values = parameters.map(({ value }) => value);
    this.cutSteps = steps.flatMap((each, step) => {
      const parameter = parameters[each.parameter]!;
      if (!each.along || parameter.kind !== 'threshold') return [];
      const margin =
        1 +
        Math.max(
          ...each.along.map(({ value }) => Math.abs(Math.abs(value) - Math.abs(each.value))),
        );
      return {
        step,
        slot: compiled.slots[compiled.positions.get(parameter.test)!.test]!,
        low: Math.min(parameter.value, each.value) - margin,
        high: Math.max(parameter.value, each.value) + margin,
        matcher: new RuleMatcher(withValues(rules, afterSteps(values, [each]))),
      };
    });
  }

  /** Records the effects on the scores that were matched last. */
  recordEffects(outcome: PackedOutcome, effects: StepEffectCounts): void {
    for (const { step, slot, low, high, matcher } of this.cutSteps) {
      const measure = this.measures[slot]!;
      if (measure < low || measure > high) continue;
      const other = matcher.match(this.scores);
      if (other !== outcome) effects.record(step, outcome, other);
    }
  }
}
