import { NEGLIGIBLE, type IndexedVector } from './indexed-vector.ts';
import { SparseLists } from './sparse-lists.ts';

/** Past this share of nonzeros it is quicker to visit every pivot than to keep track of them. */
const SPARSE_SHARE = 0.1;

/** A matrix that is triangular once its rows and columns are put in the order of their pivots. */
export class Triangle {
  /** The entries off the diagonal, both ways. A column bears the number of its pivot's row. */
  readonly columns: SparseLists;
  readonly rows: SparseLists;
  readonly diagonal: Float64Array;
  /** The pivots' rows; −1 where one has since moved to the end. */
  private readonly order: Int32Array;
  private readonly rank: Int32Array;
  private length = 0;
  /** A bit for each rank whose entry is nonzero and still to be used. */
  private readonly waiting: Int32Array;

  constructor(size: number, mostMoves: number) {
    this.columns = new SparseLists(size);
    this.rows = new SparseLists(size);
    this.diagonal = new Float64Array(size);
    this.order = new Int32Array(size + mostMoves);
    this.rank = new Int32Array(size);
    this.waiting = new Int32Array(((size + mostMoves) >> 5) + 1);
  }

  clear(): void {
    this.columns.clear();
    this.rows.clear();
    this.length = 0;
  }

  append(row: number, pivot: number): void {
    this.diagonal[row] = pivot;
    this.rank[row] = this.length;
    this.order[this.length++] = row;
  }

  moveToEnd(row: number, pivot: number): void {
    this.order[this.rank[row]] = -1;
    this.append(row, pivot);
  }

  /**
   * Substitution in place, by `columns` or, for the transpose, by `rows`; forwards (+1) or
   * backwards (−1). While the result is sparse, only the pivots that it reaches are visited.
   */
  solve(lists: SparseLists, way: 1 | -1, vector: IndexedVector): void {
    const most = SPARSE_SHARE * this.rank.length;
    let next = way > 0 ? 0 : this.length - 1;
    if (vector.count > most) vector.count = 0;
    else next = this.solveSparse(lists, way, vector, most);
    if (next >= 0) this.sweep(lists, way, vector, next);
  }

  /** Returns the rank at which the result grew too dense, or −1 if it is complete. */
  private solveSparse(
    lists: SparseLists,
    way: number,
    vector: IndexedVector,
    most: number,
  ): number {
    const { order, rank, waiting, diagonal } = this;
    const { start, end, index, value } = lists;
    const { value: x, index: nonzeros } = vector;
    for (let p = 0; p < vector.count; p++) {
      const k = rank[nonzeros[p]];
      waiting[k >> 5] |= 1 << (k & 31);
    }
    const last = this.length >> 5;
    let count = 0;
    let work = 0;
    for (let word = way > 0 ? 0 : last; word >= 0 && word <= last; word += way) {
      for (let bits = waiting[word]; bits !== 0; bits = waiting[word]) {
        const bit = 31 - Math.clz32(way > 0 ? bits & ~((bits - 1) | 0) : bits);
        const row = order[32 * word + bit];
        work += 2 + end[row] - start[row];
        if (work > 4 * most) {
          waiting.fill(0);
          vector.count = count;
          return 32 * word + bit;
        }
        waiting[word] = bits ^ (1 << bit);
        if (Math.abs(x[row]) <= NEGLIGIBLE) {
          x[row] = 0;
          continue;
        }
        const solved = (x[row] /= diagonal[row]);
        nonzeros[count++] = row;
        for (let p = start[row], stop = end[row]; p < stop; p++) {
          const i = index[p];
          const before = x[i];
          if (before === 0) waiting[rank[i] >> 5] |= 1 << (rank[i] & 31);
          x[i] = before - solved * value[p];
        }
      }
    }
    vector.count = count;
    return -1;
  }

  private sweep(lists: SparseLists, way: number, vector: IndexedVector, first: number): void {
    const { order, diagonal } = this;
    const { start, end, index, value } = lists;
    const { value: x, index: nonzeros } = vector;
    let { count } = vector;
    for (let k = first, past = way > 0 ? this.length : -1; k !== past; k += way) {
      const row = order[k];
      if (row < 0) continue;
      if (Math.abs(x[row]) <= NEGLIGIBLE) {
        x[row] = 0;
        continue;
      }
      const solved = (x[row] /= diagonal[row]);
      nonzeros[count++] = row;
      for (let p = start[row], stop = end[row]; p < stop; p++) x[index[p]] -= solved * value[p];
    }
    vector.count = count;
  }
}
