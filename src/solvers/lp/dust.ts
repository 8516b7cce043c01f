import { fromTriplets, type SparseMatrix } from '../../linalg/sparse-matrix.ts';

/** An entry this far below its neighbours has no say in how rows and columns are scaled. */
const NEGLIGIBLE = 1e-12;
/** One that is also this small, in itself and in its row, is what rounding left of a 0, as of cos(π / 2). */
const DUST = 1e-14;

/** The power of two nearest to the median of the magnitudes that are neither 0 nor infinite. */
export function medianSize(...lists: Float64Array[]): number {
  const MOST = 200;
  const counts = new Int32Array(2 * MOST + 1);
  let total = 0;
  for (const list of lists) {
    const stride = 1 + 2 * (list.length >> 12);
    for (let k = 0; k < list.length; k += list[k] === 0 || !isFinite(list[k]) ? 1 : stride) {
      const exponent = Math.round(Math.log2(Math.abs(list[k])));
      if (!(Math.abs(exponent) <= MOST)) continue;
      counts[MOST + exponent]++;
      total++;
    }
  }
  let seen = 0;
  return total === 0 ? 1 : 2 ** (counts.findIndex((count) => 2 * (seen += count) >= total) - MOST);
}

/** The entries' magnitudes, with 0 for those below this share of their row's and column's largest. */
export function significantSizes(matrix: SparseMatrix, share = NEGLIGIBLE): Float64Array {
  const { rowCount, columnCount, start, row, value } = matrix;
  const sizes = new Float64Array(value.length);
  const rowLargest = new Float64Array(rowCount);
  for (let p = 0; p < sizes.length; p++) {
    sizes[p] = Math.abs(value[p]);
    if (sizes[p] > rowLargest[row[p]]) rowLargest[row[p]] = sizes[p];
  }
  const usual = medianSize(rowLargest);
  for (let j = 0; j < columnCount; j++) {
    let largest = Math.min(usual, 1);
    for (let p = start[j]; p < start[j + 1]; p++) if (sizes[p] > largest) largest = sizes[p];
    for (let p = start[j]; p < start[j + 1]; p++) {
      if (sizes[p] < share * largest && sizes[p] < share * rowLargest[row[p]]) sizes[p] = 0;
    }
  }
  return sizes;
}

/** The same matrix if it has no dust. If it has, then all that is as small is dust too. */
export function withoutDust(matrix: SparseMatrix): SparseMatrix {
  const { rowCount, columnCount, start, row } = matrix;
  if (!matrix.value.some(isTiny)) return matrix;
  if (!significantSizes(matrix, DUST).some((size, p) => size === 0 && isTiny(matrix.value[p])))
    return matrix;
  const value = matrix.value.map((entry) => (isTiny(entry) ? 0 : entry));
  const column = new Int32Array(row.length);
  for (let j = 0; j < columnCount; j++) column.fill(j, start[j], start[j + 1]);
  return fromTriplets(rowCount, columnCount, { row, column, value });
}

function isTiny(entry: number): boolean {
  return Math.abs(entry) < DUST;
}
