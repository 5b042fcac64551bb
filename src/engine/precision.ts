/** Numbers closer together than this count as equal in a condition. */
export const tolerance = 1e-9;

/** Drops the noise of binary fractions, so that 0.1 + 0.2 ties with 0.3 in any order of adding. */
export function withoutNoise(value: number): number {
  // Adding 0 turns -0 into 0.
  return (Number.isInteger(value) ? value : Math.round(value * 1e11) / 1e11) + 0;
}
