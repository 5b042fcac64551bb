import type { Band, Dimension } from '../dimension.ts';
import { withoutNoise } from '../precision.ts';
import type { Ranges } from './ranges.ts';

/** The bands of a dimension that overlap its range. No answers give any of the others. */
export function bandsInRange({ id, bands = [] }: Dimension, ranges: Ranges): Band[] {
  if (bands.length === 0) return [];
  const [least = 0, most = 0] = ranges.of({ of: 'sum', plus: [id] }).map(withoutNoise);
  return bands.filter(
    ({ from = -Infinity }, at) => from <= most && least < (bands[at + 1]?.from ?? Infinity),
  );
}
