import { CountBuckets } from './count-buckets.ts';
import type { Elimination } from './elimination.ts';
import { NEGLIGIBLE } from './indexed-vector.ts';
import { SparseLists } from './sparse-lists.ts';

/** The search ends after this many rows and columns, once it has a pivot (Zlatev, 1980). */
const SEARCH_LENGTH = 4;

/**
 * Gaussian elimination of what the singletons leave. Each pivot is large within its column, and has
 * few other entries in its row and column, whose product bounds the fill (Markowitz, 1957).
 */
export class Markowitz {
  /** Multiplications so far. */
  work = 0;
  private readonly columns: SparseLists;
  /** The pattern alone. */
  private readonly rows: SparseLists;
  private readonly columnsByCount: CountBuckets;
  private readonly rowsByCount: CountBuckets;
  private readonly largest: Float64Array;
  /** By row: the multipliers of the current pivot, and the last column in which each was used. */
  private readonly multiplier: Float64Array;
  private readonly usedIn: Int32Array;
  private pivotRow = -1;
  private pivotColumn = -1;

  constructor(rowCount: number, columnCount: number) {
    const most = Math.max(rowCount, columnCount);
    this.columns = new SparseLists(columnCount);
    this.rows = new SparseLists(rowCount);
    this.columnsByCount = new CountBuckets(columnCount, most);
    this.rowsByCount = new CountBuckets(rowCount, most);
    this.largest = new Float64Array(columnCount);
    this.multiplier = new Float64Array(rowCount);
    this.usedIn = new Int32Array(rowCount);
  }

  complete(elimination: Elimination): void {
    this.work = 0;
    let left = this.load(elimination);
    while (left-- > 0 && this.findPivot(elimination.threshold)) this.eliminate(elimination);
  }

  /** Returns how many columns are left. */
  private load(elimination: Elimination): number {
    const { columns, rows } = this;
    const { rowOf, columnOf, columnCount, columns: given } = elimination;
    for (const part of [columns, this.columnsByCount, this.rowsByCount]) part.clear();
    let left = 0;
    for (let j = 0; j < columnCount; j++) {
      if (rowOf[j] >= 0) continue;
      columns.open(j, given.size(j) + 4);
      let largest = 0;
      for (let p = given.start[j]; p < given.end[j]; p++) {
        if (columnOf[given.index[p]] >= 0) continue;
        columns.push(j, given.index[p], given.value[p]);
        largest = Math.max(largest, Math.abs(given.value[p]));
      }
      if (largest <= elimination.smallestPivot) columns.open(j, 0);
      this.largest[j] = largest;
      this.columnsByCount.add(j, columns.size(j));
      left++;
    }
    if (left === 0) return 0;
    rows.transpose(columns, columnCount, 4);
    for (let i = 0; i < columnOf.length; i++) {
      if (columnOf[i] < 0) this.rowsByCount.add(i, rows.size(i));
    }
    return left;
  }

  private findPivot(threshold: number): boolean {
    const { columns, rows, columnsByCount, rowsByCount, largest } = this;
    let best = Infinity;
    let searched = 0;
    for (let count = 1; count < rowsByCount.first.length; count++) {
      for (let j = columnsByCount.first[count]; j >= 0; j = columnsByCount.next[j]) {
        for (let p = columns.start[j]; p < columns.end[j]; p++) {
          const fill = (count - 1) * (rows.size(columns.index[p]) - 1);
          if (fill >= best || Math.abs(columns.value[p]) < threshold * largest[j]) continue;
          best = fill;
          this.pivotRow = columns.index[p];
          this.pivotColumn = j;
        }
        if (++searched >= SEARCH_LENGTH || best <= (count - 1) ** 2) return true;
      }
      for (let i = rowsByCount.first[count]; i >= 0; i = rowsByCount.next[i]) {
        for (let p = rows.start[i]; p < rows.end[i]; p++) {
          const j = rows.index[p];
          const fill = (count - 1) * (columns.size(j) - 1);
          if (fill >= best) continue;
          if (Math.abs(columns.value[columns.find(j, i)]) < threshold * largest[j]) continue;
          best = fill;
          this.pivotRow = i;
          this.pivotColumn = j;
        }
        const enough = ++searched >= SEARCH_LENGTH || best <= count * (count - 1);
        if (enough && best < Infinity) return true;
      }
    }
    return best < Infinity;
  }

  private eliminate(elimination: Elimination): void {
    const { columns, rows, multiplier, pivotRow, pivotColumn } = this;
    const below = elimination.lower.columns;
    const beside = elimination.upper.rows;
    const pivot = columns.remove(pivotColumn, pivotRow);
    rows.remove(pivotRow, pivotColumn);
    this.columnsByCount.remove(pivotColumn);
    this.rowsByCount.remove(pivotRow);
    elimination.record(pivotRow, pivotColumn, pivot);

    below.open(pivotRow, columns.size(pivotColumn));
    for (let p = columns.start[pivotColumn]; p < columns.end[pivotColumn]; p++) {
      const i = columns.index[p];
      multiplier[i] = columns.value[p] / pivot;
      this.usedIn[i] = -1;
      below.push(pivotRow, i, multiplier[i]);
      rows.remove(i, pivotColumn);
    }
    beside.open(pivotRow, rows.size(pivotRow));
    for (let p = rows.start[pivotRow]; p < rows.end[pivotRow]; p++) {
      const j = rows.index[p];
      const entry = columns.remove(j, pivotRow);
      beside.push(pivotRow, j, entry);
      this.updateColumn(j, entry, below);
      if (this.largest[j] <= elimination.smallestPivot) this.dropColumn(j);
      this.columnsByCount.remove(j);
      this.columnsByCount.add(j, columns.size(j));
    }
    for (let p = below.start[pivotRow]; p < below.end[pivotRow]; p++) {
      multiplier[below.index[p]] = 0;
      this.refileRow(below.index[p]);
    }
  }

  /** Subtracts `entry` times the multipliers. */
  private updateColumn(j: number, entry: number, below: SparseLists): void {
    const { columns, rows, multiplier, usedIn, pivotRow } = this;
    columns.reserve(j, below.size(pivotRow));
    const { index, value } = columns;
    let end = columns.end[j];
    let largest = 0;
    for (let p = columns.start[j]; p < end; p++) {
      const i = index[p];
      if (multiplier[i] !== 0) {
        const change = entry * multiplier[i];
        usedIn[i] = j;
        value[p] -= change;
        if (Math.abs(value[p]) <= NEGLIGIBLE * Math.abs(change)) {
          rows.remove(i, j);
          index[p] = index[--end];
          value[p--] = value[end];
          continue;
        }
      }
      if (Math.abs(value[p]) > largest) largest = Math.abs(value[p]);
    }
    for (let p = below.start[pivotRow], stop = below.end[pivotRow]; p < stop; p++) {
      const i = below.index[p];
      if (usedIn[i] === j) continue;
      const fill = -entry * multiplier[i];
      index[end] = i;
      value[end++] = fill;
      rows.push(i, j, 0);
      if (Math.abs(fill) > largest) largest = Math.abs(fill);
    }
    columns.end[j] = end;
    this.largest[j] = largest;
    this.work += columns.size(j) + below.size(pivotRow);
  }

  /** The column depends on those already eliminated. */
  private dropColumn(j: number): void {
    const { columns } = this;
    for (let p = columns.start[j]; p < columns.end[j]; p++) {
      this.rows.remove(columns.index[p], j);
      this.refileRow(columns.index[p]);
    }
    columns.open(j, 0);
  }

  private refileRow(i: number): void {
    this.rowsByCount.remove(i);
    this.rowsByCount.add(i, this.rows.size(i));
  }
}
