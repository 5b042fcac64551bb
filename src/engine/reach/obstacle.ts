import { boundOf, type Condition } from '../conditions.ts';
import type { Bound, Measure } from '../measure.ts';
import { tolerance } from '../precision.ts';
import type { Dimension, Range } from '../dimension.ts';
import { differencesClash, strictMargin } from './differences.ts';
import type { Ranges } from './ranges.ts';

/** Proof that a rule can never hold. */
export interface Obstacle {
  /** Indices of a smallest set of its conditions that cannot hold together. */
  conditions: number[];
  /** Where a single test is out of reach, how far its measure can go. */
  reach?: Range;
}

/** Past this many `any` branches the search gives up, which only ever means "not proved". */
const mostBranches = 256;

const keyOf = (measure: Measure): string =>
  JSON.stringify(measure.of === 'sum' ? [[...measure.plus].sort(), measure.minus] : measure);

function boundsClash(asked: Bound[], ids: string[], ranges: Ranges): boolean {
  const left = new Map<string, Bound>();
  const leftOf = (measure: Measure): Range => {
    const bound = left.get(keyOf(measure));
    return bound ? [bound.low, bound.high] : ranges.of(measure);
  };
  for (const { measure, low, high, open } of asked) {
    const [least, most] = leftOf(measure);
    const narrowed = {
      low: Math.max(least, open ? low + strictMargin : low),
      high: Math.min(most, high),
    };
    if (narrowed.low > narrowed.high + tolerance) return true;
    left.set(keyOf(measure), { measure, ...narrowed });
  }
  const bounds = [...left.values()];
  if (leftOf({ of: 'lead' })[0] > leftOf({ of: 'spread' })[1] + tolerance) return true;

  const scoreOf = (id: string): Range => leftOf({ of: 'sum', plus: [id] });
  const partsFallShort = bounds.some(({ measure, low, high }) => {
    const parts =
      measure.of === 'total' ? ids : measure.of === 'sum' && !measure.minus && measure.plus;
    const total = (end: 0 | 1): number =>
      (parts || []).reduce((sum, id) => sum + scoreOf(id)[end], 0);
    return parts && (total(1) < low - tolerance || total(0) > high + tolerance);
  });
  if (partsFallShort) return true;

  const ranks = new Map(ids.map((dim) => [dim, leftOf({ of: 'rank', dim })]));
  const places = [...ranks.values()];
  const isCrowded = ([first, last]: Range): boolean =>
    places.filter(([best, worst]) => best >= first && worst <= last).length > last - first + 1;
  if (places.some(isCrowded)) return true;

  const scoreBounds = ids.map((id): Bound => {
    const [low, high] = scoreOf(id);
    return { measure: { of: 'sum', plus: [id] }, low, high };
  });
  return differencesClash([...bounds, ...scoreBounds], ids, ranks);
}

function cannotHold(conditions: Condition[], ids: string[], ranges: Ranges): boolean {
  let branches = 0;
  const flatten = (condition: Condition): Condition[] =>
    condition.type === 'all' ? condition.of.flatMap(flatten) : [condition];
  const clash = (all: Condition[]): boolean => {
    if (++branches > mostBranches) return false;
    const flat = all.flatMap(flatten);
    const bounds = flat.flatMap((each) => ('of' in each ? [] : boundOf(each)));
    if (boundsClash(bounds, ids, ranges)) return true;
    const fork = flat.find((each) => 'of' in each);
    const rest = flat.filter((each) => each !== fork);
    return fork?.of.every((branch) => clash([...rest, branch])) ?? false;
  };
  return clash(conditions);
}

/** Looks for proof that some conditions never hold together. Finding none does not prove they can. */
export function obstacleTo(
  conditions: Condition[],
  dimensions: readonly Dimension[],
  ranges: Ranges,
): Obstacle | undefined {
  const ids = dimensions.map(({ id }) => id);
  const clash = (indices: number[]): boolean =>
    cannotHold(
      conditions.filter((_, index) => indices.includes(index)),
      ids,
      ranges,
    );
  let needed = conditions.map((_, index) => index);
  if (!clash(needed)) return undefined;
  for (const index of needed) {
    const fewer = needed.filter((other) => other !== index);
    if (clash(fewer)) needed = fewer;
  }
  const only = needed.length === 1 ? conditions[needed[0] ?? 0] : undefined;
  const reach = only && !('of' in only) ? ranges.of(boundOf(only).measure) : undefined;
  return { conditions: needed, reach };
}
