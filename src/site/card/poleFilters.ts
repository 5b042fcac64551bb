import type { Quiz } from '../../format/quiz.ts';

/** One end of a dimension that the gallery can be narrowed to. */
export interface PoleFilter {
  /** As it stands in the address. */
  key: string;
  label: string;
  dimension: string;
  side: 1 | -1;
}

/** The high end of each dimension or, in a code quiz, both of its poles. */
export function poleFilters({ dimensions, poleReach }: Quiz): PoleFilter[] {
  return dimensions.flatMap(({ id, label, left, right }): PoleFilter[] => {
    const high = { key: id, label: poleReach ? right : label, dimension: id, side: 1 } as const;
    return poleReach ? [{ key: `${id}:left`, label: left, dimension: id, side: -1 }, high] : [high];
  });
}
