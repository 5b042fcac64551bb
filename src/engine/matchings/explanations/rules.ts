import { boundOf, check, type Condition } from '../../conditions.ts';
import { missOf, type Explanation } from './explanation.ts';

function leansOf(condition: Condition): (readonly [string, number])[] {
  if ('of' in condition) return condition.of.flatMap(leansOf);
  const { measure, low, high } = boundOf(condition);
  if (measure.of === 'rank') return low === 1 || high <= 2 ? [[measure.dim, 1]] : [];
  if (measure.of !== 'sum') return [];
  const side = high === Infinity ? 1 : -1;
  const added = measure.plus.map((dim) => [dim, side] as const);
  return measure.minus === undefined ? added : [...added, [measure.minus, -side]];
}

/** A result is explained by its conditions. */
export const rulesExplanation: Explanation = {
  leanings(rules, result) {
    const leans = result.conditions.flatMap(leansOf);
    return new Map(
      rules.dimensions.flatMap(({ id }): [string, 1 | -1][] => {
        const pull = leans.reduce(
          (sum, [dimension, side]) => sum + (dimension === id ? side : 0),
          0,
        );
        return pull === 0 ? [] : [[id, pull > 0 ? 1 : -1]];
      }),
    );
  },
  checks: (_, { conditions }, ranking) => conditions.map((each) => check(each, ranking)),
  miss(rules, result, ranking) {
    if (result.isFallback && result.conditions.length === 0) return undefined;
    return missOf(rulesExplanation.checks(rules, result, ranking));
  },
};
