import type { Watch } from '../../../model/frame.ts';
import type { AffineStep, StepCurve } from '../../../model/step-detail.ts';
import type { Description } from '../frames.ts';
import type { Verdict } from '../verdict.ts';
import type { AffineIterate } from './ascent.ts';
import type { Inequalities } from './inequalities.ts';
import type { Trajectory } from './trajectory.ts';

/** A user's program put as the paper's inequalities, and the way back to the user's terms. */
export interface Form {
  readonly name: AffineStep['form'];
  readonly problem: Inequalities;
  readonly start: Float64Array;
  describe(iterate: AffineIterate, watch: Watch): Description;
  /** Null unless the independent check accepts the iterate and its estimate as an optimum. */
  prove(iterate: AffineIterate): Verdict | null;
  /** Where it is the user's variables that move along the trajectory. */
  curveOf?(trajectory: Trajectory): StepCurve;
}
