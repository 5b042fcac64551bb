import { sidesOf } from '../../engine/code.ts';
import { boundOf, check, type Check } from '../../engine/conditions.ts';
import type { ResultRule, Rules } from '../../engine/rules.ts';
import type { Scores } from '../../engine/dimension.ts';
import { standingOf, type Standing } from '../../engine/standing.ts';
import { byRule, resultOf, type Ending } from '../fast/ending.ts';
import { sum } from '../sum.ts';
import { isBareFallback } from '../targets.ts';

/** Makes a miss on a tie count for something. */
const tie = 0.01;

function pointsToPass({ passed, parts, condition, shortfall }: Check): number {
  if (passed) return 0;
  if (!parts) return shortfall + tie;
  return condition.type === 'any'
    ? Math.min(...parts.map(pointsToPass))
    : sum(parts.map(pointsToPass));
}

function pointsToFail(
  { passed, parts = [], condition, actual = 0 }: Check,
  standing: Standing,
): number {
  if (!passed) return 0;
  if ('of' in condition) {
    const each = parts.map((part) => pointsToFail(part, standing));
    return condition.type === 'any' ? sum(each) : Math.min(...each);
  }
  const { measure, low, high } = boundOf(condition);
  if (measure.of !== 'rank') return Math.min(actual - low, high - actual) + tie;
  const gaps = [low - 1, high + 1]
    .filter((rank) => rank >= 1 && rank <= standing.ranked.length)
    .map((rank) => Math.abs(standing.scoreAtRank(rank) - standing.score(measure.dim)));
  return Math.min(...gaps) + tie;
}

/** Whether the first result is chosen when the rules of both hold. */
export function outranks({ results }: Rules, first: ResultRule, second: ResultRule): boolean {
  return (first.priority - second.priority || results.indexOf(second) - results.indexOf(first)) > 0;
}

/**
 * Roughly how many points of score lie between a play and a result: what its own rule lacks, and
 * what it would take to break the rule that won. `anyRival` counts a weaker winner too, which is
 * the way to a nearest match.
 */
export function distanceTo(
  rules: Rules,
  result: ResultRule,
  scores: Scores,
  ending: Ending,
  anyRival = false,
): number {
  const standing = standingOf(rules.dimensions, scores);
  if (rules.matching === 'code') {
    const sides = sidesOf(rules.dimensions, result.id) ?? [];
    const wrong = sides.filter(([id, side]) => standing.score(id) > 0 !== side > 0);
    return sum(wrong.map(([id]) => Math.abs(standing.score(id)) + tie));
  }
  const checks = ({ conditions }: ResultRule): Check[] =>
    conditions.map((each) => check(each, standing));
  // A test that nothing can fail would hide all progress on the others.
  const toFail = (rival: ResultRule): number[] =>
    checks(rival)
      .map((checked) => pointsToFail(checked, standing))
      .filter(Number.isFinite);
  const winner = rules.results[resultOf(ending)];
  if (isBareFallback(rules, result)) {
    const rivals = rules.results.filter((each) => !each.isFallback || each === winner);
    return sum(rivals.flatMap(toFail));
  }
  const own = sum(checks(result).map(pointsToPass));
  if (!winner || winner === result || !byRule(ending)) return own;
  if (!anyRival && !outranks(rules, winner, result)) return own;
  const escapes = toFail(winner);
  // Halved, so that giving up the result's own rule is never the cheaper way out.
  return own + (escapes.length > 0 ? Math.min(...escapes) / 2 : tie);
}
