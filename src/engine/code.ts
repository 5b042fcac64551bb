import { own } from './own.ts';
import { midpointOf, type Dimension, type Scores } from './dimension.ts';

/** Each dimension's letter: the right one above its midpoint, and the left one at it or below. */
export function codeOf(dimensions: readonly Dimension[], scores: Scores): string {
  return dimensions
    .map((dimension) => {
      const isRight = (own(scores, dimension.id) ?? 0) > midpointOf(dimension);
      return isRight ? dimension.rightCode : dimension.leftCode;
    })
    .join('');
}

/** The side of each dimension that a code spells (1 is right), unless it is not a code at all. */
export function sidesOf(
  [dimension, ...others]: readonly Dimension[],
  code: string,
): [string, 1 | -1][] | undefined {
  if (!dimension) return code === '' ? [] : undefined;
  for (const side of [-1, 1] as const) {
    const letter = side > 0 ? dimension.rightCode : dimension.leftCode;
    const rest = letter && code.startsWith(letter) && sidesOf(others, code.slice(letter.length));
    if (rest) return [[dimension.id, side], ...rest];
  }
  return undefined;
}
