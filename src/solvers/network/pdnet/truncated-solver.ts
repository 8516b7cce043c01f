import { centre, type Components, components, ground } from '../../../graph/components.ts';
import type { SpanningForest } from '../../../graph/spanning-forest.ts';
import {
  ConjugateGradients,
  cosineDefect,
  type GradientProgress,
} from '../../../linalg/conjugate-gradients.ts';
import { norm } from '../../../linalg/vector.ts';
import type { LinearSolverName } from '../../../model/frame.ts';
import type { ResidualHistory } from '../../../model/step-detail.ts';
import type { FlowProblem } from '../flow-problem.ts';
import { DiagonalPreconditioner } from '../laplacian/diagonal.ts';
import { Laplacian } from '../laplacian/laplacian.ts';
import { TreePreconditioner } from '../laplacian/tree.ts';
import type { PdnetParameters } from './parameters.ts';

type Preconditioner = 'diagonal' | 'tree';

/** A residual this small beside the right-hand side is round-off, and (6) may ask for less. */
const RESIDUAL_FLOOR = 1e-12;
/** A run made only to be compared has shown its trend by then. */
const MOST_STEPS_TO_COMPARE = 200;

export interface LinearWork {
  readonly preconditioner: LinearSolverName;
  readonly changed: boolean;
  /** Those of a discarded run included. */
  readonly steps: number;
  readonly histories: readonly ResidualHistory[];
}

/** §3.1: solves AΘAᵀ Δy = rhs by conjugate gradients, only as far as the method needs. */
export class TruncatedSolver {
  inUse: Preconditioner;
  private readonly laplacian: Laplacian;
  private readonly preconditioners: { diagonal: DiagonalPreconditioner; tree: TreePreconditioner };
  private readonly components: Components;
  private solved = 0;

  /** With `compare`, each system is also tried with the preconditioner that is not in use. */
  constructor(
    problem: FlowProblem,
    private readonly parameters: PdnetParameters,
    private readonly compare: boolean,
  ) {
    this.inUse = parameters.preconditioner === 'tree' ? 'tree' : 'diagonal';
    this.laplacian = new Laplacian(problem);
    this.preconditioners = {
      diagonal: new DiagonalPreconditioner(problem),
      tree: new TreePreconditioner(problem),
    };
    this.components = components(problem);
  }

  /** The maximum spanning tree for the latest weights. */
  get forest(): SpanningForest {
    return this.preconditioners.tree.forest;
  }

  update(theta: Float64Array): void {
    this.laplacian.update(theta);
    this.preconditioners.tree.update(theta);
    if (this.inUse === 'diagonal' || this.compare) this.preconditioners.diagonal.update(theta);
  }

  /** `dy` holds the previous Δy, which is the first guess at this one. */
  solve(rhs: Float64Array, dy: Float64Array, infeasibility: number): LinearWork {
    const { maxCgSteps } = this.parameters;
    centre(this.components, rhs);
    ground(this.components, dy);
    const guess = dy.slice();
    const isAccurate = this.accuracyTest(rhs, infeasibility);
    const run = (
      preconditioner: Preconditioner,
      limit: number,
      solution: Float64Array,
    ): number[] => {
      const residuals: number[] = [];
      solution.set(guess);
      new ConjugateGradients(this.laplacian, this.preconditioners[preconditioner], (progress) => {
        residuals.push(progress.residualNorm);
        return progress.steps >= limit || isAccurate(progress);
      }).solve(rhs, solution);
      return residuals;
    };

    const patience = this.patience();
    let residuals = run(this.inUse, Math.min(patience + 1, maxCgSteps), dy);
    let steps = residuals.length - 1;
    const changed = steps > patience;
    if (changed) {
      this.inUse = 'tree';
      residuals = run('tree', maxCgSteps, dy);
      steps += residuals.length - 1;
    }
    this.solved++;

    const histories = (this.compare ? (['diagonal', 'tree'] as const) : []).map(
      (preconditioner) => {
        const used = preconditioner === this.inUse;
        const limit = Math.min(maxCgSteps, MOST_STEPS_TO_COMPARE);
        return {
          preconditioner,
          used,
          residuals: used ? residuals : run(preconditioner, limit, dy.slice()),
        };
      },
    );
    return { preconditioner: this.inUse, changed, steps, histories };
  }

  /** How many steps the preconditioner in use may take before the tree replaces it. */
  private patience(): number {
    const { preconditioner, diagonalIterations, switchFactor } = this.parameters;
    if (preconditioner !== 'auto' || this.inUse === 'tree') return Infinity;
    if (this.solved >= diagonalIterations) return -1;
    return Math.floor(switchFactor * Math.sqrt(this.laplacian.size));
  }

  /** The residual test (6) and the cosine test, both. */
  private accuracyTest(
    rhs: Float64Array,
    infeasibility: number,
  ): (progress: GradientProgress) => boolean {
    const { centring, residualShare, cosineTolerance, cosineTightening } = this.parameters;
    const floor = RESIDUAL_FLOOR * norm(rhs);
    const allowed = residualShare * centring * infeasibility;
    const cosine = cosineTolerance * cosineTightening ** this.solved;
    return (progress) =>
      progress.residualNorm <= floor ||
      (progress.residualNorm <= allowed && cosineDefect(progress) < cosine);
  }
}
