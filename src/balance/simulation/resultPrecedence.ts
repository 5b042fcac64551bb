import type { Via } from '../../engine/outcome.ts';
import type { ResultRule } from '../../engine/rules.ts';
import { packOutcome } from './packedOutcome.ts';

/**
 * The engine's choice of a result, as a lookup table. A result's strength depends only on how many
 * of its own conditions passed, and the strongest result wins.
 */
export interface Precedence {
  /** By result, then by conditions passed. At 0 it cannot win. */
  strengths: Int32Array[];
  /** The outcome that each strength gives. */
  outcomes: Int32Array;
}

/** Ranks every pair of a result and a number of conditions passed. */
export function precedenceOf(results: readonly ResultRule[]): Precedence {
  const fallback = results.findIndex(({ isFallback }) => isFallback);
  const cases = results.flatMap(({ conditions, priority, isFallback }, result) =>
    Array.from({ length: conditions.length + 1 }).flatMap((_, passed) => {
      const failed = conditions.length - passed;
      const ranked = (via: Via, ...order: number[]) => [{ result, passed, via, order }];
      if (!failed && (passed > 0 || !isFallback)) return ranked('rule', 3, priority);
      if (!isFallback) return ranked('nearest', passed > 0 ? 2 : 0, passed, -failed, priority);
      return result === fallback ? ranked('fallback', 1) : [];
    }),
  );
  cases.sort(
    (a, b) => a.order.map((key, at) => key - b.order[at]!).find(Boolean) ?? b.result - a.result,
  );

  const strengths = results.map(({ conditions }) => new Int32Array(conditions.length + 1));
  const outcomes = new Int32Array(cases.length + 1).fill(packOutcome(results.length, 'fallback'));
  cases.forEach(({ result, passed, via }, index) => {
    strengths[result]![passed] = index + 1;
    outcomes[index + 1] = packOutcome(result, via);
  });
  return { strengths, outcomes };
}
