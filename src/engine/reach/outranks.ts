import type { ResultRule, Rules } from '../rules.ts';

/** Whether the first result is chosen when both have an equal claim: by priority, then file order. */
export function outranks({ results }: Rules, first: ResultRule, second: ResultRule): boolean {
  return (first.priority - second.priority || results.indexOf(second) - results.indexOf(first)) > 0;
}
