import { matchingOf } from '../engine/matchings/all.ts';
import type { ResultRule, Rules } from '../engine/rules.ts';

/** Whether a result only catches the plays that nothing else takes. */
export function isBareFallback(rules: Rules, result: ResultRule): boolean {
  return (
    Boolean(matchingOf(rules).usesConditions && result.isFallback) && result.conditions.length === 0
  );
}

/**
 * The percent of plays that each result should get: its `targetShare`, or else an equal part of
 * what those leave. A bare fallback has none, unless it names one.
 */
export function targetsOf(rules: Rules): (number | null)[] {
  const { results } = rules;
  const named = results.reduce((sum, { targetShare = 0 }) => sum + targetShare, 0);
  const sharers = new Set(
    results.filter((result) => result.targetShare === undefined && !isBareFallback(rules, result)),
  );
  const equal = Math.max(0, 100 - named) / sharers.size;
  return results.map((result) => result.targetShare ?? (sharers.has(result) ? equal : null));
}

/** Why no quiz could meet these targets to within some points, if none could. */
export function targetFault(rules: Rules, tolerance: number): string | undefined {
  const targets = targetsOf(rules);
  const total = Number(targets.reduce<number>((sum, each) => sum + (each ?? 0), 0).toFixed(6));
  const said = `The \`targetShare\` values add up to ${total}%`;
  const slack = tolerance * targets.length;
  if (targets.includes(0))
    return `${said}, which leaves nothing for the other results. Lower them.`;
  if (total > 100 + slack) return `${said}. Lower them to 100 in all.`;
  if (total < 100 - slack && !targets.includes(null)) {
    return `${said}. They are percentages: raise them to 100 in all, or leave one out.`;
  }
  return undefined;
}

/** The furthest that any share lies from its target, in percentage points. */
export function worstMiss(shares: readonly number[], targets: readonly (number | null)[]): number {
  return shares.reduce(
    (worst, share, at) => Math.max(worst, missOf({ share, target: targets[at] ?? null })),
    0,
  );
}

/** How far one result's share lies from its target, in percentage points. */
export function missOf({ share, target }: { share: number; target: number | null }): number {
  return Math.abs(share - (target ?? share));
}
