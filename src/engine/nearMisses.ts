import { sidesOf } from './code.ts';
import { check, decidingChecks, totalShortfall, type Check } from './conditions.ts';
import { leaningsOf } from './leanings.ts';
import type { ResultRule, Rules } from './rules.ts';
import type { Scores } from './dimension.ts';
import { standingOf, type Standing } from './standing.ts';

/** A result that a player did not get, and what stood in the way. */
export interface NearMiss<R extends ResultRule> {
  result: R;
  shortfall: number;
  /** The tests that failed. There are none if its rule held and another result outranked it. */
  failed: Check[];
}

/** How a result's own rule fares. A code reads as one condition for each letter. */
export function checkResult(rules: Rules, result: ResultRule, standing: Standing): Check[] {
  if (rules.matching !== 'code') return result.conditions.map((each) => check(each, standing));
  return [...leaningsOf(rules, result)].map(([dim, side]) => {
    const actual = standing.score(dim);
    const passed = actual > 0 === side > 0;
    const condition = { type: side > 0 ? 'min' : 'max_le', dim, value: 0 } as const;
    return { condition, passed, actual, shortfall: passed ? 0 : Math.abs(actual) };
  });
}

/** The other results, the one that is the fewest points away first. */
export function nearMisses<R extends ResultRule>(
  rules: Rules<R>,
  resultId: string,
  scores: Scores,
): NearMiss<R>[] {
  const standing = standingOf(rules.dimensions, scores);
  const canBeMissed = ({ id, isFallback, conditions }: R): boolean =>
    rules.matching === 'code'
      ? sidesOf(rules.dimensions, id) !== undefined
      : !isFallback || conditions.length > 0;
  return rules.results
    .filter((result) => result.id !== resultId && canBeMissed(result))
    .map((result) => {
      const checks = checkResult(rules, result, standing);
      const failed = checks.flatMap(decidingChecks).filter(({ passed }) => !passed);
      return { result, shortfall: totalShortfall(checks), failed };
    })
    .sort((a, b) => a.shortfall - b.shortfall || a.failed.length - b.failed.length);
}
