import { dot, maxAbs, norm } from '../../../linalg/vector.ts';
import { pointAt, smallest, type Inequalities, type PointWithSlacks } from './inequalities.ts';
import type { PowerSeriesParameters } from './parameters.ts';
import { artificialOf, liftedInside, withArtificial, withoutArtificial } from './phase-one.ts';
import { ScaledSystem } from './scaled-system.ts';
import { follow, trajectoryFrom, type Trajectory } from './trajectory.ts';

/** At this many times the size of the data, the iterates are taken to be running away. */
const RUNAWAY = 1e15;
/** Where P has no interior, round-off alone can take xₐ a little below 0. */
const FEASIBILITY_TOLERANCE = 1e-9;

export interface AscentStep {
  readonly trajectory: Trajectory;
  readonly safetyFactor: number;
  readonly rescaled: number;
  readonly linearIterations: number;
  /** The left side of (6.1), with its sign: round-off can make a step lose ground. */
  readonly improvement: number;
}

export interface AffineIterate extends PointWithSlacks {
  /** The other side's tentative solution (5.6). */
  readonly y: Float64Array;
  /** In Phase I, where it is also the last entry of x. */
  readonly artificial?: number;
  /** The step that led here. */
  readonly step?: AscentStep;
  /** No slack falls along the direction from here: it is 0, or a ray. */
  readonly isLast: boolean;
}

/**
 * Pseudo-codes 2.1 and 3.1 with the Phase I of §4. It is for the caller to stop at an answer: this
 * ends only where the problem looks unbounded, or round-off has taken over.
 */
export function* ascend(
  original: Inequalities,
  first: Float64Array,
  parameters: PowerSeriesParameters,
): Generator<AffineIterate, void, void> {
  const far = RUNAWAY * (1 + maxAbs(first) + maxAbs(original.b));
  const phaseTwo = new ScaledSystem(original, parameters);
  let { system, point } = beginning(phaseTwo, pointAt(original, first), parameters);
  let step: AscentStep | undefined;
  for (let k = 0; maxAbs(point.x) < far && smallest(point.v) > 0; k++) {
    const { c } = system.problem;
    const artificial = system === phaseTwo ? undefined : artificialOf(point);
    const rescaled = system.rescale(point.v);
    const h = system.direction(c);
    const trajectory = trajectoryFrom(point.v, h, parameters.order, system);
    yield { ...point, y: system.estimate(h), artificial, step, isLast: !trajectory };
    if (!trajectory) return;

    const early = k < parameters.earlyIterations;
    const safetyFactor = early ? parameters.earlySafetyFactor : parameters.safetyFactor;
    const before = dot(c, point.x);
    point = follow(point, trajectory.terms, safetyFactor * trajectory.limit);
    const improvement = (dot(c, point.x) - before) / Math.max(1, Math.abs(before));
    const { linearIterations } = system;
    step = { trajectory, safetyFactor, rescaled, linearIterations, improvement };

    if (artificial !== undefined && artificialOf(point) < -FEASIBILITY_TOLERANCE) {
      point = withoutArtificial(point);
      system = phaseTwo;
    }
  }
}

/** §6: either (6.1), or (6.5) and (6.6). Neither is a proof. */
export function meetsCriterion(
  { v, y, step }: AffineIterate,
  { stopping, tolerance }: PowerSeriesParameters,
): boolean {
  if (stopping === 'improvement') return Math.abs(step?.improvement ?? Infinity) < tolerance;
  const allowed = tolerance * norm(y);
  const allowedProduct = allowed * norm(v);
  return y.every((entry, i) => entry >= -allowed && Math.abs(entry * v[i]) <= allowedProduct);
}

/** An interior point of the problem itself if one is at hand, else of its Phase I problem. */
function beginning(
  system: ScaledSystem,
  tentative: PointWithSlacks,
  parameters: PowerSeriesParameters,
): { system: ScaledSystem; point: PointWithSlacks } {
  const point = smallest(tentative.v) > 0 ? tentative : liftedInside(tentative, system);
  if (smallest(point.v) > 0) return { system, point };
  const { problem, start } = withArtificial(system.problem, point, parameters.artificialCost);
  return { system: new ScaledSystem(problem, parameters), point: start };
}
