import type { Range } from '../../../engine/dimension.ts';

/** Some scores, such as "−4 to 12". Wide ranges need no decimals. */
export function sayRange([low, high]: Range): string {
  const digits = high - low >= 10 ? 0 : 1;
  return [low, high]
    .map((end) => String(Number(end.toFixed(digits)) + 0).replace('-', '−'))
    .join(' to ');
}
