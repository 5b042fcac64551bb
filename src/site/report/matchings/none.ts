import type { MatchingReasons } from './matchingReasons.ts';

/** A form has no result to give reasons for. */
export const noneReasons: MatchingReasons = { reasons: () => [], isTie: () => false };
