import type { LinearSolver, WeightedMatrix } from './linear-solver.ts';
import { dot, maxAbs, norm } from './vector.ts';

export interface GradientProgress {
  readonly steps: number;
  readonly rhs: Float64Array;
  readonly residual: Float64Array;
  readonly residualNorm: number;
  /** rᵀM⁻¹r, which estimates the squared error in the matrix's own norm. */
  readonly energy: number;
}

/** Preconditioned conjugate gradients, for a consistent positive semidefinite system. */
export class ConjugateGradients implements LinearSolver {
  /** How many the last solve took. */
  steps = 0;

  private readonly residual: Float64Array;
  private readonly preconditioned: Float64Array;
  private readonly direction: Float64Array;
  private readonly product: Float64Array;

  /** `isDone` is asked before the first step and after each, and must hold in the end. */
  constructor(
    private readonly matrix: WeightedMatrix,
    private readonly preconditioner: LinearSolver,
    private readonly isDone: (progress: GradientProgress) => boolean,
  ) {
    this.residual = new Float64Array(matrix.size);
    this.preconditioned = new Float64Array(matrix.size);
    this.direction = new Float64Array(matrix.size);
    this.product = new Float64Array(matrix.size);
  }

  update(weights: Float64Array): void {
    this.matrix.update(weights);
    this.preconditioner.update(weights);
  }

  solve(rhs: Float64Array, solution: Float64Array): void {
    const { matrix, residual: r, preconditioned: z, direction: p, product: q } = this;
    const size = matrix.size;
    if (maxAbs(solution) === 0) q.fill(0);
    else matrix.multiply(solution, q);
    for (let i = 0; i < size; i++) r[i] = rhs[i] - q[i];
    p.fill(0);
    let previousEnergy = Infinity;
    for (this.steps = 0; ; this.steps++) {
      this.preconditioner.solve(r, z);
      const energy = dot(r, z);
      const progress = { steps: this.steps, rhs, residual: r, residualNorm: norm(r), energy };
      if (this.isDone(progress) || !(energy > 0)) return;

      const beta = energy / previousEnergy;
      for (let i = 0; i < size; i++) p[i] = z[i] + beta * p[i];
      matrix.multiply(p, q);
      const alpha = energy / dot(p, q);
      // Round-off has left no curvature along p.
      if (!(alpha > 0 && alpha < Infinity)) return;
      for (let i = 0; i < size; i++) {
        solution[i] += alpha * p[i];
        r[i] -= alpha * q[i];
      }
      previousEnergy = energy;
    }
  }
}

/** |1 − cos θ|, for the angle between the right-hand side and what the solution gives so far. */
export function cosineDefect({ rhs, residual }: GradientProgress): number {
  let along = 0;
  let reached = 0;
  for (let i = 0; i < rhs.length; i++) {
    const value = rhs[i] - residual[i];
    along += rhs[i] * value;
    reached += value * value;
  }
  const lengths = norm(rhs) * Math.sqrt(reached);
  return lengths > 0 ? Math.abs(1 - Math.abs(along) / lengths) : 1;
}
