import { boundOf, type Condition } from '../../engine/conditions.ts';
import { isWithin, type Bound } from '../../engine/measure.ts';
import type { ResultRule, Rules } from '../../engine/rules.ts';
import { obstacleTo } from '../../engine/reach/obstacle.ts';
import { outranks } from '../../engine/reach/outranks.ts';
import type { Ranges } from '../../engine/reach/ranges.ts';
import type { Proof } from '../matchings/matchingModel.ts';
import { isBareFallback } from '../targetShares.ts';

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Whether a condition is sure to hold when the given ones do. `false` only means "not proved". */
function follows(wanted: Condition, given: Condition[], ranges: Ranges): boolean {
  if (given.some((each) => same(each, wanted))) return true;
  if ('of' in wanted) {
    const holds = (part: Condition): boolean => follows(part, given, ranges);
    return wanted.type === 'all' ? wanted.of.every(holds) : wanted.of.some(holds);
  }
  const sure = (each: Condition): Bound[] =>
    'of' in each ? (each.type === 'all' ? each.of.flatMap(sure) : []) : [boundOf(each)];
  const bound = boundOf(wanted);
  const known = given.flatMap(sure).filter(({ measure }) => same(measure, bound.measure));
  const [least, most] = ranges.of(bound.measure);
  return (
    isWithin({ ...bound, high: Infinity }, Math.max(least, ...known.map(({ low }) => low))) &&
    isWithin({ ...bound, low: -Infinity }, Math.min(most, ...known.map(({ high }) => high)))
  );
}

/** Looks for proof that a result cannot win. Finding none does not prove that it can. */
export function proofAgainstRule(
  rules: Rules,
  result: ResultRule,
  ranges: Ranges,
): Proof | undefined {
  const { conditions } = result;
  const fallback = rules.results.find(({ isFallback }) => isFallback);
  const rivals = rules.results.filter((each) => each !== result && !isBareFallback(rules, each));
  const heldWith = (given: Condition[]) => (rival: ResultRule) =>
    rival.conditions.every((condition) => follows(condition, given, ranges));
  const constant = rivals.find(heldWith([]));

  if (isBareFallback(rules, result)) {
    if (fallback && fallback !== result) {
      return { cause: { type: 'earlier-fallback', rival: fallback.id }, isTotal: true };
    }
    return constant && { cause: { type: 'rival-always-holds', rival: constant.id }, isTotal: true };
  }
  const hasNoOtherWay =
    constant !== undefined ||
    (result.isFallback ? fallback !== result : fallback !== undefined && conditions.length === 1);
  const obstacle = obstacleTo(conditions, rules.dimensions, ranges);
  if (obstacle) {
    return { cause: { type: 'rule-never-holds', obstacle, conditions }, isTotal: hasNoOtherWay };
  }
  const rival = rivals.filter(heldWith(conditions)).find((each) => outranks(rules, each, result));
  if (!rival) return undefined;
  const isTwin = !rival.isFallback && !result.isFallback && same(rival.conditions, conditions);
  return {
    cause: { type: 'always-outranked', rival: rival.id },
    isTotal: hasNoOtherWay || isTwin,
  };
}
