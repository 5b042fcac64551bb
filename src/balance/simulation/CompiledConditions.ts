import { boundOf, type Condition, type Test } from '../../engine/conditions.ts';
import { tolerance } from '../../engine/precision.ts';
import type { Rules } from '../../engine/rules.ts';
import { CompiledMeasures } from './CompiledMeasures.ts';

const passes = -1;
const fails = -2;

function nextAbove(value: number): number {
  if (value === 0) return Number.MIN_VALUE;
  const float = Float64Array.of(value);
  new BigInt64Array(float.buffer)[0]! += value > 0 ? 1n : -1n;
  return float[0]!;
}

/** The least and the greatest value that pass a test, with the engine's tolerance worked in. */
export function limitsOf(test: Test): [number, number] {
  const { low, high, open } = boundOf(test);
  return [open ? nextAbove(low + tolerance) : low - tolerance, high + tolerance];
}

/** The number of a test, and of the condition that it is part of. */
export interface TestPosition {
  test: number;
  condition: number;
}

/** Every condition of a quiz as numbered tests. `any` and `all` become jumps from test to test. */
export class CompiledConditions {
  /** The measures of the scores last read. */
  readonly values: Float64Array;
  /** The slot in `values` that each test reads. */
  readonly slots: Int32Array;
  /** The number of each result's first condition, and last the count of all conditions. */
  readonly firstCondition: Int32Array;
  readonly positions = new Map<Test, TestPosition>();
  readonly measures: CompiledMeasures;
  private readonly entries: Int32Array;
  private readonly limits: Float64Array;
  /** For each test, where to go on a failure and on a pass. */
  private readonly jumps: Int32Array;
  /** By result, 1 if its conditions are single tests, which are then numbered in a row. */
  private readonly isPlain: Uint8Array;

  constructor({ dimensions, results }: Rules) {
    this.measures = new CompiledMeasures(dimensions);
    const [slots, limits, jumps]: [number[], number[], number[]] = [[], [], []];
    const compile = (
      part: Condition,
      condition: number,
      onPass: number,
      onFail: number,
    ): number => {
      if ('of' in part) {
        return part.type === 'all'
          ? part.of.reduceRight((next, each) => compile(each, condition, next, onFail), onPass)
          : part.of.reduceRight((next, each) => compile(each, condition, onPass, next), onFail);
      }
      this.positions.set(part, { test: slots.length, condition });
      limits.push(...limitsOf(part));
      jumps.push(onFail, onPass);
      return slots.push(this.measures.slotOf(boundOf(part).measure)) - 1;
    };
    this.entries = Int32Array.from(
      results.flatMap(({ conditions }) => conditions),
      (condition, index) => compile(condition, index, passes, fails),
    );
    this.firstCondition = new Int32Array(results.length + 1);
    results.forEach(({ conditions }, result) => {
      this.firstCondition[result + 1] = this.firstCondition[result]! + conditions.length;
    });
    this.isPlain = Uint8Array.from(
      results,
      ({ conditions }) => +(conditions.length > 0 && conditions.every((each) => !('of' in each))),
    );
    this.slots = Int32Array.from(slots);
    this.limits = Float64Array.from(limits);
    this.jumps = Int32Array.from(jumps);
    this.values = new Float64Array(this.measures.size);
  }

  /** Takes in the scores that later calls are about. */
  read(scores: Float64Array): void {
    this.measures.read(scores, this.values);
  }

  /** 1 if a test passes, else 0. It has no branch, as a processor cannot predict random plays. */
  test(test: number): number {
    return this.testValue(test, this.values[this.slots[test]!]!);
  }

  /** The same for any value of the test's measure. */
  testValue(test: number, value: number): number {
    return +(value >= this.limits[2 * test]!) & +(value <= this.limits[2 * test + 1]!);
  }

  /** 1 if a condition holds, else 0. The test numbered `flipped`, if any, goes the other way. */
  holds(condition: number, flipped: number): number {
    let at = this.entries[condition]!;
    while (at >= 0) at = this.jumps[2 * at + (this.test(at) ^ +(at === flipped))]!;
    return at - fails;
  }

  /** Fills `counts` with how many of each result's conditions hold. */
  countHeld(counts: Int32Array): void {
    const { values, slots, limits, firstCondition, entries, isPlain } = this;
    for (let result = 0; result < counts.length; result++) {
      const first = firstCondition[result]!;
      const end = firstCondition[result + 1]!;
      let count = 0;
      if (isPlain[result]) {
        for (let test = entries[first]!, last = test + end - first; test < last; test++) {
          const value = values[slots[test]!]!;
          count += +(value >= limits[2 * test]!) & +(value <= limits[2 * test + 1]!);
        }
      } else {
        for (let condition = first; condition < end; condition++)
          count += this.holds(condition, -1);
      }
      counts[result] = count;
    }
  }

  /** 1 if a condition holds when each test goes as `outcomes` says, else 0. */
  holdsGiven(condition: number, outcomes: Uint8Array): number {
    let at = this.entries[condition]!;
    while (at >= 0) at = this.jumps[2 * at + outcomes[at]!]!;
    return at - fails;
  }
}
