import type { Dimension } from '../../engine/dimension.ts';
import { own } from '../../engine/own.ts';
import type { Quiz } from '../../format/quiz.ts';

/** How much of a trait's range a score fills, from 0 to 1. A saved score may lie outside today's range. */
export function traitFill({ ownRanges = {} }: Quiz, { id }: Dimension, score: number): number {
  const [low, high] = own(ownRanges, id) ?? [0, 100];
  return Math.min(1, Math.max(0, (score - low) / (high - low)));
}
