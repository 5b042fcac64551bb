import type { Parameter } from '../../../engine/parameter.ts';
import { limitsOf, type CompiledConditions } from '../../simulation/CompiledConditions.ts';
import type { PackedOutcome } from '../../simulation/packedOutcome.ts';
import type { RuleMatcher } from '../../simulation/RuleMatcher.ts';
import type { Test } from '../../../engine/conditions.ts';
import type { Step } from '../parameters.ts';
import type { RuleRematcher } from './RuleRematcher.ts';
import type { StepEffectCounts } from './StepEffectCounts.ts';

interface CutStep {
  step: number;
  /** The tests that it changes, each with the least and the greatest value that would then pass. */
  tests: { test: number; slot: number; low: number; high: number }[];
}

/** Finds what each step of a cut would do to a play. It can flip the tests of several results. */
export class CutSensitivity {
  private readonly compiled: CompiledConditions;
  private readonly rematcher: RuleRematcher;
  private readonly cutSteps: CutStep[];

  constructor(
    { compiled }: RuleMatcher,
    rematcher: RuleRematcher,
    parameters: readonly Parameter[],
    steps: readonly Step[],
  ) {
    this.compiled = compiled;
    this.rematcher = rematcher;
    this.cutSteps = steps.flatMap((each, step) => {
      if (!each.along) return [];
      const changed = new Map<Test, Test>();
      for (const { parameter: index, value } of [each, ...each.along]) {
        const parameter = parameters[index]!;
        if (parameter.kind !== 'threshold') continue;
        const { test, field } = parameter;
        changed.set(test, { ...(changed.get(test) ?? test), [field]: value });
      }
      const tests = [...changed].map(([written, moved]) => {
        const { test } = compiled.positions.get(written)!;
        const [low, high] = limitsOf(moved);
        return { test, slot: compiled.slots[test]!, low, high };
      });
      return { step, tests };
    });
  }

  /** Records the effects on the play that the rematcher read last. */
  recordEffects(outcome: PackedOutcome, effects: StepEffectCounts): void {
    const { rematcher, cutSteps } = this;
    const { values } = this.compiled;
    for (let index = 0; index < cutSteps.length; index++) {
      const { step, tests } = cutSteps[index]!;
      for (let at = 0; at < tests.length; at++) {
        const { test, slot, low, high } = tests[at]!;
        const passes = +(values[slot]! >= low) & +(values[slot]! <= high);
        if (passes !== rematcher.passes[test]) rematcher.flip(test);
      }
      const other = rematcher.rematch();
      if (other !== outcome) effects.record(step, outcome, other);
    }
  }
}
