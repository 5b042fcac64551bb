import type { Parameter } from '../../../engine/parameter.ts';
import type { Step } from '../parameters.ts';
import { limitsOf, type TestPosition } from '../../simulation/CompiledConditions.ts';
import type { RuleRematcher } from './RuleRematcher.ts';
import type { StepEffectCounts } from './StepEffectCounts.ts';
import type { PackedOutcome } from '../../simulation/packedOutcome.ts';
import type { RuleMatcher } from '../../simulation/RuleMatcher.ts';

interface TunableTest extends TestPosition {
  steps: { step: number; low: number; high: number }[];
}

/**
 * Finds what each step of a threshold would do to a play. A step can only flip one test, and so
 * change one result's strength, which is then compared with the strongest of the others.
 */
export class ThresholdSensitivity {
  private readonly matcher: RuleMatcher;
  /** By result. */
  private readonly tunableTests: TunableTest[][];
  private readonly passed: Int32Array;

  constructor(
    matcher: RuleMatcher,
    { passed }: RuleRematcher,
    parameters: readonly Parameter[],
    steps: readonly Step[],
  ) {
    this.matcher = matcher;
    this.tunableTests = matcher.precedence.strengths.map(() => []);
    this.passed = passed;
    steps.forEach(({ parameter: index, value, along }, step) => {
      const parameter = parameters[index]!;
      if (parameter.kind !== 'threshold' || along) return;
      const position = matcher.compiled.positions.get(parameter.test)!;
      const tunableTests = this.tunableTests[parameter.result]!;
      if (!tunableTests.some(({ test }) => test === position.test))
        tunableTests.push({ ...position, steps: [] });
      const [low, high] = limitsOf({ ...parameter.test, [parameter.field]: value });
      tunableTests.find(({ test }) => test === position.test)!.steps.push({ step, low, high });
    });
  }

  /** Records the effects on the play that the rematcher read last. */
  recordEffects(outcome: PackedOutcome, effects: StepEffectCounts): void {
    const { matcher, passed } = this;
    const { compiled } = matcher;
    const { strengths, outcomes } = matcher.precedence;
    let best = 0;
    let second = 0;
    for (let result = 0; result < passed.length; result++) {
      const strength = strengths[result]![passed[result]!]!;
      second = Math.max(second, Math.min(best, strength));
      best = Math.max(best, strength);
    }
    for (let result = 0; result < passed.length; result++) {
      const own = strengths[result]!;
      const count = passed[result]!;
      const rival = own[count] === best ? second : best;
      if (own[Math.min(count + 1, own.length - 1)]! < rival) continue;
      for (const { test, condition, steps } of this.tunableTests[result]!) {
        const change = compiled.holds(condition, test) - compiled.holds(condition, -1);
        const other = outcomes[Math.max(rival, own[count + change]!)]!;
        if (other === outcome) continue;
        const value = compiled.values[compiled.slots[test]!]!;
        const passes = compiled.test(test) === 1;
        for (const { step, low, high } of steps) {
          if ((value >= low && value <= high) !== passes) effects.record(step, outcome, other);
        }
      }
    }
  }
}
