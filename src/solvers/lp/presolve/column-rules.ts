import { ROUNDING } from '../rounding.ts';
import type { Reach } from './reach.ts';
import type { Reducer } from './reducer.ts';
import { LEAST_PIVOT_SHARE, substitute, turnIntoSlack } from './substitution.ts';

/** A substitution may add at most this many entries more than it removes. */
const MOST_FILL = 2;
/** Longer columns are not searched for a row to solve. */
const LONGEST_TO_SOLVE = 12;
/** In longer rows the reach is not worked out again for each column, in the same pass. */
const LONG_ROW = 200;

/** Removes the column if its value is plain, or follows from one of its rows. */
export function reduceColumn(reducer: Reducer, reach: Reach, j: number, passBegan: number): void {
  const lower = reducer.columnLower[j];
  const upper = reducer.columnUpper[j];
  const cost = reducer.cost[j];
  const size = reducer.columnSize[j];
  if (lower > -Infinity && upper - lower <= ROUNDING * Math.abs(lower)) {
    if (lower - upper > 1e-9 * (1 + Math.abs(lower))) reducer.hopeless = true;
    reducer.fixColumn(j, lower);
  } else if (cost === 0 && size === 0) {
    reducer.fixColumn(j, Math.min(Math.max(0, lower), upper));
  } else if (cost >= 0 && (cost > 0 || lower > -Infinity) && noRowObjects(reducer, j, -1)) {
    fixAtBound(reducer, j, lower);
  } else if (cost <= 0 && (cost < 0 || upper < Infinity) && noRowObjects(reducer, j, 1)) {
    fixAtBound(reducer, j, upper);
  } else if (size <= LONGEST_TO_SOLVE && !isInBusyRow(reducer, j, passBegan)) {
    if (size === 1) solveForSingleton(reducer, reach, j);
    else solveForImpliedFree(reducer, reach, j);
  }
}

function fixAtBound(reducer: Reducer, j: number, bound: number): void {
  if (Number.isFinite(bound)) reducer.fixColumn(j, bound);
  else reducer.hopeless = true;
}

/** Whether the variable can go up (+1) or down (−1) without bringing any row nearer to a bound. */
function noRowObjects(reducer: Reducer, j: number, way: number): boolean {
  const { start, end, index, value } = reducer.columns;
  for (let p = start[j]; p < end[j]; p++) {
    const bounds = way * value[p] > 0 ? reducer.rowUpper : reducer.rowLower;
    if (reducer.rowSize[index[p]] >= 0 && Number.isFinite(bounds[index[p]])) return false;
  }
  return true;
}

function isInBusyRow({ columns, rowSize, rowChanged }: Reducer, j: number, since: number): boolean {
  for (let p = columns.start[j]; p < columns.end[j]; p++) {
    const i = columns.index[p];
    if (rowSize[i] > LONG_ROW && rowChanged[i] > since) return true;
  }
  return false;
}

/**
 * A variable in one row, whose own bounds can never bind, has a reduced cost of 0. That fixes the
 * row's dual value, and so the bound at which the row holds; both can then go.
 */
function solveForSingleton(reducer: Reducer, reach: Reach, column: number): void {
  const { columns, rowLower, rowUpper } = reducer;
  let p = columns.start[column];
  while (reducer.rowSize[columns.index[p]] < 0) p++;
  const row = columns.index[p];
  const entry = columns.value[p];
  const dual = reducer.cost[column] / entry;
  const target =
    dual > 0 || (dual === 0 && rowLower[row] > -Infinity) ? rowLower[row] : rowUpper[row];
  if (Number.isFinite(target) && impliedSides(reducer, reach, column, p, target, target) === BOTH) {
    substitute(reducer, row, column, entry, target);
  } else if (rowLower[row] === rowUpper[row] && isFairPivot(reach, row, entry)) {
    turnIntoSlack(reducer, row, column, entry);
  }
}

/** A variable that its rows keep within its bounds can be solved for in any of its equations. */
function solveForImpliedFree(reducer: Reducer, reach: Reach, column: number): void {
  const { columns, rowSize, rowLower, rowUpper } = reducer;
  const size = reducer.columnSize[column];
  let best = -1;
  for (let p = columns.start[column]; p < columns.end[column]; p++) {
    const i = columns.index[p];
    if (rowSize[i] < 0 || rowLower[i] !== rowUpper[i]) continue;
    const fill = (size - 1) * (rowSize[i] - 1) - (size + rowSize[i] - 1);
    if (fill > MOST_FILL || (best >= 0 && rowSize[i] >= rowSize[columns.index[best]])) continue;
    if (isFairPivot(reach, i, columns.value[p] / 10)) best = p;
  }
  if (best < 0) return;
  let sides = 0;
  for (let p = columns.start[column]; p < columns.end[column] && sides !== BOTH; p++) {
    const i = columns.index[p];
    if (rowSize[i] >= 0) sides |= impliedSides(reducer, reach, column, p, rowLower[i], rowUpper[i]);
  }
  const row = columns.index[best];
  if (sides === BOTH) substitute(reducer, row, column, columns.value[best], rowLower[row]);
}

function isFairPivot(reach: Reach, row: number, entry: number): boolean {
  reach.update(row);
  return Math.abs(entry) >= LEAST_PIVOT_SHARE * reach.largest[row];
}

const [LOWER, UPPER, BOTH] = [1, 2, 3];

/** Which of the column's bounds hold by themselves if the row of its entry p is within these. */
function impliedSides(
  reducer: Reducer,
  reach: Reach,
  column: number,
  p: number,
  rowLower: number,
  rowUpper: number,
): number {
  const row = reducer.columns.index[p];
  const entry = reducer.columns.value[p];
  const lower = reducer.columnLower[column];
  const upper = reducer.columnUpper[column];
  const least = entry * (entry > 0 ? lower : upper);
  const most = entry * (entry > 0 ? upper : lower);
  reach.update(row);
  const holdsBelow =
    least === -Infinity || (isPrecise(most) && rowLower - reach.most.of(row, most) >= least);
  const holdsAbove =
    most === Infinity || (isPrecise(least) && rowUpper - reach.least.of(row, least) <= most);
  const [below, above] = entry > 0 ? [LOWER, UPPER] : [UPPER, LOWER];
  return (holdsBelow ? below : 0) | (holdsAbove ? above : 0);
}

/** A huge term would take the others' digits with it when it is subtracted from their sum. */
function isPrecise(term: number): boolean {
  return Math.abs(term) < 1e7 || Math.abs(term) === Infinity;
}
