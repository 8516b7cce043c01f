import { indicesWhere, pick } from '../../graph/digraph.ts';
import type { PrimalDualPoint } from './point.ts';
import { scaledColumns, withActivities, type StandardForm } from './standard-form.ts';

/**
 * Minimises the rows' total violation, with two more columns for each row to take it up. The
 * optimum is 0 if the form is feasible; if not, the dual values are Farkas multipliers.
 */
export function elasticForm(form: StandardForm): StandardForm {
  const { rowCount: m, columnCount: n } = form.matrix;
  const width = n + 2 * m;
  const columns = new Int32Array(width).map((_, k) => (k < n + m ? k : k - m));
  const signs = new Float64Array(width).fill(1).fill(-1, n + m);
  const upper = new Float64Array(width).fill(Infinity);
  upper.set(form.upper);
  return {
    ...form,
    matrix: scaledColumns(withActivities(form.matrix), columns, signs, new Float64Array(m).fill(1)),
    cost: new Float64Array(width).fill(1, n),
    upper,
  };
}

/** A point of the elastic form, as one of `form` itself. */
export function withoutElastic(
  { matrix, bounded }: StandardForm,
  { x, y, z }: PrimalDualPoint,
): PrimalDualPoint {
  const n = matrix.columnCount;
  const ownPairs = (pairs: Float64Array): Float64Array => {
    const kept = pairs.slice(0, n + bounded.length);
    kept.set(pairs.subarray(n + 2 * matrix.rowCount), n);
    return kept;
  };
  return { x: ownPairs(x), y, z: ownPairs(z) };
}

/** The columns that have no upper bound, which alone can be part of a ray. */
export function openColumns({ upper }: StandardForm): Int32Array {
  return indicesWhere(upper.length, (k) => upper[k] === Infinity);
}

/** Minimises costᵀd over the open columns with A·d = 0 and 0 ≤ d ≤ 1. Below 0, d is a ray. */
export function rayForm(form: StandardForm, open: Int32Array): StandardForm {
  const ones = (size: number): Float64Array => new Float64Array(size).fill(1);
  return {
    matrix: scaledColumns(form.matrix, open, ones(open.length), ones(form.rhs.length)),
    rhs: new Float64Array(form.rhs.length),
    cost: pick(form.cost, open),
    upper: ones(open.length),
    bounded: open.map((_, k) => k),
    splits: new Int32Array(0),
  };
}
