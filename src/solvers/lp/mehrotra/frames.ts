import type { Frame, FrameEvent, Watch } from '../../../model/frame.ts';
import type { MehrotraStep } from '../../../model/step-detail.ts';
import { describe } from '../frames.ts';
import type { PreparedProgram } from '../prepare.ts';
import type { Path, SecondOrderStep } from './path.ts';

/** What a frame says of the step that led to it; `step` is null at the start. */
export function stepFigures(
  step: SecondOrderStep | null,
): Pick<Frame, 'iteration' | 'primalStep' | 'dualStep' | 'linearSolver' | 'linearIterations'> {
  return {
    iteration: 0,
    primalStep: step ? step.taken.arc.primal * step.taken.factors.primal : 0,
    dualStep: step ? step.taken.arc.dual * step.taken.factors.dual : 0,
    linearSolver: 'cholesky',
    linearIterations: step?.refinements ?? 0,
  };
}

export function mehrotraFrame(
  prepared: PreparedProgram,
  path: Path,
  step: SecondOrderStep | null,
  watch: Watch,
  events: readonly FrameEvent[],
): Frame {
  return {
    ...stepFigures(step),
    ...describe(prepared, path.point, watch, path.residuals),
    phase: 'interior',
    events,
    ...(step && watch === 'detail' && { detail: workings(prepared, path, step) }),
  };
}

function workings(prepared: PreparedProgram, path: Path, step: SecondOrderStep): MehrotraStep {
  const { centring, taken } = step;
  const { arc, factors } = taken;
  const { tangent, bend } = path.derivatives;
  const unit = prepared.objectiveUnit;
  const terms = [tangent, bend].map(({ x }) => prepared.change(x));
  return {
    kind: 'mehrotra',
    pairs: path.point.x.length,
    curve: { terms, limit: step.limit.primal },
    tangentPrimalStep: centring.steps.primal,
    tangentDualStep: centring.steps.dual,
    gapBefore: unit * centring.gapBefore,
    tangentGap: unit * centring.tangentGap,
    exponent: path.parameters.exponent,
    target: unit * centring.target,
    primalArcStep: arc.primal,
    dualArcStep: arc.dual,
    primalFactor: factors.primal,
    dualFactor: factors.dual,
    potentialBefore: step.potentialBefore,
    potentialAfter: taken.potential,
    fallback: taken.fallback,
  };
}
