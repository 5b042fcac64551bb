const mostCells = 250_000;

/**
 * Remembers a row of numbers for each score of a dimension. Powers are slow to work out, and a
 * dimension's scores repeat. Past a fixed amount of memory, a row is worked out each time.
 */
export function rowsByScore<T>(
  items: readonly T[],
  cellOf: (item: T, score: number) => number,
): (score: number) => Float64Array {
  const known = new Map<number, Float64Array>();
  const spare = new Float64Array(items.length);
  return (score) => {
    let row = known.get(score);
    if (row !== undefined) return row;
    const hasRoom = known.size * (items.length + 16) < mostCells;
    row = hasRoom ? new Float64Array(items.length) : spare;
    for (let at = 0; at < row.length; at++) row[at] = cellOf(items[at]!, score);
    if (hasRoom) known.set(score, row);
    return row;
  };
}
