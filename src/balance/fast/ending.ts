import { vias, type Via } from '../../engine/match.ts';

/** A result's index and the way to it, in one integer. The index past the last is "no result". */
export type Ending = number;

/** Packs an ending. */
export const endingOf = (result: number, via: Via): Ending => result * 4 + vias.indexOf(via);

/** The index of an ending's result. */
export const resultOf = (ending: Ending): number => ending >> 2;

/** How an ending's result was reached. */
export const viaOf = (ending: Ending): Via => vias[ending & 3]!;

/** 1 if a rule held, else 0. */
export const byRule = (ending: Ending): number => +((ending & 3) === 0);

/** Finds the ending for a set of scores, which are in the order of the dimensions. */
export interface Matcher {
  match(scores: Float64Array): Ending;
}
