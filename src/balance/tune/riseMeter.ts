import type { ParameterValues } from './parameters.ts';
import { firstPlays, type SearchContext } from './Search.ts';
import type { SampleSpec } from './ShareEstimator.ts';

/** How many points touchier some values make the quiz than the author's. */
export type RiseMeter = (values: ParameterValues) => Promise<number>;

/** The points of touchiness that a quiz may gain before it is steadied. */
export const harmlessRise = 0.5;

/** Touchiness takes two plays to measure, so it is measured on a part of a large sample. */
export function partOf(sample: SampleSpec): SampleSpec {
  const plays = Math.min(sample.plays, Math.max(firstPlays, Math.ceil(sample.plays / 4)));
  return { ...sample, plays, fewestPlays: firstPlays / 2 };
}

/** Measures on one sample. The author's values, like any others, are measured only once. */
export function riseMeter(
  { estimator, constraints }: SearchContext,
  sample: SampleSpec,
): RiseMeter {
  const known = new Map<ParameterValues, number>();
  async function touchinessOf(values: ParameterValues): Promise<number> {
    const touchiness = known.get(values) ?? (await estimator.touchiness(values, partOf(sample)));
    known.set(values, touchiness);
    return touchiness;
  }
  return async (values) =>
    (await touchinessOf(values)) - (await touchinessOf(constraints.original));
}
