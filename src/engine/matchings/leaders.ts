import { tolerance } from '../precision.ts';
import type { ResultRule } from '../rules.ts';

/** The greatest cost that ties with the least. */
export function tieLimit(least: number): number {
  // Equal sums of powers can differ in their last digits, in proportion to their size.
  return least + tolerance * Math.max(1, Math.abs(least) / 1000);
}

/** The results with the least of some cost, the winner first: by priority, then in file order. */
export function leaders<R extends ResultRule>(results: R[], costOf: (result: R) => number): R[] {
  const costs = results.map(costOf);
  const least = costs.reduce((a, b) => Math.min(a, b), Infinity);
  const limit = tieLimit(least);
  return results
    .filter((_, index) => (costs[index] ?? Infinity) <= limit)
    .sort((a, b) => b.priority - a.priority);
}
