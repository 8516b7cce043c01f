import { centre, components } from '../../../graph/components.ts';
import type { SpanningForest } from '../../../graph/spanning-forest.ts';
import { ConjugateGradients } from '../../../linalg/conjugate-gradients.ts';
import { NormalEquations } from '../../../linalg/normal-equations.ts';
import { norm } from '../../../linalg/vector.ts';
import type { ResidualHistory } from '../../../model/step-detail.ts';
import { ApproximateCholesky } from '../../network/laplacian/approximate-cholesky.ts';
import {
  arcDrops,
  BorderedDiagonal,
  BorderedMatrix,
  type BorderedRows,
  constraintMatrix,
} from './bordered-matrix.ts';
import { BorderedPreconditioner } from './bordered-preconditioner.ts';
import { TreePrices } from './tree-prices.ts';

type Preconditioner = 'bordered' | 'diagonal';

/** A residual this small beside the right-hand side is round-off, and (34) may ask for less. */
const RESIDUAL_FLOOR = 1e-12;
const MOST_STEPS = { bordered: 500, diagonal: 20_000 };
/** A run made only to be compared has shown its trend by then. */
const MOST_STEPS_TO_COMPARE = 200;

export interface BorderedSolve {
  /** (Δy, −Δv), and AᵀΔy − CᵀΔv by arc. Both are overwritten by the next solve. */
  readonly solution: Float64Array;
  readonly drops: Float64Array;
  readonly steps: number;
  readonly histories: readonly ResidualHistory[];
}

/** Solves (28–29) for these weights, to a residual of `allowed` or better. */
type DirectionFinder = (weights: Float64Array, rhs: Float64Array, allowed: number) => BorderedSolve;

/** §4.3.1 */
export function byCholesky(rows: BorderedRows): DirectionFinder {
  const { root } = components(rows);
  const equations = new NormalEquations(constraintMatrix(rows, root));
  const { solution, drops } = workspace(rows);
  return (weights, rhs, allowed) => {
    for (const node of root) rhs[node] = 0;
    equations.update(weights);
    const steps = equations.solve(rhs, solution, Math.max(allowed / norm(rhs), RESIDUAL_FLOOR));
    arcDrops(rows, solution, drops);
    return { solution, drops, steps, histories: [] };
  };
}

/** §4.3.2. With `compare`, each system is also tried with the preconditioner that is not in use. */
export function byConjugateGradients(
  rows: BorderedRows,
  forest: SpanningForest,
  inUse: Preconditioner,
  compare: boolean,
): DirectionFinder {
  const used = truncated(rows, forest, inUse, MOST_STEPS[inUse]);
  if (!compare) return used;
  const other = inUse === 'bordered' ? 'diagonal' : 'bordered';
  const unused = truncated(rows, forest, other, MOST_STEPS_TO_COMPARE);
  return (weights, rhs, allowed) => {
    const [history] = unused(weights, rhs.slice(), allowed).histories;
    const work = used(weights, rhs, allowed);
    return { ...work, histories: [{ ...history, used: false }, ...work.histories] };
  };
}

function truncated(
  given: BorderedRows,
  forest: SpanningForest,
  preconditioner: Preconditioner,
  mostSteps: number,
): DirectionFinder {
  const parts = components(given);
  const prices = preconditioner === 'bordered' ? new TreePrices(given) : null;
  const rows = prices?.rows ?? given;
  const { solution, drops } = workspace(rows);
  let residuals: number[] = [];
  let goal = 0;
  const solver = new ConjugateGradients(
    new BorderedMatrix(rows),
    prices
      ? new BorderedPreconditioner(rows, new ApproximateCholesky(rows))
      : new BorderedDiagonal(rows),
    ({ steps, residual, residualNorm }) => {
      residuals.push(prices?.givenNorm(residual) ?? residualNorm);
      return steps >= mostSteps || residuals[steps] <= goal;
    },
  );
  return (weights, rhs, allowed) => {
    centre(parts, rhs);
    goal = Math.max(allowed, RESIDUAL_FLOOR * norm(rhs));
    residuals = [];
    prices?.update(forest);
    prices?.convertRhs(rhs);
    solver.update(weights);
    solver.solve(rhs, solution.fill(0));
    arcDrops(rows, solution, drops);
    prices?.restoreSolution(solution);
    return {
      solution,
      drops,
      steps: solver.steps,
      histories: [{ preconditioner, used: true, residuals }],
    };
  };
}

function workspace({
  nodeCount,
  tail,
  costs,
}: BorderedRows): Pick<BorderedSolve, 'solution' | 'drops'> {
  return {
    solution: new Float64Array(nodeCount + costs.length),
    drops: new Float64Array(tail.length),
  };
}
