import type { Via } from '../../engine/match.ts';
import type { ResultRule } from '../../engine/rules.ts';
import { endingOf } from './ending.ts';

/**
 * The engine's choice of a result as one order. How many conditions a result passed settles its
 * claim, whatever the others did, and the highest claim wins.
 */
export interface Claims {
  /** By result, then by conditions passed. 0 is no claim at all. */
  strengths: Int32Array[];
  /** What each strength ends in. */
  endings: Int32Array;
}

/** Ranks every claim that the results can make. */
export function claimsOf(results: readonly ResultRule[]): Claims {
  const fallback = results.findIndex(({ isFallback }) => isFallback);
  const claims = results.flatMap(({ conditions, priority, isFallback }, result) =>
    Array.from({ length: conditions.length + 1 }).flatMap((_, passed) => {
      const failed = conditions.length - passed;
      const claim = (via: Via, ...order: number[]) => [{ result, passed, via, order }];
      if (!failed && (passed > 0 || !isFallback)) return claim('rule', 3, priority);
      if (!isFallback) return claim('nearest', passed > 0 ? 2 : 0, passed, -failed, priority);
      return result === fallback ? claim('fallback', 1) : [];
    }),
  );
  claims.sort(
    (a, b) => a.order.map((key, at) => key - b.order[at]!).find(Boolean) ?? b.result - a.result,
  );

  const strengths = results.map(({ conditions }) => new Int32Array(conditions.length + 1));
  const endings = new Int32Array(claims.length + 1).fill(endingOf(results.length, 'fallback'));
  claims.forEach(({ result, passed, via }, index) => {
    strengths[result]![passed] = index + 1;
    endings[index + 1] = endingOf(result, via);
  });
  return { strengths, endings };
}
