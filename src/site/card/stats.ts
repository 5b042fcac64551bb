import { leaningsOf } from '../../engine/leanings.ts';
import { own } from '../../engine/own.ts';
import type { Dimension, Quiz, Result, Scores } from '../../engine/quiz.ts';

/** One dimension's score, ready to draw. */
export interface Stat {
  dimension: Dimension;
  score: number;
  /** From 0 to 1. */
  fill: number;
  /** Whether the result stands for this dimension. All lead for one that stands for none. */
  isLeading: boolean;
}

/** A score without the noise that adding decimals leaves. */
export const rounded = (score: number): number => Number(score.toFixed(2));

/** The stats for some scores, on one scale. A dimension that is newer than the scores is left out. */
export function statsOf(quiz: Quiz, scores: Scores, result?: Result): Stat[] {
  const { dimensions, statRange } = quiz;
  const scored = dimensions.flatMap((dimension) => {
    const score = own(scores, dimension.id);
    return score === undefined ? [] : { dimension, score };
  });
  const values = scored.map(({ score }) => score);
  const [low, high] = [Math.min(statRange[0], ...values), Math.max(statRange[1], ...values)];
  const leanings = result && leaningsOf(quiz, result);
  return scored.map((stat) => ({
    dimension: stat.dimension,
    score: rounded(stat.score),
    fill: (stat.score - low) / (high - low),
    isLeading: !leanings?.size || leanings.has(stat.dimension.id),
  }));
}
