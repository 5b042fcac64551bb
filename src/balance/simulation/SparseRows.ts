/** A table of numbers that keeps only the cells which it is given, row after row. */
export class SparseRows {
  /** The index of each row's first cell, and last the count of all cells. */
  readonly firstCell: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;

  constructor(rows: readonly (readonly [column: number, value: number])[][]) {
    this.firstCell = new Int32Array(rows.length + 1);
    rows.forEach((cells, row) => (this.firstCell[row + 1] = this.firstCell[row]! + cells.length));
    this.columns = new Int32Array(this.firstCell[rows.length]!);
    this.values = new Float64Array(this.columns.length);
    let cell = 0;
    for (const cells of rows) {
      for (const [column, value] of cells) {
        this.columns[cell] = column;
        this.values[cell++] = value;
      }
    }
  }

  /** Adds a row to some sums, one for each column. */
  addTo(sums: Float64Array, row: number): void {
    const { firstCell, columns, values } = this;
    const end = firstCell[row + 1]!;
    for (let cell = firstCell[row]!; cell < end; cell++) sums[columns[cell]!]! += values[cell]!;
  }

  /** The sum of a row's cells, each times the factor of its column. */
  dot(factors: Float64Array, row: number): number {
    const { firstCell, columns, values } = this;
    const end = firstCell[row + 1]!;
    let sum = 0;
    for (let cell = firstCell[row]!; cell < end; cell++) {
      sum += factors[columns[cell]!]! * values[cell]!;
    }
    return sum;
  }
}
