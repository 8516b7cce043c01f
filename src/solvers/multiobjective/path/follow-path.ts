import { SpanningForest } from '../../../graph/spanning-forest.ts';
import { addScaled, norm } from '../../../linalg/vector.ts';
import type { Frame } from '../../../model/frame.ts';
import type { Settings } from '../../solver.ts';
import type { AchievementProblem } from '../achievement-problem.ts';
import type { ReferencePointParameters } from '../parameters.ts';
import { byCholesky, byConjugateGradients } from './direction-finder.ts';
import { describeIterate, type AchievementStep } from './frames.ts';
import {
  columnWeights,
  firstIterate,
  type BorderedIterate,
  measure,
  type BorderedStanding,
  zeroIterate,
} from './iterate.ts';
import { advance, completeDirection, normalRhs, stepLengths } from './newton.ts';

/** Steps this short, in both spaces, mean that round-off has taken over. */
const STALLED = 1e-8;
/**
 * The residual may run ahead of the gap by this factor, and no further. Where some arc is at a bound
 * in every feasible flow, removing the whole residual would drive the dual variables to infinity.
 */
const RESIDUAL_LEAD = 100;
/** CG need not go below this share of the residual at which the method may stop. */
const RESIDUAL_FLOOR = 1e-2;
/** How far the gap may close beyond the tolerance while the residual catches up. */
const GAP_OVERRUN = 1e-6;

export interface BorderedPathEnd {
  readonly iterate: BorderedIterate;
  readonly forest: SpanningForest;
  readonly iterations: number;
}

/** TPIDF-MNFP of Fonseca et al. (2009). Returns null at the iteration limit. */
export function* followPath(
  problem: AchievementProblem,
  settings: Settings<ReferencePointParameters>,
): Generator<Frame, BorderedPathEnd | null, void> {
  const { linearSolver, centring, stepFactor, tolerance, maxIterations } = settings.parameters;
  const iterate = firstIterate(problem, settings.start);
  const direction = zeroIterate(problem);
  const weights = new Float64Array(problem.tail.length + problem.costs.length + 1);
  const theta = weights.subarray(0, problem.tail.length);
  const forest = new SpanningForest(problem);
  const findDirection =
    linearSolver === 'cholesky'
      ? byCholesky(problem)
      : byConjugateGradients(problem, forest, linearSolver, settings.watch === 'detail');
  const describe = describeIterate(problem, settings, { iterate, direction, theta, forest });

  let standing = measure(problem, iterate, centring);
  const residualPerGap = standing.infeasibility / standing.gap / RESIDUAL_LEAD;
  const leastResidual = RESIDUAL_FLOOR * tolerance * (1 + norm(problem.capacity));
  let step: AchievementStep | null = null;
  let iterations = 0;
  for (; ; iterations++) {
    const { mu, gap, relativeGap, residual, infeasibility, relativeResidual } = standing;
    const converged = relativeGap < tolerance && relativeResidual < tolerance;
    columnWeights(iterate, weights);
    forest.grow(theta);
    yield describe(iterations, standing, step, converged);
    if (converged) break;
    if (iterations >= maxIterations) return null;

    const rhs = normalRhs(problem, iterate, theta, mu);
    const kept = Math.min(infeasibility, centring * residualPerGap * gap);
    if (kept > 0) addScaled(rhs, -kept / infeasibility, residual);
    const work = findDirection(weights, rhs, centring * Math.max(infeasibility, leastResidual)); // (34)
    completeDirection(problem, iterate, theta, mu, work, direction);
    step = { ...work, ...stepLengths(iterate, direction, stepFactor) };
    if (!(step.primal + step.dual > STALLED)) break;
    advance(iterate, direction, step);

    standing = measure(problem, iterate, centring);
    if (isOutOfDigits(standing, infeasibility, tolerance)) break;
  }
  return { iterate, forest, iterations };
}

/** Only round-off can make the residual grow, or keep it up long after the gap has closed. */
function isOutOfDigits(now: BorderedStanding, residualBefore: number, tolerance: number): boolean {
  if (now.relativeResidual < tolerance) return false;
  return !(now.infeasibility < 2 * residualBefore) || now.relativeGap < GAP_OVERRUN * tolerance;
}
