import type { Reducer } from './reducer.ts';
import type { Undo } from './undo.ts';

/** Completes the values of the kept columns, latest removal first. */
export function restoreValues({ undo }: Reducer, values: Float64Array): void {
  for (let t = undo.length - 1; t >= 0; t--) {
    const step = undo[t];
    if (step.kind === 'fixed') {
      values[step.column] = step.value;
    } else if (step.kind === 'solved') {
      const { columns, entries } = step.others;
      let rest = step.target;
      for (let k = 0; k < columns.length; k++) rest -= entries[k] * values[columns[k]];
      values[step.column] = rest / step.entry;
    } else if (step.kind === 'same-column') {
      split(step, values);
    }
  }
}

/** One of the two stays at a bound, or at 0, so that a vertex stays a vertex. */
function split(step: Extract<Undo, { kind: 'same-column' }>, values: Float64Array): void {
  const { column, kept, factor, bounds, keptBounds } = step;
  const clamp = (x: number, [lower, upper]: readonly [number, number]): number =>
    Math.min(Math.max(x, lower), upper);
  const total = values[kept];
  const resting = bounds.find((bound) => Math.abs(bound) < 1e7) ?? clamp(0, bounds);
  const wanted = total - factor * resting;
  values[kept] = clamp(wanted, keptBounds);
  values[column] = values[kept] === wanted ? resting : (total - values[kept]) / factor;
}

/**
 * Gives each removed row the dual value that leaves its columns' reduced costs the right sign. A row
 * that is still to be restored has a dual value of 0, so its entries in a column do no harm.
 */
export function restoreDuals(reducer: Reducer, duals: Float64Array): void {
  const { columns, rows, undo, cost, columnSize } = reducer;
  const reducedCost = (j: number, ownCost: number): number => {
    for (let p = columns.start[j]; p < columns.end[j]; p++) {
      ownCost -= columns.value[p] * duals[columns.index[p]];
    }
    return ownCost;
  };
  const prices = cost.map((c, j) => (columnSize[j] < 0 ? 0 : reducedCost(j, c)));
  const raiseDual = (i: number, amount: number): void => {
    duals[i] += amount;
    for (let p = rows.start[i]; p < rows.end[i]; p++)
      prices[rows.index[p]] -= amount * rows.value[p];
  };
  for (let t = undo.length - 1; t >= 0; t--) {
    const step = undo[t];
    if (step.kind === 'fixed') {
      prices[step.column] = reducedCost(step.column, step.cost);
    } else if (step.kind === 'bound') {
      const price = prices[step.column];
      if (price > 0 ? step.lower : step.upper) raiseDual(step.row, price / step.entry);
    } else if (step.kind === 'forcing') {
      const { side, others } = step;
      const needs = others.columns.map((j, k) => (side * prices[j]) / others.entries[k]);
      raiseDual(step.row, side * needs.reduce((most, need) => Math.max(most, need), 0));
    } else if (step.kind === 'solved') {
      const { row, column, entry, isSlack } = step;
      prices[column] = isSlack ? -entry * duals[row] : 0;
      duals[row] += (isSlack ? step.cost : reducedCost(column, step.cost)) / entry;
    } else if (step.kind === 'same-column') {
      prices[step.column] = step.factor * prices[step.kept];
    } else if (duals[step.kept] > 0 ? step.lower : step.upper) {
      duals[step.row] = duals[step.kept] / step.factor;
      duals[step.kept] = 0;
    }
  }
}
