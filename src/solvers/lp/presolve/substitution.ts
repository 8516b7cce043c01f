import { sumOrZero, type Reducer } from './reducer.ts';
import type { RowCopy } from './undo.ts';

/** Solving a row for an entry smaller than this share of its largest would magnify errors. */
export const LEAST_PIVOT_SHARE = 1e-3;

/** Solves the row, at `target`, for a column whose bounds cannot bind. Both go. */
export function substitute(
  reducer: Reducer,
  row: number,
  column: number,
  entry: number,
  target: number,
): void {
  const others = record(reducer, row, column, entry, target, false);
  const { columns, rowBulk } = reducer;
  reducer.removeRow(row);
  for (let p = columns.start[column]; p < columns.end[column]; p++) {
    const i = columns.index[p];
    if (reducer.rowSize[i] < 0) continue;
    const factor = columns.value[p] / entry;
    rowBulk[i] += Math.abs(factor) * rowBulk[row];
    others.columns.forEach((j, k) => reducer.addToEntry(i, j, -factor * others.entries[k]));
  }
  reducer.removeColumn(column, target / entry);
}

/** A column that is in one equation only is that row's slack, and its bounds become the row's. */
export function turnIntoSlack(reducer: Reducer, row: number, column: number, entry: number): void {
  const target = reducer.rowLower[row];
  const ends = [reducer.columnLower[column], reducer.columnUpper[column]].map((end) => entry * end);
  record(reducer, row, column, entry, target, true);
  reducer.constant += (reducer.cost[column] * target) / entry;
  reducer.removeColumn(column, 0);
  reducer.rowLower[row] = target - Math.max(...ends);
  reducer.rowUpper[row] = target - Math.min(...ends);
}

/** Notes the step, and passes the column's cost on to the row's other columns. */
function record(
  reducer: Reducer,
  row: number,
  column: number,
  entry: number,
  target: number,
  isSlack: boolean,
): RowCopy {
  const { cost } = reducer;
  const others = reducer.copyRow(row, column);
  const dual = cost[column] / entry;
  reducer.undo.push({
    kind: 'solved',
    row,
    column,
    entry,
    cost: cost[column],
    target,
    others,
    isSlack,
  });
  others.columns.forEach((j, k) => (cost[j] = sumOrZero(cost[j], -dual * others.entries[k])));
  return others;
}
