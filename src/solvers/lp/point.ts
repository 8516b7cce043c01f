import { dot } from '../../linalg/vector.ts';
import type { StandardForm } from './standard-form.ts';

/**
 * A primal-dual point of a standard form, or a direction. With n columns, x[n + k] is the room
 * below the k-th upper bound and z[n + k] that bound's dual slack, so that x and z pair up entry by
 * entry just as in a problem without upper bounds.
 */
export interface PrimalDualPoint {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly z: Float64Array;
}

/** What a point lacks of meeting each of the equations. */
export interface Residuals {
  /** b − A·x */
  readonly rows: Float64Array;
  /** upper − x − room, by bounded column. */
  readonly bounds: Float64Array;
  /** c − Aᵀy − z + the upper bound's dual slack */
  readonly columns: Float64Array;
}

export function emptyPoint({ matrix, bounded }: StandardForm): PrimalDualPoint {
  const pairs = matrix.columnCount + bounded.length;
  return {
    x: new Float64Array(pairs),
    y: new Float64Array(matrix.rowCount),
    z: new Float64Array(pairs),
  };
}

export function emptyResiduals({ matrix, bounded }: StandardForm): Residuals {
  return {
    rows: new Float64Array(matrix.rowCount),
    bounds: new Float64Array(bounded.length),
    columns: new Float64Array(matrix.columnCount),
  };
}

export function residualsAt(
  form: StandardForm,
  { x, y, z }: PrimalDualPoint,
  out = emptyResiduals(form),
): Residuals {
  const { columnCount, start, row, value } = form.matrix;
  const { cost, bounded, upper } = form;
  const { rows, bounds, columns } = out;
  rows.set(form.rhs);
  for (let j = 0; j < columnCount; j++) {
    let reducedCost = cost[j];
    for (let p = start[j], end = start[j + 1]; p < end; p++) {
      rows[row[p]] -= value[p] * x[j];
      reducedCost -= value[p] * y[row[p]];
    }
    columns[j] = reducedCost - z[j];
  }
  for (let k = 0; k < bounded.length; k++) {
    const j = bounded[k];
    const miss = upper[j] - x[j] - x[columnCount + k];
    // The room below a remote bound has too few digits to show the variable's own.
    bounds[k] = Math.abs(miss) > 4 * Number.EPSILON * upper[j] ? miss : 0;
    columns[j] += z[columnCount + k];
  }
  return out;
}

export function primalObjective({ cost }: StandardForm, { x }: PrimalDualPoint): number {
  return dot(cost, x);
}

export function dualObjective(
  { rhs, cost, bounded, upper }: StandardForm,
  { y, z }: PrimalDualPoint,
): number {
  let value = dot(rhs, y);
  for (let k = 0; k < bounded.length; k++) value -= upper[bounded[k]] * z[cost.length + k];
  return value;
}
