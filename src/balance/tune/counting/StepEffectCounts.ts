import { byRule, resultOf, type PackedOutcome } from '../../simulation/packedOutcome.ts';

/**
 * The length of a row of counts: each result, "no result", plays whose result one changed answer
 * turns, and plays that end by a rule.
 */
export const rowLength = (results: number): number => results + 3;

/**
 * How many plays each of some steps would move: a row for each step. Each play is followed by its
 * twin, which has one answer changed, and counts only towards how often that turns the result.
 */
export class StepEffectCounts {
  readonly counts: Int32Array;
  private readonly width: number;
  /** By step, the result that it would give the play, or -1 for the same as now. */
  private readonly results: Int32Array;
  /** The steps that would change the play's outcome. */
  private readonly movers: Int32Array;
  private moverCount = 0;
  private result = 0;
  /** -1 until the twin is played. */
  private twinResult = -1;

  constructor(steps: number, results: number) {
    this.width = rowLength(results);
    this.counts = new Int32Array(steps * this.width);
    this.results = new Int32Array(steps).fill(-1);
    this.movers = new Int32Array(steps);
  }

  /** Notes that a step would change the outcome of the play or, after `startTwin`, of its twin. */
  record(step: number, from: PackedOutcome, to: PackedOutcome): void {
    const { counts, width, results } = this;
    const row = step * width;
    if (this.twinResult >= 0) {
      this.countTurn(step, results[step]! < 0 ? this.result : results[step]!, resultOf(to));
      results[step] = -1;
      return;
    }
    counts[row + resultOf(from)]!--;
    counts[row + resultOf(to)]!++;
    counts[row + width - 1]! += byRule(to) - byRule(from);
    results[step] = resultOf(to);
    this.movers[this.moverCount++] = step;
  }

  /** What is recorded next is about the play's twin. */
  startTwin(outcome: PackedOutcome, twinOutcome: PackedOutcome): void {
    this.result = resultOf(outcome);
    this.twinResult = resultOf(twinOutcome);
  }

  /** Ends a play, with its twin if it had one. */
  endPlay(): void {
    const { results, movers, twinResult } = this;
    while (this.moverCount > 0) {
      const step = movers[--this.moverCount]!;
      if (twinResult >= 0 && results[step]! >= 0) this.countTurn(step, results[step]!, twinResult);
      results[step] = -1;
    }
    this.twinResult = -1;
  }

  private countTurn(step: number, result: number, twinResult: number): void {
    this.counts[(step + 1) * this.width - 2]! +=
      +(result !== twinResult) - +(this.result !== this.twinResult);
  }
}
