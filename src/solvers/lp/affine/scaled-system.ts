import { NormalEquations } from '../../../linalg/normal-equations.ts';
import { multiply } from '../../../linalg/sparse-matrix.ts';
import { activities, type Inequalities, type PointWithSlacks } from './inequalities.ts';
import type { AffineParameters } from './parameters.ts';

/** The systems AᵀD⁻²A · h = r of one problem, where D follows the slacks (§7.1, §7.2). */
export class ScaledSystem {
  /** CG steps since the last rescaling. */
  linearIterations = 0;
  readonly problem: Inequalities;
  private readonly updateTolerance: number;
  private readonly equations: NormalEquations;
  private readonly scaling: Float64Array;

  constructor(problem: Inequalities, { ordering, denseShare, updateTolerance }: AffineParameters) {
    this.problem = problem;
    this.updateTolerance = updateTolerance;
    this.equations = new NormalEquations(problem.normals, { ordering, denseShare });
    this.scaling = new Float64Array(problem.b.length);
  }

  /** (7.2.2): renews the entries of D that have strayed from their slacks, and counts them. */
  rescale(v: Float64Array): number {
    let renewed = 0;
    this.scaling.forEach((old, i) => {
      if (Math.abs(v[i] - old) < this.updateTolerance * old) return;
      this.scaling[i] = v[i];
      renewed++;
    });
    if (renewed > 0) this.equations.update(this.scaling.map((entry) => 1 / (entry * entry)));
    this.linearIterations = 0;
    return renewed;
  }

  /** (2.22), (2.26): the slacks' part comes from the other, so an inexact solve stays feasible. */
  direction(rhs: Float64Array): PointWithSlacks {
    const x = new Float64Array(rhs.length);
    this.linearIterations += this.equations.solve(rhs, x);
    return { x, v: activities(this.problem, x).map((change) => -change) };
  }

  /** The direction for the right-hand side Aᵀ · weights. */
  directionFor(weights: Float64Array): PointWithSlacks {
    const { normals } = this.problem;
    return this.direction(multiply(normals, weights, new Float64Array(normals.rowCount)));
  }

  /**
   * (5.8): y = −D⁻²hᵥ, with the same D that built the matrix, so that Aᵀy = c. Tiny slacks magnify
   * the round-off in hᵥ, so what y lacks of that equation is solved for once more.
   */
  estimate(h: PointWithSlacks): Float64Array {
    const { normals, c } = this.problem;
    const y = h.v.map((change, i) => -change / this.scaling[i] ** 2);
    const lacking = multiply(normals, y, new Float64Array(c.length)).map((sum, j) => c[j] - sum);
    return this.direction(lacking).v.map((change, i) => y[i] - change / this.scaling[i] ** 2);
  }
}
