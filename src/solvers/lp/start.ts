import { dot, sum } from '../../linalg/vector.ts';
import { emptyPoint, emptyResiduals, type PrimalDualPoint } from './point.ts';
import type { StandardForm } from './standard-form.ts';
import type { NewtonSystem } from './newton-system.ts';
import type { PreparedProgram } from './prepare.ts';

/** An upper bound this many times the size of the least-norm solution does not shape the start. */
const REMOTE = 1e3;

/** Mehrotra's §7: the least-norm solutions of the primal and dual equations, shifted well into the interior. */
export function moveToStart(
  form: StandardForm,
  system: NewtonSystem,
  point: PrimalDualPoint,
): void {
  const { bounded, upper } = form;
  const n = form.cost.length;
  const { x, y, z } = point;
  // (7.1) is a Newton direction at a point where every weight is 1.
  x.fill(1);
  z.fill(0).fill(1, 0, n);
  system.factorise(new Float64Array(n));
  const none = emptyResiduals(form);
  const products = new Float64Array(x.length);
  const primal = emptyPoint(form);
  const dual = emptyPoint(form);
  system.solve({ ...none, rows: form.rhs }, products, Infinity, primal);
  system.solve({ ...none, columns: form.cost }, products, Infinity, dual);
  x.set(primal.x);
  y.set(dual.y);
  z.set(dual.z);

  const reach = REMOTE * x.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
  bounded.forEach((j, k) => {
    if (upper[j] > reach) return void (x[n + k] = 0);
    x[n + k] = upper[j] - x[j];
    z[j] /= 2;
    z[n + k] = -z[j];
  });
  shiftInside(x, z);
  const mu = dot(x, z) / x.length;
  bounded.forEach((j, k) => {
    if (upper[j] > reach && upper[j] > 2 * x[j]) {
      x[n + k] = upper[j] - x[j];
      z[n + k] = mu / x[n + k];
    }
  });
}

/** (7.2) and (7.3), with a floor for the cases b = 0 and c = 0 that the paper sets aside. */
function shiftInside(x: Float64Array, z: Float64Array): void {
  for (const v of [x, z]) shift(v, -1.5 * v.reduce((least, value) => Math.min(least, value), 0));
  const gap = dot(x, z);
  const shifts = [(0.5 * gap) / sum(z), (0.5 * gap) / sum(x)];
  [x, z].forEach((v, side) => shift(v, shifts[side] > 1e-6 ? shifts[side] : 1));
}

function shift(vector: Float64Array, amount: number): void {
  for (let j = 0; j < vector.length; j++) vector[j] += amount;
}

/**
 * Moves the primal point to the given columns, except for the slacks of rows that they break.
 * Each dual slack follows so that its product stays as it was.
 */
export function adoptValues(form: StandardForm, point: PrimalDualPoint, given: Float64Array): void {
  const { bounded, upper, splits } = form;
  const { x, z } = point;
  const values = given.slice();
  for (const j of splits) {
    const common = Math.min(
      x[j],
      x[j + 1],
      (upper[j] - given[j]) / 2,
      (upper[j + 1] - given[j + 1]) / 2,
    );
    values[j] = Math.max(given[j], 0) + common;
    values[j + 1] = Math.max(given[j + 1], 0) + common;
  }
  const move = (pair: number, value: number): void => {
    z[pair] *= x[pair] / value;
    x[pair] = value;
  };
  const fits = (j: number): boolean => values[j] > 0 && values[j] < upper[j];
  values.forEach((value, j) => fits(j) && move(j, value));
  bounded.forEach((j, k) => fits(j) && move(values.length + k, upper[j] - values[j]));
}

/** The user's start in the form's columns, if it is inside the variables' bounds. */
export function usableStart(
  prepared: PreparedProgram,
  start?: Float64Array,
): Float64Array | undefined {
  const { columnLower: lower, columnUpper: upper } = prepared.program;
  const isInside = (x: number, j: number): boolean =>
    (x > lower[j] && x < upper[j]) || lower[j] === upper[j];
  const usable = start?.length === lower.length && start.every(isInside);
  return usable ? prepared.fromValues(start) : undefined;
}
