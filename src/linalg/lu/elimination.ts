import type { SparseMatrix } from '../sparse-matrix.ts';
import { SparseLists } from './sparse-lists.ts';
import type { Triangle } from './triangle.ts';

/** Smaller ones would make large multipliers, and are left to the search for stable pivots. */
const SMALLEST_ROW_SINGLETON = 1e-3;

/**
 * An LU factorisation in progress, of some chosen columns of a matrix. It writes the columns of
 * `lower` and the rows of `upper`, and itself takes the pivots that need no arithmetic.
 */
export class Elimination {
  /** The chosen columns, numbered from 0. */
  readonly columns: SparseLists;
  columnCount = 0;
  /** Each column's pivot row, and each row's pivot column; −1 while there is none. */
  readonly rowOf: Int32Array;
  readonly columnOf: Int32Array;
  /** A pivot is at least this share of its column's largest entry. */
  threshold = 0.1;
  /** A column with no larger entry left counts as dependent. */
  smallestPivot = 0;
  private readonly rows: SparseLists;
  private readonly entriesLeft: Int32Array;
  private readonly queue: Int32Array;

  constructor(
    rowCount: number,
    mostColumns: number,
    readonly lower: Triangle,
    readonly upper: Triangle,
  ) {
    this.columns = new SparseLists(mostColumns);
    this.rows = new SparseLists(rowCount);
    this.rowOf = new Int32Array(mostColumns);
    this.columnOf = new Int32Array(rowCount);
    this.entriesLeft = new Int32Array(mostColumns);
    this.queue = new Int32Array(mostColumns);
  }

  begin({ start, row, value }: SparseMatrix, chosen: Int32Array): void {
    const { columns } = this;
    for (const part of [columns, this.lower, this.upper]) part.clear();
    this.columnCount = chosen.length;
    this.rowOf.fill(-1);
    this.columnOf.fill(-1);
    for (let j = 0; j < chosen.length; j++) {
      const k = chosen[j];
      columns.open(j, start[k + 1] - start[k]);
      for (let p = start[k]; p < start[k + 1]; p++) columns.push(j, row[p], value[p]);
    }
    this.rows.transpose(columns, chosen.length, 0);
    this.takeColumnSingletons();
    this.takeRowSingletons();
  }

  record(row: number, column: number, pivot: number): void {
    this.rowOf[column] = row;
    this.columnOf[row] = column;
    this.lower.append(row, 1);
    this.upper.append(row, pivot);
  }

  /** Names each column of `upper` after its pivot's row, and leaves out those that have none. */
  renumber(): void {
    const { start, end, index, value } = this.upper.rows;
    for (let i = 0; i < start.length; i++) {
      let kept = start[i];
      for (let p = kept; p < end[i]; p++) {
        index[kept] = this.rowOf[index[p]];
        value[kept] = value[p];
        if (index[kept] >= 0) kept++;
      }
      end[i] = kept;
    }
  }

  private takeColumnSingletons(): void {
    const { columns, rows, columnOf, entriesLeft, queue } = this;
    const beside = this.upper.rows;
    let queued = 0;
    for (let j = 0; j < this.columnCount; j++) {
      entriesLeft[j] = columns.size(j);
      if (entriesLeft[j] === 1) queue[queued++] = j;
    }
    for (let next = 0; next < queued; next++) {
      const column = queue[next];
      if (entriesLeft[column] === 0) continue;
      let at = columns.start[column];
      while (columnOf[columns.index[at]] >= 0) at++;
      if (Math.abs(columns.value[at]) <= this.smallestPivot) continue;
      const row = columns.index[at];
      this.record(row, column, columns.value[at]);
      beside.open(row, rows.size(row) + 1);
      for (let p = rows.start[row]; p < rows.end[row]; p++) {
        const j = rows.index[p];
        if (j === column) continue;
        beside.push(row, j, rows.value[p]);
        if (--entriesLeft[j] === 1) queue[queued++] = j;
      }
    }
  }

  private takeRowSingletons(): void {
    const { columns, rows, rowOf, columnOf, entriesLeft, queue } = this;
    const below = this.lower.columns;
    // With columns to spare, a small pivot is not forced on us, and the search finds a better one.
    if (this.columnCount > columnOf.length) return;
    let queued = 0;
    for (let i = 0; i < columnOf.length; i++) {
      entriesLeft[i] = rows.size(i);
      if (columnOf[i] < 0 && entriesLeft[i] === 1) queue[queued++] = i;
    }
    for (let next = 0; next < queued; next++) {
      const row = queue[next];
      if (entriesLeft[row] === 0) continue;
      let at = rows.start[row];
      while (rowOf[rows.index[at]] >= 0) at++;
      const pivot = rows.value[at];
      if (Math.abs(pivot) <= SMALLEST_ROW_SINGLETON) continue;
      const column = rows.index[at];
      this.record(row, column, pivot);
      below.open(row, columns.size(column) - 1);
      for (let p = columns.start[column]; p < columns.end[column]; p++) {
        const i = columns.index[p];
        if (columnOf[i] >= 0) continue;
        below.push(row, i, columns.value[p] / pivot);
        if (--entriesLeft[i] === 1) queue[queued++] = i;
      }
    }
  }
}
