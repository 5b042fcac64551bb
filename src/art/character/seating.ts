import { round } from '../svg.ts';

/** One row of a group picture: the height of its floor, and where each person stands on it. */
interface Row {
  floor: number;
  places: number[];
}

/** In a figure's own units. A row rises far enough that its chins clear the hats in front. */
const RISE = 340;
const ELBOW_ROOM = 430;
/** Props reach to the right, so a group looks centred when it stands this far to the left. */
const LEFTWARD = 40;

/** The size of the figures, the width that their feet may span, and the rows from the back. */
function plan(count: number): { scale: number; span: number; sizes: number[] } {
  if (count <= 3) return { scale: 0.88, span: 560, sizes: [count] };
  if (count === 4) return { scale: 0.68, span: 700, sizes: [count] };
  const back = Math.floor(count / 2);
  if (count <= 9) return { scale: 0.59, span: 780, sizes: [back, count - back] };
  const middle = Math.ceil(count / 3);
  const rest = (count - middle) / 2;
  return {
    scale: 0.5,
    span: count < 16 ? 820 : 940,
    sizes: [Math.floor(rest), middle, Math.ceil(rest)],
  };
}

/** Plans a group picture, back row first, so that each head shows between the two before it. */
export function seating(
  count: number,
  centre: number,
  floor: number,
): { scale: number; rows: Row[] } {
  const { scale, span, sizes } = plan(count);
  // Neighbouring rows that are both odd or both even would line up, so they slide apart.
  const phases = sizes.map((size, row) => (size + row) % 2);
  const slide = new Set(phases).size > 1 ? 0.25 : 0;
  const gap = Math.min(scale * ELBOW_ROOM, span / Math.max(1, Math.max(...sizes) - 1 + slide * 2));
  const rows = sizes.map((size, row) => {
    const first = (1 - size) / 2 + (phases[row] === phases[1] ? -slide : slide);
    return {
      floor: round(floor - (sizes.length - 1 - row) * scale * RISE),
      places: Array.from({ length: size }, (_, seat) =>
        round(centre - LEFTWARD * scale + (first + seat) * gap),
      ),
    };
  });
  return { scale, rows };
}
