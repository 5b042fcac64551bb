import type { Quiz } from '../../format/quiz.ts';
import { shows } from '../../format/shows.ts';

/** One end of a dimension that the gallery can be narrowed to. */
export interface PoleFilter {
  /** As it stands in the address. */
  key: string;
  label: string;
  dimension: string;
  side: 1 | -1;
}

/** The high end of each dimension or, where low means as much as high, both of its poles. */
export function poleFilters(quiz: Quiz): PoleFilter[] {
  if (!shows(quiz, 'dimensions')) return [];
  const dimensions = quiz.dimensions.filter(({ parent }) => !parent);
  return dimensions.flatMap(({ id, label, left, right, percent }): PoleFilter[] => {
    const hasPoles = quiz.poleReach ?? ((percent ?? quiz.matching === 'profile') && left && right);
    const high = { key: id, label: hasPoles ? right : label, dimension: id, side: 1 } as const;
    return hasPoles ? [{ key: `${id}:left`, label: left, dimension: id, side: -1 }, high] : [high];
  });
}
