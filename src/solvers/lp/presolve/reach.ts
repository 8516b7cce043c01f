import type { Reducer } from './reducer.ts';

/** The least or the most that a row's terms can add up to. */
class Extreme {
  /** By row: the sum of the finite terms, of their magnitudes, and how many are infinite. */
  readonly sum: Float64Array;
  readonly bulk: Float64Array;
  readonly infinite: Int32Array;

  constructor(
    rowCount: number,
    private readonly endless: number,
  ) {
    this.sum = new Float64Array(rowCount);
    this.bulk = new Float64Array(rowCount);
    this.infinite = new Int32Array(rowCount);
  }

  reset(i: number): void {
    this.sum[i] = this.bulk[i] = this.infinite[i] = 0;
  }

  add(i: number, term: number): void {
    if (term === this.endless) return void this.infinite[i]++;
    this.sum[i] += term;
    this.bulk[i] += Math.abs(term);
  }

  /** Of all the terms, or without one of them, whose extreme is given. */
  of(i: number, without = 0): number {
    const isEndless = without === this.endless;
    if (this.infinite[i] > (isEndless ? 1 : 0)) return this.endless;
    return isEndless ? this.sum[i] : this.sum[i] - without;
  }
}

/** What each row can reach within its columns' bounds, worked out anew only after a change. */
export class Reach {
  readonly least: Extreme;
  readonly most: Extreme;
  /** The magnitude of each row's largest entry. */
  readonly largest: Float64Array;
  private readonly measured: Int32Array;

  constructor(private readonly reducer: Reducer) {
    const m = reducer.rowSize.length;
    this.least = new Extreme(m, -Infinity);
    this.most = new Extreme(m, Infinity);
    this.largest = new Float64Array(m);
    this.measured = new Int32Array(m).fill(-1);
  }

  /** Call before reading a row's figures. */
  update(i: number): void {
    const { reducer, least, most } = this;
    if (this.measured[i] === reducer.rowChanged[i]) return;
    const { start, end, index, value } = reducer.rows;
    const { columnSize, columnLower, columnUpper } = reducer;
    least.reset(i);
    most.reset(i);
    let largest = 0;
    for (let p = start[i]; p < end[i]; p++) {
      const j = index[p];
      if (columnSize[j] < 0) continue;
      least.add(i, value[p] * (value[p] > 0 ? columnLower[j] : columnUpper[j]));
      most.add(i, value[p] * (value[p] > 0 ? columnUpper[j] : columnLower[j]));
      largest = Math.max(largest, Math.abs(value[p]));
    }
    this.largest[i] = largest;
    this.measured[i] = reducer.rowChanged[i];
  }
}
