/** Compressed columns: column j holds the entries start[j] … start[j + 1] − 1, by rising row. */
export interface SparseMatrix {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly start: Int32Array;
  readonly row: Int32Array;
  readonly value: Float64Array;
}

/** Entries in any order, as three lists of one length. */
interface Triplets {
  readonly row: ArrayLike<number>;
  readonly column: ArrayLike<number>;
  readonly value: ArrayLike<number>;
}

/** Entries given twice are summed, and zeros are left out. */
export function fromTriplets(
  rowCount: number,
  columnCount: number,
  entries: Triplets,
): SparseMatrix {
  const byRow = bucketed(columnCount, rowCount, entries.column, entries.row, entries.value);
  const { start, row, value } = transpose(byRow);
  let kept = 0;
  for (let j = 0; j < columnCount; j++) {
    const end = start[j + 1];
    let p = start[j];
    start[j] = kept;
    while (p < end) {
      const i = row[p];
      let sum = 0;
      while (p < end && row[p] === i) sum += value[p++];
      if (sum === 0) continue;
      row[kept] = i;
      value[kept++] = sum;
    }
  }
  start[columnCount] = kept;
  return { rowCount, columnCount, start, row: row.slice(0, kept), value: value.slice(0, kept) };
}

export function transpose(matrix: SparseMatrix): SparseMatrix {
  const { rowCount, columnCount, start } = matrix;
  const column = new Int32Array(start[columnCount]);
  for (let j = 0; j < columnCount; j++) {
    for (let p = start[j]; p < start[j + 1]; p++) column[p] = j;
  }
  return bucketed(columnCount, rowCount, column, matrix.row, matrix.value);
}

/** out = A x */
export function multiply(matrix: SparseMatrix, x: Float64Array, out: Float64Array): Float64Array {
  const { columnCount, start, row, value } = matrix;
  out.fill(0);
  for (let j = 0; j < columnCount; j++) {
    const xj = x[j];
    for (let p = start[j], end = start[j + 1]; p < end; p++) out[row[p]] += value[p] * xj;
  }
  return out;
}

/** out = Aᵀ y */
export function multiplyTransposed(
  matrix: SparseMatrix,
  y: Float64Array,
  out: Float64Array,
): Float64Array {
  const { columnCount, start, row, value } = matrix;
  for (let j = 0; j < columnCount; j++) {
    let sum = 0;
    for (let p = start[j], end = start[j + 1]; p < end; p++) sum += value[p] * y[row[p]];
    out[j] = sum;
  }
  return out;
}

/** A counting sort by column, which keeps the given order within each. */
function bucketed(
  rowCount: number,
  columnCount: number,
  rows: ArrayLike<number>,
  columns: ArrayLike<number>,
  values: ArrayLike<number>,
): SparseMatrix {
  const size = columns.length;
  const start = new Int32Array(columnCount + 1);
  for (let k = 0; k < size; k++) start[columns[k] + 1]++;
  for (let j = 0; j < columnCount; j++) start[j + 1] += start[j];
  const next = start.slice(0, columnCount);
  const row = new Int32Array(size);
  const value = new Float64Array(size);
  for (let k = 0; k < size; k++) {
    const p = next[columns[k]]++;
    row[p] = rows[k];
    value[p] = values[k];
  }
  return { rowCount, columnCount, start, row, value };
}
