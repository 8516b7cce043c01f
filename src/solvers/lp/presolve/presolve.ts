import { indicesWhere, pick } from '../../../graph/digraph.ts';
import { transpose, type SparseMatrix } from '../../../linalg/sparse-matrix.ts';
import { signOf } from '../../../model/network.ts';
import { ROUNDING } from '../rounding.ts';
import type { ProgramData } from '../standard-form.ts';
import { reduceColumn } from './column-rules.ts';
import { mergeColumns, mergeRows } from './duplicates.ts';
import { restoreDuals, restoreValues } from './postsolve.ts';
import { Reach } from './reach.ts';
import { Reducer } from './reducer.ts';
import { reduceRow } from './row-rules.ts';

const MOST_PASSES = 20;
/** Passes end once they change less than this share of the rows and columns. */
const LEAST_PROGRESS = 0.002;
const MOST_MERGES = 2;

/** A smaller program with the same sense and optimum, and the way back from its solutions. */
export interface Presolved {
  readonly reduced: ProgramData;
  /** The original column and row of each that is kept. */
  readonly columns: Int32Array;
  readonly rows: Int32Array;
  values(kept: Float64Array): Float64Array;
  duals(kept: Float64Array): Float64Array;
}

/** After Andersen and Andersen (1995). Null if the program turns out to have no optimum. */
export function presolve(program: ProgramData): Presolved | null {
  const reducer = new Reducer(program);
  const { rowSize, columnSize } = reducer;
  const reach = new Reach(reducer);
  const size = rowSize.length + columnSize.length;
  for (let pass = 0, merges = 0; pass < MOST_PASSES; pass++) {
    const before = reducer.changes;
    for (let i = 0; i < rowSize.length; i++) if (rowSize[i] >= 0) reduceRow(reducer, reach, i);
    const began = reducer.changes;
    for (let j = 0; j < columnSize.length; j++) {
      if (columnSize[j] >= 0) reduceColumn(reducer, reach, j, began);
    }
    const isSlowing = (): boolean => reducer.changes - before <= LEAST_PROGRESS * size;
    if (!reducer.hopeless && isSlowing() && merges++ < MOST_MERGES) {
      mergeRows(reducer);
      mergeColumns(reducer);
    }
    if (reducer.hopeless) return null;
    if (isSlowing()) break;
  }
  return whatIsLeft(program, reducer);
}

export function unreduced(program: ProgramData): Presolved {
  const columns = indicesWhere(program.cost.length, () => true);
  const rows = indicesWhere(program.rowLower.length, () => true);
  return { reduced: program, columns, rows, values: (kept) => kept, duals: (kept) => kept };
}

function whatIsLeft(program: ProgramData, reducer: Reducer): Presolved {
  const sign = signOf(program.sense);
  const rows = indicesWhere(reducer.rowSize.length, (i) => reducer.rowSize[i] >= 0);
  const columns = indicesWhere(reducer.columnSize.length, (j) => reducer.columnSize[j] >= 0);
  const rowBounds = (bounds: Float64Array): Float64Array =>
    pick(bounds, rows).map((b, k) => (Math.abs(b) <= ROUNDING * reducer.rowBulk[rows[k]] ? 0 : b));
  return {
    reduced: {
      sense: program.sense,
      cost: pick(reducer.cost, columns).map((c) => sign * c),
      constant: program.constant + sign * reducer.constant,
      matrix: matrixOf(reducer, rows, columns),
      rowLower: rowBounds(reducer.rowLower),
      rowUpper: rowBounds(reducer.rowUpper),
      columnLower: pick(reducer.columnLower, columns),
      columnUpper: pick(reducer.columnUpper, columns),
    },
    columns,
    rows,
    values(kept) {
      const values = new Float64Array(program.cost.length);
      columns.forEach((j, k) => (values[j] = kept[k]));
      restoreValues(reducer, values);
      return values;
    },
    duals(kept) {
      const duals = new Float64Array(program.rowLower.length);
      rows.forEach((i, k) => (duals[i] = sign * kept[k]));
      restoreDuals(reducer, duals);
      return duals.map((y) => sign * y);
    },
  };
}

function matrixOf(reducer: Reducer, rows: Int32Array, columns: Int32Array): SparseMatrix {
  const { start: from, end: to, index, value: entry } = reducer.rows;
  const renumbered = new Int32Array(reducer.columnSize.length).fill(-1);
  columns.forEach((j, k) => (renumbered[j] = k));
  const start = new Int32Array(rows.length + 1);
  rows.forEach((i, k) => (start[k + 1] = start[k] + reducer.rowSize[i]));
  const row = new Int32Array(start[rows.length]);
  const value = new Float64Array(row.length);
  let q = 0;
  for (const i of rows) {
    for (let p = from[i]; p < to[i]; p++) {
      if (renumbered[index[p]] < 0) continue;
      row[q] = renumbered[index[p]];
      value[q++] = entry[p];
    }
  }
  return transpose({ rowCount: columns.length, columnCount: rows.length, start, row, value });
}
