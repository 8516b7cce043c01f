import { multiplyTransposed, type SparseMatrix } from '../../../linalg/sparse-matrix.ts';

/** The paper's problem P: maximise cᵀx subject to Ax ≤ b, with x free and slacks v = b − Ax. */
export interface Inequalities {
  /** Aᵀ: a column for each inequality. */
  readonly normals: SparseMatrix;
  readonly b: Float64Array;
  readonly c: Float64Array;
}

/** A point, or a change of one, together with its slacks. */
export interface PointWithSlacks {
  readonly x: Float64Array;
  readonly v: Float64Array;
}

/** Ax */
export function activities({ normals }: Inequalities, x: Float64Array): Float64Array {
  return multiplyTransposed(normals, x, new Float64Array(normals.columnCount));
}

export function pointAt(problem: Inequalities, x: Float64Array): PointWithSlacks {
  return { x, v: activities(problem, x).map((activity, i) => problem.b[i] - activity) };
}

/** a + t · b */
export function moved(a: PointWithSlacks, t: number, b: PointWithSlacks): PointWithSlacks {
  return {
    x: a.x.map((value, j) => value + t * b.x[j]),
    v: a.v.map((value, i) => value + t * b.v[i]),
  };
}

export function stretched({ x, v }: PointWithSlacks, t: number): PointWithSlacks {
  return { x: x.map((value) => t * value), v: v.map((value) => t * value) };
}

export function smallest(values: Float64Array): number {
  return values.reduce((least, value) => Math.min(least, value), Infinity);
}
