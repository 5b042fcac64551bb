import type { Range } from '../../engine/dimension.ts';
import { percent } from './percent.ts';

const z = 1.959964;

/** Wilson's 95% interval for a share, in percent. Unlike the normal one, it holds for counts near 0. */
export function confidenceInterval(count: number, total: number): Range {
  const middle = count + (z * z) / 2;
  const half = z * Math.sqrt((count * (total - count)) / total + (z * z) / 4);
  return [
    percent(Math.max(0, middle - half), total + z * z),
    percent(middle + half, total + z * z),
  ];
}
