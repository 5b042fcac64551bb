import type { Range } from '../../engine/dimension.ts';
import { percent } from './percent.ts';

/** How many standard deviations hold the middle 95% of a normal distribution. */
export const z95 = 1.959964;

/** Wilson's 95% interval for a share, in percent. Unlike the normal one, it holds for counts near 0. */
export function confidenceInterval(count: number, total: number): Range {
  if (total === 0) return [0, 100];
  const middle = count + (z95 * z95) / 2;
  const half = z95 * Math.sqrt((count * (total - count)) / total + (z95 * z95) / 4);
  return [
    percent(Math.max(0, middle - half), total + z95 * z95),
    percent(middle + half, total + z95 * z95),
  ];
}
