import type { Knob, Step } from '../tune/knobs.ts';
import { limitsOf, type Wire } from './Circuit.ts';
import type { Effects } from './Effects.ts';
import type { Ending } from './ending.ts';
import type { RuleMatcher } from './RuleMatcher.ts';

interface Movable extends Wire {
  steps: { step: number; low: number; high: number }[];
}

/**
 * Finds what each step of a threshold would do to a play. A step can only flip one test, and so
 * change one result's claim, which is then set against the best of the other claims.
 */
export class ThresholdProbe {
  private readonly matcher: RuleMatcher;
  /** By result. */
  private readonly movables: Movable[][];
  private readonly passed: Int32Array;

  constructor(matcher: RuleMatcher, knobs: readonly Knob[], steps: readonly Step[]) {
    this.matcher = matcher;
    this.movables = matcher.claims.strengths.map(() => []);
    this.passed = new Int32Array(this.movables.length);
    steps.forEach(({ knob: index, value }, step) => {
      const knob = knobs[index]!;
      if (knob.kind !== 'threshold') return;
      const wire = matcher.circuit.wires.get(knob.test)!;
      const movables = this.movables[knob.result]!;
      if (!movables.some(({ test }) => test === wire.test)) movables.push({ ...wire, steps: [] });
      const [low, high] = limitsOf({ ...knob.test, [knob.field]: value });
      movables.find(({ test }) => test === wire.test)!.steps.push({ step, low, high });
    });
  }

  /** Records the effects on the scores that were matched last. */
  probe(ending: Ending, effects: Effects): void {
    const { matcher, passed } = this;
    const { circuit } = matcher;
    const { strengths, endings } = matcher.claims;
    let best = 0;
    let second = 0;
    for (let result = 0; result < passed.length; result++) {
      const strength = strengths[result]![(passed[result] = matcher.passed(result))]!;
      second = Math.max(second, Math.min(best, strength));
      best = Math.max(best, strength);
    }
    for (let result = 0; result < passed.length; result++) {
      const claims = strengths[result]!;
      const count = passed[result]!;
      const rival = claims[count] === best ? second : best;
      if (claims[Math.min(count + 1, claims.length - 1)]! < rival) continue;
      for (const { test, condition, steps } of this.movables[result]!) {
        const change = circuit.holds(condition, test) - circuit.holds(condition, -1);
        const other = endings[Math.max(rival, claims[count + change]!)]!;
        if (other === ending) continue;
        const value = circuit.values[circuit.slots[test]!]!;
        const passes = circuit.test(test) === 1;
        for (const { step, low, high } of steps) {
          if ((value >= low && value <= high) !== passes) effects.record(step, ending, other);
        }
      }
    }
  }
}
