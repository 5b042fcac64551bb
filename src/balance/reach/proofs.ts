import { sidesOf } from '../../engine/code.ts';
import { boundOf, type Condition } from '../../engine/conditions.ts';
import { isWithin, type Bound } from '../../engine/measure.ts';
import type { ResultRule, Rules } from '../../engine/rules.ts';
import { obstacleTo } from '../../engine/reach/obstacle.ts';
import type { Ranges } from '../../engine/reach/ranges.ts';
import { sayObstacle } from '../../words/sayObstacle.ts';
import { isBareFallback } from '../targets.ts';
import { outranks } from './distance.ts';

/** Proof that a result never wins by its own rule or code. */
export interface Proof {
  reason: string;
  /** Whether it cannot win as the nearest match or the fallback either. */
  isTotal: boolean;
}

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

function codeProof({ dimensions }: Rules, result: ResultRule, ranges: Ranges): string | undefined {
  const sides = sidesOf(dimensions, result.id);
  if (!sides) return 'its id is not a code that the dimensions can spell';
  for (const [index, [id, side]] of sides.entries()) {
    const [least, most] = ranges.of({ of: 'sum', plus: [id] });
    if (side > 0 ? most > 0 : least <= 0) continue;
    return `it needs ${dimensions[index]?.label} ${side > 0 ? 'above 0' : 'at 0 or below'}, which no answers can reach`;
  }
  return undefined;
}

/** Looks for proof that a result cannot win. Finding none does not prove that it can. */
export function proofAgainst(rules: Rules, result: ResultRule, ranges: Ranges): Proof | undefined {
  if (rules.matching === 'code') {
    const reason = codeProof(rules, result, ranges);
    return reason === undefined ? undefined : { reason, isTotal: true };
  }
  const { conditions } = result;
  const fallback = rules.results.find(({ isFallback }) => isFallback);
  const rivals = rules.results.filter((each) => each !== result && !isBareFallback(rules, each));
  const heldWith = (given: Condition[]) => (rival: ResultRule) =>
    rival.conditions.every((condition) => follows(condition, given, ranges));
  const constant = rivals.find(heldWith([]));

  if (isBareFallback(rules, result)) {
    if (fallback !== result) {
      return { reason: `\`${fallback?.id}\` is an earlier fallback`, isTotal: true };
    }
    return constant && { reason: `the rule of \`${constant.id}\` always holds`, isTotal: true };
  }
  const hasNoOtherWay =
    constant !== undefined ||
    (result.isFallback ? fallback !== result : fallback !== undefined && conditions.length === 1);
  const obstacle = obstacleTo(conditions, rules.dimensions, ranges);
  if (obstacle) {
    const cause = sayObstacle(obstacle, conditions, rules.dimensions);
    return { reason: `its rule can never hold: ${cause}`, isTotal: hasNoOtherWay };
  }
  const rival = rivals.filter(heldWith(conditions)).find((each) => outranks(rules, each, result));
  if (!rival) return undefined;
  const isTwin = !rival.isFallback && !result.isFallback && same(rival.conditions, conditions);
  return {
    reason: `whenever its rule holds, so does that of \`${rival.id}\`, which outranks it`,
    isTotal: hasNoOtherWay || isTwin,
  };
}
