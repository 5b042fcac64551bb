import { own } from '../../engine/own.ts';
import type { Dimension, Quiz, Scores } from '../../engine/quiz.ts';

/** One dimension's score, ready to draw. */
export interface Stat {
  dimension: Dimension;
  score: number;
  /** From 0 to 1. */
  fill: number;
  /** Whether it is one of the two highest. */
  isLeading: boolean;
}

/** A score without the noise that adding decimals leaves. */
export const rounded = (score: number): number => Number(score.toFixed(2));

/** The stats for some scores, on one scale. A dimension that is newer than the scores is left out. */
export function statsOf({ dimensions, statRange }: Quiz, scores: Scores): Stat[] {
  const scored = dimensions.flatMap((dimension) => {
    const score = own(scores, dimension.id);
    return score === undefined ? [] : { dimension, score };
  });
  const values = scored.map(({ score }) => score);
  const [low, high] = [Math.min(statRange[0], ...values), Math.max(statRange[1], ...values)];
  const leading = [...scored].sort((a, b) => b.score - a.score).slice(0, 2);
  return scored.map((stat) => ({
    dimension: stat.dimension,
    score: rounded(stat.score),
    fill: (stat.score - low) / (high - low),
    isLeading: leading.includes(stat),
  }));
}
