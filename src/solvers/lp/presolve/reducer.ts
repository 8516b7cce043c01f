import { SparseLists } from '../../../linalg/lu/sparse-lists.ts';
import { signOf } from '../../../model/network.ts';
import { ROUNDING } from '../rounding.ts';
import type { ProgramData } from '../standard-form.ts';
import type { RowCopy, Undo } from './undo.ts';

/** A program, as a minimisation, from which rows and columns are being removed. */
export class Reducer {
  /** Both still list the entries of removed rows and columns, as they last were. */
  readonly columns: SparseLists;
  readonly rows: SparseLists;
  readonly cost: Float64Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  readonly columnLower: Float64Array;
  readonly columnUpper: Float64Array;
  /** How many entries are left; −1 once the row or column is removed. */
  readonly rowSize: Int32Array;
  readonly columnSize: Int32Array;
  /** The magnitudes moved into a row's bounds so far, by which rounding in them is judged. */
  readonly rowBulk: Float64Array;
  /** The count of `changes` when each row, or a bound of one of its columns, last changed. */
  readonly rowChanged: Int32Array;
  readonly undo: Undo[] = [];
  constant = 0;
  changes = 0;
  /** The program seems infeasible or unbounded. */
  hopeless = false;

  constructor(program: ProgramData) {
    const { rowCount: m, columnCount: n, start, row, value } = program.matrix;
    this.columns = new SparseLists(n, 2 * row.length);
    this.rows = new SparseLists(m, 2 * row.length);
    this.columnSize = new Int32Array(n);
    this.rowSize = new Int32Array(m);
    for (let j = 0; j < n; j++) {
      this.columns.open(j, (this.columnSize[j] = start[j + 1] - start[j]));
      for (let p = start[j]; p < start[j + 1]; p++) this.columns.push(j, row[p], value[p]);
    }
    this.rows.transpose(this.columns, n, 0);
    for (let i = 0; i < m; i++) this.rowSize[i] = this.rows.size(i);
    this.cost = program.cost.map((c) => signOf(program.sense) * c);
    this.rowLower = program.rowLower.slice();
    this.rowUpper = program.rowUpper.slice();
    this.columnLower = program.columnLower.slice();
    this.columnUpper = program.columnUpper.slice();
    this.rowBulk = new Float64Array(m);
    this.rowChanged = new Int32Array(m);
  }

  /** The row's remaining entries, but for one column's. */
  copyRow(i: number, except = -1): RowCopy {
    const { start, end, index, value } = this.rows;
    const [columns, entries]: number[][] = [[], []];
    for (let p = start[i]; p < end[i]; p++) {
      if (this.columnSize[index[p]] < 0 || index[p] === except) continue;
      columns.push(index[p]);
      entries.push(value[p]);
    }
    return { columns, entries };
  }

  removeRow(i: number): void {
    const { start, end, index } = this.rows;
    for (let p = start[i]; p < end[i]; p++) {
      if (this.columnSize[index[p]] > 0) this.columnSize[index[p]]--;
    }
    this.rowSize[i] = -1;
    this.changes++;
  }

  /** Takes the column out of its rows, whose bounds make up for it as if it had this value. */
  removeColumn(j: number, value: number): void {
    const { start, end, index, value: entry } = this.columns;
    this.changes++;
    for (let p = start[j]; p < end[j]; p++) {
      const i = index[p];
      if (this.rowSize[i] < 0) continue;
      this.rowLower[i] -= entry[p] * value;
      this.rowUpper[i] -= entry[p] * value;
      this.rowBulk[i] += Math.abs(entry[p] * value);
      this.rowSize[i]--;
      this.rowChanged[i] = this.changes;
    }
    this.constant += this.cost[j] * value;
    this.columnSize[j] = -1;
  }

  fixColumn(column: number, value: number): void {
    this.undo.push({ kind: 'fixed', column, value, cost: this.cost[column] });
    this.removeColumn(column, value);
  }

  setColumnBounds(j: number, lower: number, upper: number): void {
    const { start, end, index } = this.columns;
    this.columnLower[j] = lower;
    this.columnUpper[j] = upper;
    this.changes++;
    for (let p = start[j]; p < end[j]; p++) this.rowChanged[index[p]] = this.changes;
  }

  /** Narrows a column's bounds to what this row implies: entry · column lies between the two. */
  boundColumn(row: number, column: number, entry: number, least: number, most: number): void {
    const [low, high] = entry > 0 ? [least / entry, most / entry] : [most / entry, least / entry];
    const [oldLow, oldHigh] = [this.columnLower[column], this.columnUpper[column]];
    const [lower, upper] = [low > oldLow, high < oldHigh];
    if (!lower && !upper) return;
    this.undo.push({ kind: 'bound', row, column, entry, lower, upper });
    this.setColumnBounds(column, Math.max(low, oldLow), Math.min(high, oldHigh));
  }

  addToEntry(i: number, j: number, amount: number): void {
    const { columns, rows } = this;
    let p = columns.start[j];
    while (p < columns.end[j] && columns.index[p] !== i) p++;
    if (p === columns.end[j]) {
      columns.push(j, i, amount);
      rows.push(i, j, amount);
      this.rowSize[i]++;
      this.columnSize[j]++;
    } else if (sumOrZero(columns.value[p], amount) !== 0) {
      rows.value[rows.find(i, j)] = columns.value[p] += amount;
    } else {
      columns.remove(j, i);
      rows.remove(i, j);
      this.rowSize[i]--;
      this.columnSize[j]--;
    }
  }
}

/** A sum that has cancelled down to its round-off is 0. */
export function sumOrZero(a: number, b: number): number {
  return Math.abs(a + b) <= ROUNDING * Math.abs(a) ? 0 : a + b;
}
