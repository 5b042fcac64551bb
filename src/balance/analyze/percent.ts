/** A count as a percentage, to five decimals. */
export function percent(count: number, total: number): number {
  return total > 0 ? Number(((100 * count) / total).toFixed(5)) : 0;
}
