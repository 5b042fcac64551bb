import { sidesOf } from '../../code.ts';
import { midpointOf } from '../../dimension.ts';
import { missOf, type Explanation } from './explanation.ts';

/** A code reads as one condition for each letter. */
export const codeExplanation: Explanation = {
  leanings: ({ dimensions }, { id }) => new Map(sidesOf(dimensions, id)),
  checks(rules, result, ranking) {
    return [...codeExplanation.leanings(rules, result)].map(([dim, side]) => {
      const actual = ranking.score(dim);
      const dimension = rules.dimensions.find(({ id }) => id === dim);
      const value = dimension ? midpointOf(dimension) : 0;
      const passed = actual > value === side > 0;
      const condition = { type: side > 0 ? 'min' : 'max_le', dim, value } as const;
      return { condition, passed, actual, shortfall: passed ? 0 : Math.abs(actual - value) };
    });
  },
  miss(rules, result, ranking) {
    if (!sidesOf(rules.dimensions, result.id)) return undefined;
    return missOf(codeExplanation.checks(rules, result, ranking));
  },
};
