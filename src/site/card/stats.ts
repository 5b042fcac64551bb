import { leaningsOf } from '../../engine/leanings.ts';
import { own } from '../../engine/own.ts';
import type { Dimension, Quiz, Result, Scores } from '../../engine/quiz.ts';

/** How a score divides between the two poles of its dimension, in percent. */
export interface Poles {
  left: number;
  right: number;
  winner: 'left' | 'right';
}

/** One dimension's score, ready to draw. */
export interface Stat {
  dimension: Dimension;
  score: number;
  /** From 0 at the left pole to 1 at the right. */
  fill: number;
  /** Whether the result stands for this dimension. All lead for one that stands for none. */
  isLeading: boolean;
  /** In a code quiz, where both poles count. */
  poles?: Poles;
}

/** A score to two decimals. */
export function rounded(score: number): number {
  return Number(score.toFixed(2));
}

/** A score of 0 goes to the left. A link from before a retuning may lie past today's `max`. */
export function polesOf(score: number, max: number): Poles {
  const reach = Math.max(max, Math.abs(score)) || 1;
  const left = Math.round(((reach - score) / (2 * reach)) * 100);
  return { left, right: 100 - left, winner: score > 0 ? 'right' : 'left' };
}

/** The stats for some scores, on one scale. A dimension that is newer than the scores is left out. */
export function statsOf(quiz: Quiz, scores: Scores, result?: Result): Stat[] {
  const values = quiz.dimensions.flatMap(({ id }) => own(scores, id) ?? []);
  const low = Math.min(quiz.statRange[0], ...values);
  const high = Math.max(quiz.statRange[1], ...values);
  const leanings = result && leaningsOf(quiz, result);
  return quiz.dimensions.flatMap((dimension) => {
    const score = own(scores, dimension.id);
    if (score === undefined) return [];
    const poles = quiz.poleReach && polesOf(score, own(quiz.poleReach, dimension.id) ?? 0);
    const fill = poles ? poles.right / 100 : (score - low) / (high - low);
    const isLeading = !leanings?.size || leanings.has(dimension.id);
    return { dimension, score: rounded(score), fill, isLeading, poles };
  });
}

/** A stat in a few words, such as "Faith 62" or "Logic 70%". */
export function sayStat({ dimension, score, poles }: Stat): string {
  return poles
    ? `${dimension[poles.winner]} ${poles[poles.winner]}%`
    : `${dimension.label} ${score}`;
}
