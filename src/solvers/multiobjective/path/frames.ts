import type { SpanningForest } from '../../../graph/spanning-forest.ts';
import type { Frame, FrameVectors } from '../../../model/frame.ts';
import type { NetworkStep } from '../../../model/step-detail.ts';
import { FirstTimes, frameVectors } from '../../network/pdnet/frames.ts';
import { classify, indicatorUnit } from '../../network/pdnet/indicator.ts';
import type { StepLengths } from '../../network/pdnet/newton.ts';
import { dualResidual } from '../../network/pdnet/point.ts';
import { byUserArc, costUnit, flowUnit } from '../../network/user-units.ts';
import type { Settings } from '../../solver.ts';
import {
  type AchievementProblem,
  objectivesOf,
  pricedCost,
  pricedPotentials,
} from '../achievement-problem.ts';
import type { ReferencePointParameters } from '../parameters.ts';
import type { BorderedSolve } from './direction-finder.ts';
import type { BorderedIterate, BorderedStanding } from './iterate.ts';

/** ξ, as in PDNET. */
const INDICATOR_TOLERANCE = 1e-3;

export type AchievementStep = StepLengths & BorderedSolve;

/** The arrays that the method works in, and keeps up to date. */
interface Workspace {
  readonly iterate: BorderedIterate;
  readonly direction: BorderedIterate;
  readonly theta: Float64Array;
  readonly forest: SpanningForest;
}

/** Returns the function that describes the current iterate in the user's terms. */
export function describeIterate(
  problem: AchievementProblem,
  { parameters, watch }: Settings<ReferencePointParameters>,
  workspace: Workspace,
): (
  iteration: number,
  standing: BorderedStanding,
  step: AchievementStep | null,
  converged: boolean,
) => Frame {
  const { unit, offset } = problem;
  const { arcs, border } = workspace.iterate;
  const firstTimes = new FirstTimes(problem);
  return (iteration, standing, step, converged) => {
    const priced = { ...problem, cost: pricedCost(problem, border.z) };
    return {
      iteration,
      phase: 'interior',
      mu: standing.mu * unit,
      primalObjective: offset + standing.primalObjective * unit,
      dualObjective: offset + standing.dualObjective * unit,
      gap: standing.gap * unit,
      primalResidual: standing.infeasibility * flowUnit(problem),
      dualResidual: dualResidual(priced, arcs) * costUnit(problem),
      primalStep: step?.primal ?? 0,
      dualStep: step?.dual ?? 0,
      linearSolver: step ? parameters.linearSolver : 'none',
      linearIterations: step?.steps ?? 0,
      events: firstTimes.among(converged ? ['converged'] : [], standing),
      objectives: objectivesOf(problem, arcs.x),
      ...(watch !== 'figures' && { vectors: vectors(priced, workspace) }),
      ...(watch === 'detail' && { detail: detail(problem, parameters, workspace, standing, step) }),
    };
  };
}

function vectors(priced: AchievementProblem, { iterate, theta, forest }: Workspace): FrameVectors {
  const classes = new Uint8Array(theta.length);
  classify(iterate.arcs, INDICATOR_TOLERANCE, classes, indicatorUnit(priced));
  return {
    ...frameVectors(priced, iterate.arcs, theta, classes, forest),
    y: pricedPotentials(priced, iterate.arcs.y),
  };
}

function detail(
  problem: AchievementProblem,
  { centring, stepFactor }: ReferencePointParameters,
  { iterate, direction }: Workspace,
  { pairs }: BorderedStanding,
  step: AchievementStep | null,
): NetworkStep {
  const unit = flowUnit(problem);
  const { weights } = problem.goal;
  const terms = [byUserArc(problem, direction.arcs.x, unit)];
  return {
    kind: 'network',
    pairs,
    centring,
    stepFactor,
    indicatorTolerance: INDICATOR_TOLERANCE,
    curve: step ? { terms, limit: step.primalLimit } : undefined,
    conjugateGradients: (step?.histories ?? []).map((history) => ({
      ...history,
      residuals: history.residuals.map((residual) => residual * unit),
    })),
    shortfall: iterate.border.x[weights.length] * problem.unit - problem.shift,
    multipliers: weights.map((weight, q) => weight * iterate.border.z[q]),
  };
}
