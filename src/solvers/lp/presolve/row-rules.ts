import { ROUNDING } from '../rounding.ts';
import type { Reach } from './reach.ts';
import type { Reducer } from './reducer.ts';
import { LEAST_PIVOT_SHARE, substitute } from './substitution.ts';

/** Removes the row if it cannot bind, can only just hold, bounds one variable, or ties two together. */
export function reduceRow(reducer: Reducer, reach: Reach, i: number): void {
  reach.update(i);
  const least = reach.least.of(i);
  const most = reach.most.of(i);
  const lower = reducer.rowLower[i];
  const upper = reducer.rowUpper[i];
  const slackBelow = ROUNDING * (reducer.rowBulk[i] + reach.least.bulk[i]);
  const slackAbove = ROUNDING * (reducer.rowBulk[i] + reach.most.bulk[i]);
  if (least > upper + slackBelow || most < lower - slackAbove) reducer.hopeless = true;
  else if (least >= lower - slackBelow && most <= upper + slackAbove) reducer.removeRow(i);
  else if (least >= upper - slackBelow) force(reducer, i, -1);
  else if (most <= lower + slackAbove) force(reducer, i, 1);
  else if (reducer.rowSize[i] === 1) turnIntoBounds(reducer, i);
  else if (reducer.rowSize[i] === 2 && lower === upper) solveDoubleton(reducer, i);
}

function force(reducer: Reducer, row: number, side: number): void {
  const others = reducer.copyRow(row);
  reducer.undo.push({ kind: 'forcing', row, side, others });
  reducer.removeRow(row);
  others.columns.forEach((j, k) => {
    const bounds = side * others.entries[k] > 0 ? reducer.columnUpper : reducer.columnLower;
    reducer.fixColumn(j, bounds[j]);
  });
}

function turnIntoBounds(reducer: Reducer, row: number): void {
  const { columns, entries } = reducer.copyRow(row);
  reducer.boundColumn(row, columns[0], entries[0], reducer.rowLower[row], reducer.rowUpper[row]);
  reducer.removeRow(row);
}

/** One variable passes its bounds to the other, and is then free to be written in terms of it. */
function solveDoubleton(reducer: Reducer, row: number): void {
  const { columnSize, columnLower, columnUpper } = reducer;
  const { columns, entries } = reducer.copyRow(row);
  const sizes = entries.map(Math.abs);
  if (Math.min(...sizes) < LEAST_PIVOT_SHARE * Math.max(...sizes)) return;
  const [gone, kept] = columnSize[columns[0]] <= columnSize[columns[1]] ? [0, 1] : [1, 0];
  const target = reducer.rowLower[row];
  const rests = [columnLower, columnUpper].map(
    (ends) => target - entries[gone] * ends[columns[gone]],
  );
  reducer.boundColumn(row, columns[kept], entries[kept], Math.min(...rests), Math.max(...rests));
  substitute(reducer, row, columns[gone], entries[gone], target);
}
