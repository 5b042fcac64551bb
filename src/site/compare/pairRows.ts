import type { Dimension } from '../../engine/dimension.ts';
import { withoutNoise } from '../../engine/precision.ts';
import type { Quiz } from '../../format/quiz.ts';
import type { Stat } from '../card/stats.ts';
import type { Seat } from '../party/members.ts';

/** The visitor, and the friend whose link they opened. */
export type Pair = [mine: Seat, theirs: Seat];

/** A dimension on which both have a score. */
export interface Row {
  dimension: Dimension;
  mine: Stat;
  theirs: Stat;
  /** The distance between the two, as a part of their bar's length. */
  gap: number;
  /** 1 if the visitor's score is the higher, -1 if the friend's is, and 0 if they are equal. */
  lead: number;
}

/** The rows that a pair can be compared on, and the dimensions that one of them lacks. Facets are left out. */
export function pairRows(quiz: Quiz, pair: Pair): { rows: Row[]; unknown: Dimension[] } {
  const dimensions = quiz.dimensions.filter(({ parent }) => !parent);
  const rows = dimensions.flatMap((dimension) => {
    const [mine, theirs] = pair.map(({ stats }) =>
      stats.find((stat) => stat.dimension === dimension),
    );
    if (!mine || !theirs) return [];
    const gap = withoutNoise(mine.fill - theirs.fill);
    // Votes are compared as shares. Elsewhere two scores past the end of a bar can still differ.
    const lead = Math.sign(quiz.matching === 'votes' ? gap : mine.score - theirs.score);
    return { dimension, mine, theirs, gap: Math.abs(gap), lead };
  });
  return {
    rows,
    unknown: dimensions.filter((each) => !rows.some((row) => row.dimension === each)),
  };
}
