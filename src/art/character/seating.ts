import { round } from '../svg.ts';

/** One row of a group picture: the height of its floor, and where each person stands on it. */
interface Row {
  floor: number;
  places: number[];
}

/** Sizes for one, two and three rows. A row rises far enough that hats clear the chins behind. */
const SCALES = [0.86, 0.68, 0.5];
const RISE = 340;

function rowSizes(count: number): number[] {
  if (count <= 3) return [count];
  if (count <= 9) return [Math.floor(count / 2), Math.ceil(count / 2)];
  const middle = Math.ceil(count / 3);
  return [Math.floor((count - middle) / 2), middle, Math.ceil((count - middle) / 2)];
}

/** Plans a group picture, back row first, so that each head shows between the two before it. */
export function seating(
  count: number,
  centre: number,
  floor: number,
): { scale: number; rows: Row[] } {
  const sizes = rowSizes(count);
  const scale = SCALES[sizes.length - 1] ?? 1;
  const gap = Math.min(scale * 430, (centre * 1.94) / Math.max(...sizes));
  // Rows that are both odd or both even would line up, so alternate rows slide apart.
  const aligned = sizes.map((size, row) => (size + row) % 2);
  const staggered = new Set(aligned).size === 1;
  const rows = sizes.map((size, row) => {
    const slide = staggered ? 0 : aligned[row] === aligned[1] ? -0.25 : 0.25;
    return {
      floor: round(floor - (sizes.length - 1 - row) * scale * RISE),
      places: Array.from({ length: size }, (_, seat) =>
        round(centre + (seat - (size - 1) / 2 + slide) * gap),
      ),
    };
  });
  return { scale, rows };
}
