import { byRule, resultOf, type PackedOutcome } from '../../simulation/packedOutcome.ts';

/** The length of a row of counts: each result, then "no result", then plays that end by a rule. */
export const rowLength = (results: number): number => results + 2;

/** How many plays each of some steps would move: a row for each step. */
export class StepEffectCounts {
  readonly counts: Int32Array;
  private readonly width: number;

  constructor(steps: number, results: number) {
    this.width = rowLength(results);
    this.counts = new Int32Array(steps * this.width);
  }

  /** Notes that a step would change one play's outcome. */
  record(step: number, from: PackedOutcome, to: PackedOutcome): void {
    const { counts, width } = this;
    const row = step * width;
    counts[row + resultOf(from)]!--;
    counts[row + resultOf(to)]!++;
    counts[row + width - 1]! += byRule(to) - byRule(from);
  }
}
