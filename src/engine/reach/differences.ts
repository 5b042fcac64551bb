import type { Bound } from '../measure.ts';
import { tolerance } from '../precision.ts';
import type { Range } from '../dimension.ts';

/** `first - second` is at most `most`; `null` stands for the number 0. */
type Difference = readonly [first: string | null, second: string | null, most: number];

/** Small enough to stand for "strictly", and large enough to outweigh the tolerance left for rounding. */
export const strictMargin = 1e-7;

function fromBound(bound: Bound, ids: string[], ranks: Map<string, Range>): Difference[] {
  const { measure, low, high } = bound;
  const span = (first: string, second: string | null): Difference[] => [
    [first, second, high],
    [second, first, -low],
  ];
  const top = ids.find((id) => ranks.get(id)?.[1] === 1);
  const others = ids.filter((id) => id !== top);
  switch (measure.of) {
    case 'sum': {
      const [first, ...more] = measure.plus;
      return first === undefined || more.length > 0 ? [] : span(first, measure.minus ?? null);
    }
    case 'gap':
      return [
        [measure.dim1, measure.dim2, high],
        [measure.dim2, measure.dim1, high],
      ];
    case 'spread':
      return ids.flatMap((first) => ids.map((second): Difference => [first, second, high]));
    case 'lead':
      if (top === undefined) return [];
      return others.flatMap((id) => {
        const isSecond = ranks.get(id)?.[1] === 2;
        return isSecond ? span(top, id) : [[id, top, -low] as const];
      });
    default:
      return [];
  }
}

/** A dimension that must rank above another scores at least as much, and more if it loses ties. */
function fromRanks(ids: string[], ranks: Map<string, Range>): Difference[] {
  return ids.flatMap((above, index) =>
    ids.flatMap((below, other): Difference[] => {
      const worst = ranks.get(above)?.[1] ?? ids.length;
      const best = ranks.get(below)?.[0] ?? 1;
      return index !== other && worst <= best
        ? [[below, above, index < other ? 0 : -strictMargin]]
        : [];
    }),
  );
}

/** Whether some closed bounds ask for differences that run in a circle (Bellman and Ford's test). */
export function differencesClash(
  bounds: Bound[],
  ids: string[],
  ranks: Map<string, Range>,
): boolean {
  const differences = [
    ...bounds.flatMap((bound) => fromBound(bound, ids, ranks)),
    ...fromRanks(ids, ranks),
  ];
  const values = new Map<string | null, number>();
  for (let round = 0; round <= ids.length + 1; round++) {
    let lowered = false;
    for (const [first, second, most] of differences) {
      const ceiling = (values.get(second) ?? 0) + most;
      if (ceiling >= (values.get(first) ?? 0) - tolerance) continue;
      values.set(first, ceiling);
      lowered = true;
    }
    if (!lowered) return false;
  }
  return true;
}
