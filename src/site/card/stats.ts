import { leaningsOf } from '../../engine/leanings.ts';
import { own } from '../../engine/own.ts';
import type { Dimension, Scores } from '../../engine/dimension.ts';
import type { Quiz, Result } from '../../format/quiz.ts';
import { speaker } from '../../words/speaker.ts';
import { brokenTies } from '../report/ties.ts';

/** How a score divides between the two poles of its dimension, in percent. */
export interface Poles {
  left: number;
  right: number;
  /** Neither wins a tie. */
  winner?: 'left' | 'right';
}

/** One dimension's score, ready to draw. */
export interface Stat {
  dimension: Dimension;
  score: number;
  /** From 0 at the left pole to 1 at the right. */
  fill: number;
  /** Whether the result stands for this dimension, or for one tied with it. All lead for one that stands for none. */
  isLeading: boolean;
  /** Whether the result rests on a tie here: between the poles, or for a rank that its rule tests. */
  isTied: boolean;
  /** In a few words, such as "Faith 62" or "Logic 70%". */
  spoken: string;
  /** In a code quiz, where both poles count. */
  poles?: Poles;
}

/** A score to two decimals. */
export function rounded(score: number): number {
  return Number(score.toFixed(2));
}

/** Only a score of 0 is 50 to 50. A link from before a retuning may lie past today's `max`. */
export function polesOf(score: number, max: number): Poles {
  const reach = Math.max(max, Math.abs(score)) || 1;
  const share = Math.round(((reach - score) / (2 * reach)) * 100);
  const left = share === 50 ? 50 - Math.sign(score) : share;
  return {
    left,
    right: 100 - left,
    winner: score === 0 ? undefined : score > 0 ? 'right' : 'left',
  };
}

/** A pole's name, with its dimension's where another pole has the same. */
export function poleName(
  { dimensions }: Quiz,
  dimension: Dimension,
  side: 'left' | 'right',
): string {
  const name = dimension[side];
  const namesakes = dimensions
    .flatMap(({ left, right }) => [left, right])
    .filter((each) => each === name);
  return namesakes.length > 1 ? `${dimension.label} (${name})` : name;
}

/** The dimensions that are newer than some scores, and so have none. */
export function unknownIn({ dimensions }: Quiz, scores: Scores): Dimension[] {
  return dimensions.filter(({ id }) => own(scores, id) === undefined);
}

/** The stats for some scores, on one scale. An unknown score has no stat. */
export function statsOf(quiz: Quiz, scores: Scores, result?: Result): Stat[] {
  const values = quiz.dimensions.flatMap(({ id }) => own(scores, id) ?? []);
  const low = Math.min(quiz.statRange[0], ...values);
  const high = Math.max(quiz.statRange[1], ...values);
  const leanings = result && leaningsOf(quiz, result);
  const tied = result ? brokenTies(quiz, result, scores).flat() : [];
  const say = speaker(quiz.locale, quiz.words);
  return quiz.dimensions.flatMap((dimension) => {
    const score = own(scores, dimension.id);
    if (score === undefined) return [];
    const poles = quiz.poleReach && polesOf(score, own(quiz.poleReach, dimension.id) ?? 0);
    const fill = poles ? poles.right / 100 : (score - low) / (high - low);
    const isTied = poles ? !poles.winner : tied.includes(dimension);
    const isLeading = !leanings?.size || leanings.has(dimension.id) || isTied;
    const figure = poles?.winner
      ? `${poleName(quiz, dimension, poles.winner)} ${poles[poles.winner]}%`
      : `${dimension.label} ${poles ? '50%' : rounded(score)}`;
    const spoken = isTied ? `${figure} (${say('stat.tie')})` : figure;
    return { dimension, score: rounded(score), fill, isLeading, isTied, spoken, poles };
  });
}

/** A stat in a few words. */
export function sayStat({ spoken }: Stat): string {
  return spoken;
}
