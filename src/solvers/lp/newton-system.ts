import { NormalEquations } from '../../linalg/normal-equations.ts';
import type { Ordering } from '../../linalg/ordering.ts';
import { addScaled, norm } from '../../linalg/vector.ts';
import { ColumnEquations } from './column-equations.ts';
import { planFactor } from './factor-plan.ts';
import type { PrimalDualPoint, Residuals } from './point.ts';
import type { StandardForm } from './standard-form.ts';

const MOST_REFINEMENTS = 3;

/**
 * The equations of every direction at one point, with upper bounds eliminated along with dz:
 *
 *     A·dx = rows,    dx + d(room) = bounds,    Aᵀdy + dz − d(upper dual) = columns,
 *     Z·dx + X·dz = products.
 */
export class NewtonSystem {
  /** Solves spent on refinement so far. */
  refinements = 0;
  /** The paper's D². */
  readonly theta: Float64Array;

  private readonly normal: NormalEquations | ColumnEquations;
  /** rows − A·dx */
  private readonly error: Float64Array;
  private readonly correction: Float64Array;
  private readonly trial: Float64Array;
  /** Θ·Aᵀ·dy, where the columns' equations give it. */
  private readonly step: Float64Array;

  constructor(
    private readonly form: StandardForm,
    private readonly point: PrimalDualPoint,
    ordering: Ordering,
  ) {
    const { rowCount, columnCount } = form.matrix;
    const { side, analysis } = planFactor(form.matrix, ordering);
    this.normal =
      side === 'rows'
        ? new NormalEquations(form.matrix, { analysis })
        : new ColumnEquations(form.matrix, analysis);
    this.step = new Float64Array(side === 'rows' ? 0 : columnCount);
    this.theta = new Float64Array(columnCount);
    this.trial = new Float64Array(columnCount);
    this.error = new Float64Array(rowCount);
    this.correction = new Float64Array(rowCount);
  }

  /** Factorises at the point as it now is. A column's `damping` keeps its weight below 1/damping. */
  factorise(damping: Float64Array): void {
    const { theta } = this;
    const { x, z } = this.point;
    const { bounded } = this.form;
    const n = theta.length;
    theta.set(damping);
    for (let k = 0; k < bounded.length; k++) theta[bounded[k]] += z[n + k] / x[n + k];
    for (let j = 0; j < n; j++) theta[j] = x[j] / (z[j] + theta[j] * x[j]);
    this.normal.update(theta);
  }

  /**
   * Refines until A·dx misses its goal by no more than `allowed`, or refining no longer helps.
   * Returns the miss.
   */
  solve(
    residuals: Residuals,
    products: Float64Array,
    allowed: number,
    out: PrimalDualPoint,
  ): number {
    this.ignoreRows(residuals, products, out.x);
    this.solveForError(out.y, Infinity);
    const firstMiss = this.follow(out.y, out.x, out.x, residuals.rows);
    const miss =
      firstMiss > allowed ? this.refine(residuals.rows, firstMiss, allowed, out) : firstMiss;
    this.complete(residuals.bounds, products, out);
    return miss;
  }

  /** The dx that goes with dy = 0, and its error. */
  private ignoreRows(residuals: Residuals, products: Float64Array, dx: Float64Array): void {
    const { theta, error } = this;
    const { x, z } = this.point;
    const { bounded, matrix } = this.form;
    const { columnCount: n, start, row, value } = matrix;
    const { rows, bounds, columns } = residuals;
    error.set(rows);
    for (let j = 0, k = 0, p = 0; j < n; j++) {
      let pull = products[j] / x[j] - columns[j];
      if (k < bounded.length && bounded[k] === j) {
        pull -= (products[n + k] - z[n + k] * bounds[k]) / x[n + k];
        k++;
      }
      const step = (dx[j] = theta[j] * pull);
      for (const end = start[j + 1]; p < end; p++) error[row[p]] -= value[p] * step;
    }
  }

  /** The dy that would make up for the error. Returns the CG steps taken. */
  private solveForError(dy: Float64Array, tolerance: number): number {
    if (this.normal instanceof NormalEquations) return this.normal.solve(this.error, dy, tolerance);
    this.normal.solve(this.error, dy, this.step);
    return 0;
  }

  /** to = from + Θ·Aᵀ·dy. Updates the error to match, and returns its norm. */
  private follow(
    dy: Float64Array,
    from: Float64Array,
    to: Float64Array,
    goal: Float64Array,
  ): number {
    const { columnCount, start, row, value } = this.form.matrix;
    const { theta, error } = this;
    const isGiven = this.step.length > 0;
    error.set(goal);
    for (let j = 0; j < columnCount; j++) {
      const first = start[j];
      const end = start[j + 1];
      let step = 0;
      if (!isGiven) for (let p = first; p < end; p++) step += value[p] * dy[row[p]];
      to[j] = step = from[j] + (isGiven ? this.step[j] : theta[j] * step);
      for (let p = first; p < end; p++) error[row[p]] -= value[p] * step;
    }
    return norm(error);
  }

  /**
   * Correcting dx itself, rather than working it out anew from a better dy, keeps the rounding
   * errors of the largest weights out of A·dx. The first round uses the factor alone, the others CG.
   */
  private refine(
    goal: Float64Array,
    firstMiss: number,
    allowed: number,
    out: PrimalDualPoint,
  ): number {
    const { correction, trial } = this;
    let miss = firstMiss;
    for (let round = 0; round < MOST_REFINEMENTS && miss > allowed; round++) {
      const tolerance = round === 0 ? Infinity : allowed / miss;
      this.refinements += 1 + this.solveForError(correction, tolerance);
      const newMiss = this.follow(correction, out.x, trial, goal);
      if (!(newMiss < miss)) break;
      out.x.set(trial);
      addScaled(out.y, 1, correction);
      if (round > 0 && newMiss > miss / 2) return newMiss;
      miss = newMiss;
    }
    return miss;
  }

  /** The rooms and the dual slacks follow from dx. */
  private complete(
    bounds: Float64Array,
    products: Float64Array,
    { x: dx, z: dz }: PrimalDualPoint,
  ): void {
    const { x, z } = this.point;
    const { bounded } = this.form;
    const n = this.theta.length;
    for (let k = 0; k < bounded.length; k++) dx[n + k] = bounds[k] - dx[bounded[k]];
    for (let j = 0; j < dx.length; j++) dz[j] = (products[j] - z[j] * dx[j]) / x[j];
  }
}
