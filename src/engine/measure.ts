import { tolerance } from './precision.ts';
import type { RankedScores } from './rankedScores.ts';

/** A number that can be read off a set of scores. Every operator tests one of these. */
export type Measure =
  /** Some scores added up, less another. */
  | { of: 'sum'; plus: string[]; minus?: string }
  /** The distance between two scores. */
  | { of: 'gap'; dim1: string; dim2: string }
  | { of: 'rank'; dim: string }
  | { of: 'lead' | 'spread' | 'total' };

/** A measure, and the values of it that pass. */
export interface Bound {
  measure: Measure;
  low: number;
  high: number;
  /** Whether `low` itself fails. */
  open?: boolean;
}

/** The value of a measure. */
export function measured(measure: Measure, ranking: RankedScores): number {
  switch (measure.of) {
    case 'sum': {
      const sum = measure.plus.reduce((total, dim) => total + ranking.score(dim), 0);
      return measure.minus === undefined ? sum : sum - ranking.score(measure.minus);
    }
    case 'gap':
      return Math.abs(ranking.score(measure.dim1) - ranking.score(measure.dim2));
    case 'rank':
      return ranking.rank(measure.dim);
    default:
      return ranking[measure.of];
  }
}

/** Whether a value passes. */
export function isWithin({ low, high, open }: Bound, value: number): boolean {
  return (open ? value > low + tolerance : value >= low - tolerance) && value <= high + tolerance;
}

/** How many points of score lie between a value and the nearest one that passes. */
export function pointsOutside(bound: Bound, value: number, ranking: RankedScores): number {
  const nearest = Math.min(bound.high, Math.max(bound.low, value));
  return bound.measure.of === 'rank'
    ? Math.abs(ranking.scoreAtRank(value) - ranking.scoreAtRank(nearest))
    : Math.abs(value - nearest);
}
