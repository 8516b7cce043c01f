import type { LinearSolverName } from './frame.ts';

/** The curve along which a step moved x: from the previous iterate, by Σ tⁱ⁺¹ · terms[i]. */
export interface StepCurve {
  readonly terms: readonly Float64Array[];
  /** The t at which the curve leaves the interior. */
  readonly limit: number;
}

/** ‖r‖ before the first CG step and after each, had the step's system been solved this way. */
export interface ResidualHistory {
  readonly preconditioner: LinearSolverName;
  readonly residuals: readonly number[];
  /** Whether this is the run that gave the direction. */
  readonly used: boolean;
}

/** The primal-basic rule at this iterate: every arc off the tree at a bound, the tree balancing. */
export interface TreeTest {
  readonly outcome: 'out-of-bounds' | 'not-proved' | 'optimal';
  /** By arc; on tree arcs it may break the bounds. */
  readonly flows: Float64Array;
  readonly violatedArcs: Int32Array;
  /** The flow's cost and the dual bound beside it, once it is within bounds. */
  readonly cost?: number;
  readonly bound?: number;
}

/** The maximum-flow rule at this iterate. */
export interface MaxFlowTest {
  readonly outcome: 'short' | 'optimal';
  /** An `ArcClass` by arc: the active ones make up the restricted network. */
  readonly restricted: Uint8Array;
  readonly required: number;
  readonly routed: number;
}

/** Paper's and tuned PDNET, and the reference point method. */
export interface NetworkStep {
  readonly kind: 'network';
  /** The number of complementary products, by which the gap is divided to give μ. */
  readonly pairs: number;
  /** β₁ */
  readonly centring: number;
  readonly stepFactor: number;
  /** ξ, the indicator's tolerance. */
  readonly indicatorTolerance: number;
  readonly curve?: StepCurve;
  readonly conjugateGradients: readonly ResidualHistory[];
  readonly treeTest?: TreeTest;
  readonly maxFlowTest?: MaxFlowTest;
  /** Tuned path: the arcs still in play. */
  readonly liveArcs?: number;
  /** Reference point method: the largest weighted shortfall α, and each objective's multiplier. */
  readonly shortfall?: number;
  readonly multipliers?: readonly number[];
}

/** Mehrotra's step to this iterate; absent at the start. */
export interface MehrotraStep {
  readonly kind: 'mehrotra';
  readonly pairs: number;
  /** The tangent (first term) and the second-order term. */
  readonly curve: StepCurve;
  /** CENPAR: how far the tangent alone goes, the gap before and there, and the μ chosen. */
  readonly tangentPrimalStep: number;
  readonly tangentDualStep: number;
  readonly gapBefore: number;
  readonly tangentGap: number;
  readonly exponent: number;
  readonly target: number;
  /** SFSOP: how far the primal and the dual second-order arcs are followed. */
  readonly primalArcStep: number;
  readonly dualArcStep: number;
  /** GTSF: the share of the way to the boundary that is taken. */
  readonly primalFactor: number;
  readonly dualFactor: number;
  readonly potentialBefore: number;
  readonly potentialAfter: number;
  /** 0 where the step passed the potential test, else which fallback point was taken. */
  readonly fallback: number;
}

/** An affine scaling step to this iterate; absent at the start. */
export interface AffineStep {
  readonly kind: 'affine';
  /** Whether the method walks through the dual's region, as in the paper, or the user's own. */
  readonly form: 'dual' | 'inequality';
  /** Terms of the power series: 1 for Algorithm I. */
  readonly order: number;
  /** γ, the share of the way to the boundary that is taken. */
  readonly safetyFactor: number;
  /** The step parameter at which the first slack would reach 0. */
  readonly boundaryStep: number;
  /** How many of the scaling entries the approximate update renewed. */
  readonly rescaled: number;
  readonly slackCount: number;
  readonly smallestSlack: number;
  readonly relativeImprovement: number;
  /** Phase I: the artificial variable's value. */
  readonly artificial?: number;
  /** In the inequality form. */
  readonly curve?: StepCurve;
}

/** The last pivot before this frame. Arcs are −1 where artificial. */
export interface SimplexStep {
  readonly kind: 'simplex';
  readonly entering: number;
  readonly leaving: number;
  readonly reducedCost: number;
  readonly amount: number;
  readonly cycle: Int32Array;
}

/**
 * The general simplex method's last pivot before this frame. Variables are the columns, and then
 * each row's activity. Figures are in the user's units and sense, from before the pivot.
 */
export interface PivotStep {
  readonly kind: 'pivot';
  /** The primal method chooses the entering variable first, the dual method the leaving one. */
  readonly method: 'primal' | 'dual';
  /** Bland's stands in for Dantzig's once that has cycled. */
  readonly rule: 'steepest-edge' | 'dantzig' | 'bland';
  readonly entering: number;
  /** The same as `entering` if that only went to its other bound. */
  readonly leaving: number;
  /** By variable, after the pivot: 0 basic, 1 at its lower bound, 2 at its upper, 3 free at 0. */
  readonly places: Uint8Array;
  /** The entering variable's, in Phase I for that phase's costs; and the change in its value. */
  readonly reducedCost: number;
  readonly step: number;
  /**
   * Primal: the basic variables that move towards a bound, at `rate` for each unit of the step.
   * Dual: the nonbasic ones that can bring the leaving one to its bound, and its `rate` in each.
   */
  readonly ratios: readonly {
    readonly variable: number;
    readonly rate: number;
    readonly ratio: number;
  }[];
}

/** One bound of a variable or of a constraint. */
export interface BoundPlace {
  readonly of: 'row' | 'column';
  readonly index: number;
  readonly side: 'lower' | 'upper';
}

/** Of the central path: N₂(size) is ‖XZe − μe‖ ≤ size · μ, and N₋∞(size) is every x·z ≥ size · μ. */
export interface Neighbourhood {
  readonly norm: 'two' | 'least';
  readonly size: number;
}

/** How near a point is to the central path: ‖XZe − μe‖ and the least x·z, each over μ. */
export interface Centrality {
  readonly deviation: number;
  readonly least: number;
}

/** A path-following iterate, and the step to it. */
export interface PathStep {
  readonly kind: 'path';
  readonly rule: 'fixed' | 'short-step' | 'predictor-corrector' | 'long-step';
  readonly move: 'start' | 'centring' | 'step' | 'predictor' | 'corrector';
  readonly pairs: number;
  /** The widest first. */
  readonly neighbourhoods: readonly Neighbourhood[];
  readonly centrality: Centrality;
  /** σμ: the value that the step aimed to give every product. */
  readonly target: number;
  /** The step length at which the first x or z would reach 0. */
  readonly boundaryStep: number;
  readonly stepFactor: number;
  /** In the homogeneous self-dual embedding, where the iterate shown is x / τ. */
  readonly embedding?: { readonly tau: number; readonly kappa: number };
  readonly curve?: StepCurve;
  /** Where they are few: every x·z, and whose it is. The embedding's τ·κ is nobody's. */
  readonly products?: {
    readonly values: Float64Array;
    readonly bounds: readonly (BoundPlace | undefined)[];
  };
}

/** A step of the barrier method's search for a point inside. */
export interface PhaseOneStep {
  readonly kind: 'barrier';
  readonly phase: 1;
}

/** An iterate of the barrier method, and the Newton step to it. */
export interface BarrierStep {
  readonly kind: 'barrier';
  /** The objective's weight, and the number of logarithms. */
  readonly t: number;
  readonly m: number;
  /** Which centring this is, from 1, and which Newton step of it. */
  readonly outer: number;
  readonly inner: number;
  /** The squared Newton decrement λ², here and before the step. */
  readonly decrement: number;
  readonly decrementBefore: number;
  readonly isCentre: boolean;
  /** How often the line search shortened the step, and how far the barrier function fell. */
  readonly backtracks: number;
  readonly fall: number;
  readonly growth: number;
  readonly sufficientFall: number;
  readonly backtracking: number;
  readonly centringTolerance: number;
  /** What was added to the problem so that it has centres. */
  readonly artificial: boolean;
  readonly boundingRow: boolean;
  readonly curve?: StepCurve;
}

/** The workings of a step, for a class to look at. Vectors are numbered as in `FrameVectors`. */
export type StepDetail =
  | NetworkStep
  | MehrotraStep
  | AffineStep
  | SimplexStep
  | PivotStep
  | PathStep
  | PhaseOneStep
  | BarrierStep;
