import { indicesWhere, pick } from '../../../graph/digraph.ts';
import { selectColumns } from '../../../linalg/select-columns.ts';
import { transpose } from '../../../linalg/sparse-matrix.ts';
import { signOf } from '../../../model/network.ts';
import { ROUNDING } from '../rounding.ts';
import type { ProgramData } from '../standard-form.ts';
import { reduceColumn } from './column-rules.ts';
import { restoreDuals, restoreValues } from './postsolve.ts';
import { Reducer } from './reducer.ts';
import { reduceRow } from './row-rules.ts';

const MOST_PASSES = 20;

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
  for (let pass = 0, before = -1; pass < MOST_PASSES && reducer.removals > before; pass++) {
    before = reducer.removals;
    for (let i = 0; i < rowSize.length; i++) if (rowSize[i] >= 0) reduceRow(reducer, i);
    for (let j = 0; j < columnSize.length; j++) if (columnSize[j] >= 0) reduceColumn(reducer, j);
    if (reducer.hopeless) return null;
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
      matrix: selectColumns(transpose(selectColumns(reducer.rows, rows)), columns),
      rowLower: rowBounds(reducer.rowLower),
      rowUpper: rowBounds(reducer.rowUpper),
      columnLower: pick(reducer.columnLower, columns),
      columnUpper: pick(reducer.columnUpper, columns),
    },
    columns,
    rows,
    values(kept) {
      const values = reducer.values.slice();
      columns.forEach((j, k) => (values[j] = kept[k]));
      restoreValues(program, reducer, values);
      return values;
    },
    duals(kept) {
      const duals = reducer.duals.slice();
      rows.forEach((i, k) => (duals[i] = sign * kept[k]));
      restoreDuals(program, reducer, duals);
      return duals.map((y) => sign * y);
    },
  };
}
