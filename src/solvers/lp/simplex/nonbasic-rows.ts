import { CANCELLED_ENTRY, type IndexedVector } from '../../../linalg/lu/indexed-vector.ts';
import { SparseLists } from '../../../linalg/lu/sparse-lists.ts';
import type { SparseMatrix } from '../../../linalg/sparse-matrix.ts';

/** The nonbasic columns N, stored by rows, so that a sparse vector times N reads few entries. */
export class NonbasicRows {
  private readonly rows: SparseLists;

  /** At first every column counts as nonbasic. */
  constructor(private readonly matrix: SparseMatrix) {
    const { rowCount, columnCount, row } = matrix;
    const sizes = new Int32Array(rowCount);
    for (let p = 0; p < row.length; p++) sizes[row[p]]++;
    this.rows = new SparseLists(rowCount);
    for (let i = 0; i < rowCount; i++) this.rows.open(i, sizes[i]);
    for (let k = 0; k < columnCount; k++) this.add(k);
  }

  add(k: number): void {
    const { start, row, value } = this.matrix;
    for (let p = start[k]; p < start[k + 1]; p++) this.rows.push(row[p], k, value[p]);
  }

  remove(k: number): void {
    const { start, row } = this.matrix;
    for (let p = start[k]; p < start[k + 1]; p++) this.rows.remove(row[p], k);
  }

  /** out ← −Nᵀ weights. Returns how many entries it read. */
  combine(weights: IndexedVector, out: IndexedVector): number {
    const { start, end, index, value } = this.rows;
    const { value: sum, index: nonzeros } = out;
    out.clear();
    let entries = 0;
    for (let q = 0; q < weights.count; q++) entries += this.rows.size(weights.index[q]);
    const isDense = 3 * entries > sum.length;
    let count = 0;
    for (let q = 0; q < weights.count; q++) {
      const i = weights.index[q];
      const weight = weights.value[i];
      const stop = end[i];
      if (isDense) {
        for (let p = start[i]; p < stop; p++) sum[index[p]] -= weight * value[p];
        continue;
      }
      for (let p = start[i]; p < stop; p++) {
        const k = index[p];
        if (sum[k] === 0) nonzeros[count++] = k;
        const total = sum[k] - weight * value[p];
        sum[k] = total === 0 ? CANCELLED_ENTRY : total;
      }
    }
    if (isDense) out.reindex();
    else out.count = count;
    return entries;
  }
}
