import { own } from './own.ts';
import type { Dimension, Scores } from './dimension.ts';

/** A set of scores, with everything about them that a condition can ask. */
export interface RankedScores {
  /** Highest score first; ties go to the dimension listed first. */
  ranked: Dimension[];
  score(dimension: string): number;
  /** Ranks start at 1. */
  rank(dimension: string): number;
  scoreAtRank(rank: number): number;
  /** How far the first is ahead of the second. */
  lead: number;
  /** How far the highest is above the lowest. */
  spread: number;
  total: number;
}

/** Ranks a set of scores. A dimension that has none counts as 0. */
export function rankScores(dimensions: readonly Dimension[], scores: Scores): RankedScores {
  const score = (id: string): number => own(scores, id) ?? 0;
  const ranked = [...dimensions].sort((first, second) => score(second.id) - score(first.id));
  const scoreAtRank = (rank: number): number =>
    score(ranked[Math.min(rank, ranked.length) - 1]?.id ?? '');
  return {
    ranked,
    score,
    rank: (id) => ranked.findIndex((dimension) => dimension.id === id) + 1,
    scoreAtRank,
    lead: scoreAtRank(1) - scoreAtRank(2),
    spread: scoreAtRank(1) - scoreAtRank(ranked.length),
    total: dimensions.reduce((sum, { id }) => sum + score(id), 0),
  };
}
