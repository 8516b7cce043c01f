import type { StepDetail } from './step-detail.ts';

/** What the primal-dual indicator says of an arc, or of a linear program's variable. */
export const ArcClass = { active: 0, atLower: 1, atUpper: 2 } as const;
export type ArcClass = (typeof ArcClass)[keyof typeof ArcClass];

export type Phase =
  /** Looking for a first interior or feasible point. */
  | 'phase-1'
  /** Moving to the central path, before following it. */
  | 'centring'
  | 'interior'
  /** Simplex pivots, from scratch or as a crossover. */
  | 'simplex'
  /** A second run, in search of a proof of infeasibility or unboundedness. */
  | 'certificate';

/** Something that happened for the first time in this iteration. */
export type FrameEvent =
  | 'primal-feasible'
  | 'dual-feasible'
  | 'phase-1-done'
  | 'preconditioner-changed'
  | 'primal-basic-optimal'
  | 'max-flow-optimal'
  | 'arcs-dropped'
  | 'crossover'
  /** The simplex method goes on where an interior point method cannot. */
  | 'take-over'
  | 'fallback-step'
  | 'certificate-search'
  | 'centred'
  | 'embedded'
  | 'no-interior'
  | 'bounding-row'
  | 'converged';

/** Cholesky, or the preconditioner of conjugate gradients. */
export type LinearSolverName =
  'none' | 'cholesky' | 'diagonal' | 'tree' | 'tree-diagonal' | 'approximate-cholesky' | 'bordered';

/**
 * The iterate, in the user's own numbering and units: by arc and node for a network, by column and
 * row otherwise. Each array is a copy that the receiver may keep or transfer.
 */
export interface FrameVectors {
  /** Flows or values, lower bounds included. */
  readonly x: Float64Array;
  /** Room below the upper bound that the method works with; Infinity where there is none. */
  readonly s: Float64Array;
  /** Potentials, or the rows' dual values. */
  readonly y: Float64Array;
  /** Dual slacks of the lower and upper bounds; both 0 on whatever the method has set aside. */
  readonly z: Float64Array;
  readonly w: Float64Array;
  /** The scaling weight 1 / (z / (x − lower) + w / s); 0 on whatever the method has set aside. */
  readonly theta: Float64Array;
  /** An `ArcClass` each. */
  readonly classes: Uint8Array;
  /** Primal-dual methods: each inequality's own slack and that one's dual slack, by row. */
  readonly rowSlack?: Float64Array;
  readonly rowDual?: Float64Array;
  /** Networks: 1 on the arcs of the spanning tree. */
  readonly tree?: Uint8Array;
}

/**
 * One iterate, with the step that led to it. Frame 0 is the start, and has step lengths of 0.
 * Objective values are in the user's own sense and units.
 */
export interface Frame {
  /** For simplex frames, which may be many pivots apart, the count includes every pivot. */
  readonly iteration: number;
  readonly phase: Phase;
  /** The barrier parameter at this iterate, as its method defines it; 0 for simplex. */
  readonly mu: number;
  readonly primalObjective: number;
  readonly dualObjective: number;
  /** The complementarity gap xᵀz + sᵀw. */
  readonly gap: number;
  /** ‖Ax − b‖ and ‖Aᵀy + z − w − c‖. */
  readonly primalResidual: number;
  readonly dualResidual: number;
  readonly primalStep: number;
  readonly dualStep: number;
  readonly linearSolver: LinearSolverName;
  /** CG steps spent on this step. */
  readonly linearIterations: number;
  /** In a crossover or a take-over, whose frames are numbered one by one: the pivots so far. */
  readonly pivots?: number;
  /** The steps taken since the first central point, and the most that theory allows for this μ. */
  readonly theory?: { readonly taken: number; readonly most: number };
  readonly events: readonly FrameEvent[];
  /** With a reference point: every objective's value. */
  readonly objectives?: readonly number[];
  readonly vectors?: FrameVectors;
  readonly detail?: StepDetail;
}

/** How much each frame carries: its figures alone, its vectors too, or also the step's workings. */
export type Watch =
  | 'figures'
  /** Vectors, but only now and then where copying them all would take as long as the solve. */
  | 'some-vectors'
  | 'vectors'
  | 'detail';

/** By `ArcClass`. */
export function countClasses(classes: Uint8Array): [number, number, number] {
  const counts = new Int32Array(3);
  for (let j = 0; j < classes.length; j++) counts[classes[j]]++;
  return [counts[ArcClass.active], counts[ArcClass.atLower], counts[ArcClass.atUpper]];
}
