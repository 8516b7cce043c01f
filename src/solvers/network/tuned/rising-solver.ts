import { centre, type Components, components } from '../../../graph/components.ts';
import type { Digraph } from '../../../graph/digraph.ts';
import { HeavyForest } from '../../../graph/heavy-forest.ts';
import { ConjugateGradients } from '../../../linalg/conjugate-gradients.ts';
import type { LinearSolver } from '../../../linalg/linear-solver.ts';
import { norm } from '../../../linalg/vector.ts';
import type { ResidualHistory } from '../../../model/step-detail.ts';
import { ApproximateCholesky } from '../laplacian/approximate-cholesky.ts';
import { DiagonalPreconditioner } from '../laplacian/diagonal.ts';
import { Laplacian } from '../laplacian/laplacian.ts';
import { TreeDiagonalPreconditioner } from '../laplacian/tree-diagonal.ts';
import type { FlowStanding } from '../pdnet/point.ts';
import type { LinearWork } from '../pdnet/truncated-solver.ts';
import type { TunedParameters } from './parameters.ts';

/** From cheap to strong, each with the number of CG steps after which the next is the better buy. */
const LADDER = [
  { name: 'diagonal', patience: 12, Preconditioner: DiagonalPreconditioner },
  { name: 'tree-diagonal', patience: 25, Preconditioner: TreeDiagonalPreconditioner },
  { name: 'approximate-cholesky', patience: Infinity, Preconditioner: ApproximateCholesky },
] as const;

/** No residual is asked to be a smaller share of the right-hand side than this. */
const RESIDUAL_FLOOR = 1e-6;

/** Solves AΘAᵀ Δy = rhs roughly, with the cheapest preconditioner that still does the job. */
export class RisingSolver {
  /** A spanning forest of heavy arcs, for the latest weights. */
  readonly forest: HeavyForest;
  private readonly laplacian: Laplacian;
  private readonly components: Components;
  private rung: number;
  private cg: ConjugateGradients;
  private theta: Float64Array = new Float64Array(0);
  private goal = { energy: 0, residual: 0, steps: 0 };
  private residuals: number[] = [];

  /** The graph may lose arcs later, as long as its components stay whole. */
  constructor(
    private readonly graph: Digraph,
    private readonly parameters: TunedParameters,
  ) {
    this.forest = new HeavyForest(graph);
    this.laplacian = new Laplacian(graph);
    this.components = components(graph);
    this.rung = Math.max(
      0,
      LADDER.findIndex(({ name }) => name === parameters.preconditioner),
    );
    this.cg = this.solverWith(new LADDER[this.rung].Preconditioner(graph, this.forest));
  }

  /** Whether `update` grows the forest: the diagonal preconditioner needs none. */
  get keepsForest(): boolean {
    return this.rung > 0;
  }

  update(theta: Float64Array): void {
    this.theta = theta;
    this.cg.update(theta);
  }

  solve(rhs: Float64Array, dy: Float64Array, { gap, infeasibility }: FlowStanding): LinearWork {
    const { cgTolerance, cgResidual, maxCgSteps, preconditioner } = this.parameters;
    centre(this.components, rhs);
    dy.fill(0);
    const residual = Math.max(cgResidual * infeasibility, RESIDUAL_FLOOR * norm(rhs));
    const histories: ResidualHistory[] = [];
    for (let steps = 0; ; this.climb()) {
      const { name, patience } = LADDER[this.rung];
      const limit = preconditioner === 'auto' ? patience : Infinity;
      this.goal = { energy: cgTolerance * gap, residual, steps: Math.min(limit, maxCgSteps) };
      this.residuals = [];
      this.cg.solve(rhs, dy);
      steps += this.cg.steps;
      const used = this.cg.steps < limit;
      histories.push({ preconditioner: name, residuals: this.residuals, used });
      if (used) return { preconditioner: name, changed: histories.length > 1, steps, histories };
    }
  }

  private climb(): void {
    this.cg = this.solverWith(new LADDER[++this.rung].Preconditioner(this.graph, this.forest));
    this.cg.update(this.theta);
  }

  private solverWith(preconditioner: LinearSolver): ConjugateGradients {
    return new ConjugateGradients(this.laplacian, preconditioner, (progress) => {
      const { energy, residual, steps } = this.goal;
      this.residuals.push(progress.residualNorm);
      const isAccurate = progress.energy <= energy && progress.residualNorm <= residual;
      return isAccurate || progress.steps >= steps;
    });
  }
}
