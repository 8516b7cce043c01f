import { ConjugateGradients, type GradientProgress } from './conjugate-gradients.ts';
import type { LinearSolver, WeightedMatrix } from './linear-solver.ts';
import { analyseNormal, NormalFactor, type NormalOptions } from './normal-factor.ts';
import type { SparseMatrix } from './sparse-matrix.ts';
import { norm } from './vector.ts';

const MOST_STEPS = 20;

/** Solves A·Θ·Aᵀ y = rhs by its factors, which also precondition CG where they fall short. */
export class NormalEquations implements LinearSolver {
  private readonly factor: NormalFactor;
  private readonly refinement: ConjugateGradients;
  private readonly direct: Float64Array;
  private goal = 0;
  private firstResidual = 0;
  private lastResidual = 0;

  constructor(matrix: SparseMatrix, options: NormalOptions = {}) {
    this.factor = new NormalFactor(options.analysis ?? analyseNormal(matrix, options));
    this.refinement = new ConjugateGradients(new NormalMatrix(matrix), this.factor, (progress) =>
      this.isDone(progress),
    );
    this.direct = new Float64Array(matrix.rowCount);
  }

  update(theta: Float64Array): void {
    this.refinement.update(theta);
  }

  /**
   * Aims at a residual of `tolerance` · ‖rhs‖, and returns the CG steps taken. With a tolerance of
   * Infinity the factors' answer is taken unseen.
   */
  solve(rhs: Float64Array, solution: Float64Array, tolerance = 1e-10): number {
    this.factor.solve(rhs, solution);
    if (tolerance === Infinity) return 0;
    this.goal = tolerance * norm(rhs);
    this.direct.set(solution);
    this.refinement.solve(rhs, solution);
    // CG wanders off where dependent rows contradict each other.
    if (!(this.lastResidual <= this.firstResidual)) solution.set(this.direct);
    return this.refinement.steps;
  }

  private isDone({ steps, residualNorm }: GradientProgress): boolean {
    const stuck = steps > 1 && residualNorm > 0.9 * this.lastResidual;
    if (steps === 0) this.firstResidual = residualNorm;
    this.lastResidual = residualNorm;
    return residualNorm <= this.goal || stuck || steps === MOST_STEPS;
  }
}

class NormalMatrix implements WeightedMatrix {
  readonly size: number;
  private theta: Float64Array = new Float64Array(0);

  constructor(private readonly matrix: SparseMatrix) {
    this.size = matrix.rowCount;
  }

  update(theta: Float64Array): void {
    this.theta = theta;
  }

  multiply(vector: Float64Array, out: Float64Array): void {
    const { columnCount, start, row, value } = this.matrix;
    out.fill(0);
    for (let j = 0; j < columnCount; j++) {
      const end = start[j + 1];
      let sum = 0;
      for (let p = start[j]; p < end; p++) sum += value[p] * vector[row[p]];
      sum *= this.theta[j];
      for (let p = start[j]; p < end; p++) out[row[p]] += value[p] * sum;
    }
  }
}
