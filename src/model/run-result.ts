import type { Frame, FrameVectors } from './frame.ts';
import type { Solution } from './solution.ts';

/** Whether an iterate meets the constraints, and its dual values the dual's. */
export interface Feasibility {
  readonly primal: boolean;
  readonly dual: boolean;
}

export interface TimedFrame extends Frame {
  readonly feasible?: Feasibility;
  /** Solving time up to this frame, without the time spent on handing frames over. */
  readonly milliseconds: number;
  /** How many arcs or variables are in each `ArcClass`. Stays when the vectors are let go. */
  readonly classCounts?: readonly [number, number, number];
}

export interface RunResult {
  readonly solution: Solution;
  /** An optimum in the shape of an iterate, so that whatever draws one can draw it. */
  readonly answer?: FrameVectors;
  readonly milliseconds: number;
  /** The frames that had not been delivered yet. */
  readonly frames: readonly TimedFrame[];
}
