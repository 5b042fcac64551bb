import type { PackedOutcome } from './packedOutcome.ts';

/** The fast form of one kind of matching, made for one quiz. */
export interface Matcher {
  /** Roughly the steps that one match takes. */
  readonly cost: number;
  /** The outcome of some scores, which are in the order of the dimensions. */
  match(scores: Float64Array): PackedOutcome;
  /** Whether a tie decided the outcome of some scores. It may overwrite the last match. */
  isTie(scores: Float64Array): boolean;
  /** If it matches by conditions: whether all of a result's hold for the scores last matched. */
  ruleHolds?(result: number): boolean;
}
