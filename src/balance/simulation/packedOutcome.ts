import { vias, type Via } from '../../engine/outcome.ts';

/** A result's index and its `via` in one integer. The index past the last means "no result". */
export type PackedOutcome = number;

const viaBits = Math.ceil(Math.log2(vias.length));
const viaMask = (1 << viaBits) - 1;
const ruleIndex = vias.indexOf('rule');

/** The lowest packed outcome of a result. Its others follow, up to the lowest of the next result. */
export const firstOutcomeOf = (result: number): PackedOutcome => result << viaBits;

/** Packs a result's index and the way in which it was reached. */
export const packOutcome = (result: number, via: Via): PackedOutcome =>
  firstOutcomeOf(result) + vias.indexOf(via);

/** The index of an outcome's result. */
export const resultOf = (outcome: PackedOutcome): number => outcome >> viaBits;

/** How an outcome's result was reached. */
export const viaOf = (outcome: PackedOutcome): Via => vias[outcome & viaMask]!;

/** 1 if a rule held, else 0. */
export const byRule = (outcome: PackedOutcome): number => +((outcome & viaMask) === ruleIndex);
