import { check, decidingChecks } from '../../engine/conditions.ts';
import { rankScores } from '../../engine/rankedScores.ts';
import { RuleMatcher } from '../simulation/RuleMatcher.ts';
import { distanceToRule } from '../reach/distanceToRule.ts';
import { proofAgainstRule } from '../reach/proofAgainstRule.ts';
import { isBareFallback } from '../targetShares.ts';
import type { MatchingModel } from './matchingModel.ts';

/** Simulates and searches a quiz that matches by conditions. */
export const rulesModel: MatchingModel = {
  matcher: (rules) => new RuleMatcher(rules),
  intendedVia: (rules, result) => (isBareFallback(rules, result) ? 'fallback' : 'rule'),
  proofAgainst: proofAgainstRule,
  distanceTo: distanceToRule,
  causeOfMiss(rules, result, { scores, outrankedBy }) {
    if (isBareFallback(rules, result)) return { type: 'fallback-never-used' };
    if (outrankedBy.length > 0) return { type: 'outranked-in-search', rivals: outrankedBy };
    const ranking = rankScores(rules.dimensions, scores);
    const failed = result.conditions
      .map((condition) => check(condition, ranking))
      .filter(({ passed }) => !passed)
      .flatMap(decidingChecks)
      .filter(({ passed }) => !passed);
    return { type: 'closest-play-lacks', failed };
  },
};
