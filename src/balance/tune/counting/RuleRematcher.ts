import type { CompiledConditions } from '../../simulation/CompiledConditions.ts';
import type { PackedOutcome } from '../../simulation/packedOutcome.ts';
import type { Precedence } from '../../simulation/resultPrecedence.ts';
import type { RuleMatcher } from '../../simulation/RuleMatcher.ts';

/**
 * Gives the outcome that the play matched last would have had if a few of its tests had gone the
 * other way. A small step flips few tests or none, so this is much quicker than a whole match.
 */
export class RuleRematcher {
  /** By test, 1 if it passes. */
  readonly passes: Uint8Array;
  /** By result, how many of its conditions hold. */
  readonly passed: Int32Array;
  private readonly compiled: CompiledConditions;
  private readonly precedence: Precedence;
  /** By condition, 1 if it holds. */
  private readonly held: Uint8Array;
  /** By result, its strength as it stands. */
  private readonly strengths: Int32Array;
  private readonly conditionOfTest: Int32Array;
  private readonly resultOfCondition: Int32Array;
  /** The slots that any test reads, and those tests in the same order, from `firstTest`. */
  private readonly testedSlots: Int32Array;
  private readonly testsBySlot: Int32Array;
  private readonly firstTest: Int32Array;
  private readonly shiftedValues: Float64Array;
  private readonly flipped: Int32Array;
  private flips = 0;
  private outcome: PackedOutcome = 0;

  constructor({ compiled, precedence }: RuleMatcher) {
    const { slots, firstCondition, positions, values } = compiled;
    this.compiled = compiled;
    this.precedence = precedence;
    this.passes = new Uint8Array(slots.length);
    this.flipped = new Int32Array(slots.length);
    this.passed = new Int32Array(precedence.strengths.length);
    this.strengths = new Int32Array(this.passed.length);
    this.held = new Uint8Array(firstCondition.at(-1)!);
    this.shiftedValues = new Float64Array(values.length);
    this.conditionOfTest = new Int32Array(slots.length);
    for (const { test, condition } of positions.values()) this.conditionOfTest[test] = condition;
    this.resultOfCondition = new Int32Array(this.held.length);
    this.passed.forEach((_, result) => {
      this.resultOfCondition.fill(result, firstCondition[result], firstCondition[result + 1]);
    });
    this.testsBySlot = Int32Array.from(slots.keys()).sort((a, b) => slots[a]! - slots[b]!);
    const sortedSlots = slots.toSorted();
    this.testedSlots = Int32Array.from(new Set(sortedSlots));
    const starts = this.testedSlots.map((slot) => sortedSlots.indexOf(slot));
    this.firstTest = Int32Array.from([...starts, slots.length]);
  }

  /** Takes in the play that was matched last. */
  read(outcome: PackedOutcome): void {
    const { compiled, passes, held, passed, strengths } = this;
    const { firstCondition } = compiled;
    this.outcome = outcome;
    for (let test = 0; test < passes.length; test++) passes[test] = compiled.test(test);
    for (let result = 0, condition = 0; result < passed.length; result++) {
      let count = 0;
      for (const end = firstCondition[result + 1]!; condition < end; condition++) {
        count += held[condition] = compiled.holdsGiven(condition, passes);
      }
      passed[result] = count;
      strengths[result] = this.precedence.strengths[result]![count]!;
    }
  }

  /** Makes a test go the other way, until `rematch`. */
  flip(test: number): void {
    this.flipped[this.flips++] = test;
    this.toggle(test);
  }

  /** The outcome with the tests that were flipped, which then go back to how they were. */
  rematch(): PackedOutcome {
    if (this.flips === 0) return this.outcome;
    const { strengths } = this;
    let best = 0;
    for (let result = 0; result < strengths.length; result++) {
      if (strengths[result]! > best) best = strengths[result]!;
    }
    while (this.flips > 0) this.toggle(this.flipped[--this.flips]!);
    return this.precedence.outcomes[best]!;
  }

  /** The outcome of scores that differ from the play's only in one place. */
  match(scores: Float64Array, place: number): PackedOutcome {
    const { compiled, passes, testedSlots, testsBySlot, firstTest, shiftedValues } = this;
    const { values } = compiled;
    compiled.measures.readShifted(scores, place, values, shiftedValues);
    for (let index = 0; index < testedSlots.length; index++) {
      const slot = testedSlots[index]!;
      const value = shiftedValues[slot]!;
      if (value === values[slot]) continue;
      for (let at = firstTest[index]!, end = firstTest[index + 1]!; at < end; at++) {
        const test = testsBySlot[at]!;
        if (compiled.testValue(test, value) !== passes[test]) this.flip(test);
      }
    }
    return this.rematch();
  }

  private toggle(test: number): void {
    const { passes, held } = this;
    const condition = this.conditionOfTest[test]!;
    const result = this.resultOfCondition[condition]!;
    passes[test]! ^= 1;
    const holds = this.compiled.holdsGiven(condition, passes);
    const count = (this.passed[result]! += holds - held[condition]!);
    held[condition] = holds;
    this.strengths[result] = this.precedence.strengths[result]![count]!;
  }
}
