import { decidingChecks, totalShortfall, type Check } from '../../conditions.ts';
import type { Leanings } from '../../dimension.ts';
import type { ResultRule, Rules } from '../../rules.ts';
import type { RankedScores } from '../../rankedScores.ts';

/** What kept some scores from a result. */
export interface Miss {
  /** How far away they were. The nearest misses are those with the least. */
  shortfall: number;
  /** The tests that failed. There are none if its rule held and another result outranked it. */
  failed: Check[];
}

/** What one kind of matching can tell reports and tools about a result. */
export interface Explanation {
  /** The poles that a result stands for, in the order of the dimensions. */
  leanings(rules: Rules, result: ResultRule): Leanings;
  /** What a result asks of the scores, as conditions, and how each fared. */
  checks(rules: Rules, result: ResultRule, ranking: RankedScores): Check[];
  /** How far the scores are from a result, unless it is one that nobody could come close to. */
  miss(rules: Rules, result: ResultRule, ranking: RankedScores): Miss | undefined;
}

/** The miss of a result that needs all of some checks to pass. */
export function missOf(checks: Check[]): Miss {
  const failed = checks.flatMap(decidingChecks).filter(({ passed }) => !passed);
  return { shortfall: totalShortfall(checks), failed };
}
