import type { Frame, Watch } from '../../../model/frame.ts';
import type { BarrierStep } from '../../../model/step-detail.ts';
import type { CentringStep } from '../centring.ts';
import { describe } from '../frames.ts';
import type { PrimalDualPoint } from '../point.ts';
import type { PreparedProgram } from '../prepare.ts';
import type { Walker } from '../walker.ts';
import type { Needs } from './enlarged.ts';
import type { LineSearch } from './newton.ts';
import type { BarrierParameters } from './parameters.ts';

export interface NewtonStep extends LineSearch {
  /** λ² before the step. */
  readonly decrement: number;
  readonly boundary: number;
  readonly change?: Float64Array;
}

/** Where the method stands at an iterate, in the form's units. */
interface Standing extends Pick<
  BarrierStep,
  't' | 'm' | 'outer' | 'inner' | 'decrement' | 'isCentre'
> {
  readonly needs: Needs;
  readonly parameters: BarrierParameters;
}

const USUAL = { iteration: 0, linearSolver: 'cholesky', linearIterations: 0, events: [] } as const;

export function phaseOneFrame(
  prepared: PreparedProgram,
  walker: Walker,
  watch: Watch,
  step?: CentringStep,
): Frame {
  return {
    ...USUAL,
    ...describe(prepared, walker.point, watch, walker.residuals),
    phase: 'phase-1',
    primalStep: step?.primal ?? 0,
    dualStep: step?.dual ?? 0,
    ...(watch === 'detail' && step && { detail: { kind: 'barrier', phase: 1 } }),
  };
}

/** μ is 1/t. Only x takes steps; the dual values are estimated afresh at each iterate. */
export function barrierFrame(
  prepared: PreparedProgram,
  point: PrimalDualPoint,
  { needs, parameters, ...standing }: Standing,
  watch: Watch,
  step?: NewtonStep,
): Frame {
  const t = standing.t / prepared.objectiveUnit;
  const { growth, sufficientFall, backtracking, centringTolerance } = parameters;
  const frame: Frame = {
    ...USUAL,
    ...describe(prepared, point, watch),
    mu: 1 / t,
    phase: 'interior',
    primalStep: step?.length ?? 0,
    dualStep: 0,
  };
  if (watch !== 'detail') return frame;
  const detail: BarrierStep = {
    kind: 'barrier',
    ...standing,
    ...needs,
    ...{ t, growth, sufficientFall, backtracking, centringTolerance },
    decrementBefore: step?.decrement ?? standing.decrement,
    backtracks: step?.backtracks ?? 0,
    fall: step?.fall ?? 0,
    curve: step?.change && { terms: [prepared.change(step.change)], limit: step.boundary },
  };
  return { ...frame, detail };
}
