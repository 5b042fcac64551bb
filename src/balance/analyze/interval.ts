import type { Range } from '../../engine/dimension.ts';

const z = 1.959964;

/** A count as a percentage, without digits that no sample could vouch for. */
export function percent(count: number, total: number): number {
  return total > 0 ? Number(((100 * count) / total).toFixed(5)) : 0;
}

/** Wilson's 95% interval for a share, in percent. It stays honest for counts near 0. */
export function intervalOf(count: number, total: number): Range {
  const middle = count + (z * z) / 2;
  const half = z * Math.sqrt((count * (total - count)) / total + (z * z) / 4);
  return [
    percent(Math.max(0, middle - half), total + z * z),
    percent(middle + half, total + z * z),
  ];
}
