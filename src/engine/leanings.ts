import { sidesOf } from './code.ts';
import { boundOf, type Condition } from './conditions.ts';
import type { ResultRule, Rules } from './rules.ts';

/** A pull towards the right (1) or the left (-1) pole of some dimensions, by their ids. */
export type Leanings = ReadonlyMap<string, 1 | -1>;

function leansOf(condition: Condition): (readonly [string, number])[] {
  if ('of' in condition) return condition.of.flatMap(leansOf);
  const { measure, low, high } = boundOf(condition);
  if (measure.of === 'rank') return low === 1 || high <= 2 ? [[measure.dim, 1]] : [];
  if (measure.of !== 'sum') return [];
  const side = high === Infinity ? 1 : -1;
  const added = measure.plus.map((dim) => [dim, side] as const);
  return measure.minus === undefined ? added : [...added, [measure.minus, -side]];
}

/** The poles that a result stands for, read from its rule or its code, in the dimensions' order. */
export function leaningsOf(rules: Rules, result: ResultRule): Leanings {
  if (rules.matching === 'code') return new Map(sidesOf(rules.dimensions, result.id));
  const leans = result.conditions.flatMap(leansOf);
  return new Map(
    rules.dimensions.flatMap(({ id }): [string, 1 | -1][] => {
      const pull = leans.reduce((sum, [dimension, side]) => sum + (dimension === id ? side : 0), 0);
      return pull === 0 ? [] : [[id, pull > 0 ? 1 : -1]];
    }),
  );
}
