import type { Frame, FrameEvent, Watch } from '../../../model/frame.ts';
import type { AffineStep } from '../../../model/step-detail.ts';
import type { AffineIterate, AscentStep } from './ascent.ts';
import type { Form } from './form.ts';
import { smallest } from './inequalities.ts';

/** The driver numbers the frames. */
export function affineFrame(
  form: Form,
  iterate: AffineIterate,
  watch: Watch,
  events: FrameEvent[],
): Frame {
  const { step, artificial } = iterate;
  // Only one side walks; the other is estimated afresh at each iterate.
  const share = step?.safetyFactor ?? 0;
  return {
    ...form.describe(iterate, watch),
    iteration: 0,
    phase: artificial === undefined ? 'interior' : 'phase-1',
    primalStep: form.name === 'inequality' ? share : 0,
    dualStep: form.name === 'dual' ? share : 0,
    linearSolver: step ? 'cholesky' : 'none',
    linearIterations: step?.linearIterations ?? 0,
    events,
    ...(watch === 'detail' && step && { detail: detailOf(form, iterate, step) }),
  };
}

function detailOf(form: Form, { v, artificial }: AffineIterate, step: AscentStep): AffineStep {
  return {
    kind: 'affine',
    form: form.name,
    order: step.trajectory.terms.length,
    safetyFactor: step.safetyFactor,
    boundaryStep: step.trajectory.limit,
    rescaled: step.rescaled,
    slackCount: v.length,
    smallestSlack: smallest(v),
    relativeImprovement: Math.abs(step.improvement),
    artificial,
    curve: form.curveOf?.(step.trajectory),
  };
}
