import type { Leanings } from './dimension.ts';
import { explanations } from './matchings/explanations/all.ts';
import type { ResultRule, Rules } from './rules.ts';

/** The poles that a result stands for, in the order of the dimensions. */
export function leaningsOf(rules: Rules, result: ResultRule): Leanings {
  return explanations[rules.matching].leanings(rules, result);
}
