import type { SparseRows } from './SparseRows.ts';

/** A table of numbers with every cell, in rows that are padded to a multiple of four. */
export class DenseRows {
  private readonly cells: Float64Array;
  private readonly stride: number;

  constructor({ firstCell, columns, values }: SparseRows, width: number) {
    this.stride = 4 * Math.ceil(width / 4);
    // A row of zeros comes first, to stand for the row -1.
    this.cells = new Float64Array(firstCell.length * this.stride);
    for (let row = 0; row < firstCell.length - 1; row++) {
      for (let cell = firstCell[row]!; cell < firstCell[row + 1]!; cell++) {
        this.cells[(row + 1) * this.stride + columns[cell]!] = values[cell]!;
      }
    }
  }

  /** Fills `sums` with those of some rows. Four columns at a time stay in the processor's registers. */
  sum(rows: Int32Array, sums: Float64Array): Float64Array {
    const { cells, stride } = this;
    const width = sums.length;
    for (let column = 0; column < width; column += 4) {
      let first = 0;
      let second = 0;
      let third = 0;
      let fourth = 0;
      for (let at = 0; at < rows.length; at++) {
        const cell = (rows[at]! + 1) * stride + column;
        first += cells[cell]!;
        second += cells[cell + 1]!;
        third += cells[cell + 2]!;
        fourth += cells[cell + 3]!;
      }
      sums[column] = first;
      if (column + 1 < width) sums[column + 1] = second;
      if (column + 2 < width) sums[column + 2] = third;
      if (column + 3 < width) sums[column + 3] = fourth;
    }
    return sums;
  }
}
