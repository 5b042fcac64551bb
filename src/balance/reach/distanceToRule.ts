import { boundOf, check, type Check } from '../../engine/conditions.ts';
import type { ResultRule, Rules } from '../../engine/rules.ts';
import type { Scores } from '../../engine/dimension.ts';
import { rankScores, type RankedScores } from '../../engine/rankedScores.ts';
import { outranks } from '../../engine/reach/outranks.ts';
import { byRule, resultOf, type PackedOutcome } from '../simulation/packedOutcome.ts';
import { tieDistance } from '../matchings/matchingModel.ts';
import { sum } from '../sum.ts';
import { isBareFallback } from '../targetShares.ts';

function pointsToPass({ passed, parts, condition, shortfall }: Check): number {
  if (passed) return 0;
  if (!parts) return shortfall + tieDistance;
  return condition.type === 'any'
    ? Math.min(...parts.map(pointsToPass))
    : sum(parts.map(pointsToPass));
}

function pointsToFail(
  { passed, parts = [], condition, actual = 0 }: Check,
  ranking: RankedScores,
): number {
  if (!passed) return 0;
  if ('of' in condition) {
    const each = parts.map((part) => pointsToFail(part, ranking));
    return condition.type === 'any' ? sum(each) : Math.min(...each);
  }
  const { measure, low, high } = boundOf(condition);
  if (measure.of !== 'rank') return Math.min(actual - low, high - actual) + tieDistance;
  const gaps = [low - 1, high + 1]
    .filter((rank) => rank >= 1 && rank <= ranking.ranked.length)
    .map((rank) => Math.abs(ranking.scoreAtRank(rank) - ranking.score(measure.dim)));
  return Math.min(...gaps) + tieDistance;
}

/**
 * Roughly how many points of score lie between a play and a result: what its own rule lacks, and
 * what it would take to break the rule that won. `anyRival` counts a weaker winner too, which is
 * the way to a nearest match.
 */
export function distanceToRule(
  rules: Rules,
  result: ResultRule,
  scores: Scores,
  outcome: PackedOutcome,
  anyRival = false,
): number {
  const ranking = rankScores(rules.dimensions, scores);
  const checks = ({ conditions }: ResultRule): Check[] =>
    conditions.map((each) => check(each, ranking));
  // A test that nothing can fail would hide all progress on the others.
  const toFail = (rival: ResultRule): number[] =>
    checks(rival)
      .map((checked) => pointsToFail(checked, ranking))
      .filter(Number.isFinite);
  const winner = rules.results[resultOf(outcome)];
  if (isBareFallback(rules, result)) {
    const rivals = rules.results.filter((each) => !each.isFallback || each === winner);
    return sum(rivals.flatMap(toFail));
  }
  const own = sum(checks(result).map(pointsToPass));
  if (!winner || winner === result || !byRule(outcome)) return own;
  if (!anyRival && !outranks(rules, winner, result)) return own;
  const escapes = toFail(winner);
  // Halved, so that giving up the result's own rule is never the cheaper way out.
  return own + (escapes.length > 0 ? Math.min(...escapes) / 2 : tieDistance);
}
