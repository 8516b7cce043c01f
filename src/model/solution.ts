import type { LimitedAnswer } from './objective-limits.ts';
import type { Ranges, Saving } from './sensitivity.ts';

export type Status = 'optimal' | 'infeasible' | 'unbounded' | 'stopped';

export type MethodName =
  | 'pdnet'
  | 'pdnet-tuned'
  | 'network-simplex'
  | 'simplex'
  | 'mehrotra'
  | 'affine'
  | 'affine-2'
  | 'path-following'
  | 'barrier'
  | 'reference-point';

export type StopReason =
  | 'iteration-limit'
  | 'stalled'
  | 'numerical-trouble'
  /** The method came to an end, and the independent check refused its answer. */
  | 'proof-failed'
  | 'too-large'
  /** WebAssembly is missing, or cannot reserve its memory. */
  | 'no-webassembly';

/** Why an interior point method left a linear program to the simplex method. */
export type TakeOverCause = 'stalled' | 'too-large' | 'too-slow' | 'no-webassembly';

/** What the simplex method did at the end of an interior point method's run on a linear program. */
export type SimplexFinish =
  | { readonly by: 'crossover'; readonly pivots: number }
  | { readonly by: 'take-over'; readonly cause: TakeOverCause; readonly pivots: number };

/** Nodes that need more than can reach them, or hold more than can leave them. */
export interface CutCertificate {
  readonly kind: 'cut';
  readonly side: 'demand' | 'supply';
  readonly nodes: Int32Array;
  /** The arcs that cross the cut, either way. */
  readonly arcs: Int32Array;
  /** Nodes through which the cut passes, so that their throughput limits count as arcs do. */
  readonly limitedSites?: Int32Array;
  /** The nodes' net demand (or supply), and the most that the arcs can bring in (or take out). */
  readonly needed: number;
  readonly available: number;
  /** The sum of all supplies, where that is not 0 and so the plainer cause. */
  readonly imbalance?: number;
  /** After a search for a conflict: whether it was shown that no node can be left out. */
  readonly irreducible?: boolean;
}

/** A cycle of unlimited arcs, in order, on which every unit of flow improves the objective. */
export interface CycleCertificate {
  readonly kind: 'cycle';
  readonly arcs: Int32Array;
  readonly costPerUnit: number;
}

/**
 * Row multipliers y that add up to a contradiction: the rows force yᵀAx ≥ `needed` (y > 0 takes a
 * row's lower bound, y < 0 its upper), and the variables' bounds allow at most `available`.
 */
export interface FarkasCertificate {
  readonly kind: 'farkas';
  readonly multipliers: Float64Array;
  /** Where objectives have limits: the multipliers of those, by objective, as of further rows. */
  readonly limitMultipliers?: readonly number[];
  readonly needed: number;
  readonly available: number;
  /** After a search for a conflict: whether it was shown that no row can be left out. */
  readonly irreducible?: boolean;
}

/** A variable or a row whose lower bound lies above its upper one. */
export interface BoundsCertificate {
  readonly kind: 'bounds';
  readonly of: 'column' | 'row';
  readonly index: number;
}

/** A feasible point, and a direction in which it stays feasible and improves without end. */
export interface RayCertificate {
  readonly kind: 'ray';
  readonly point: Float64Array;
  readonly direction: Float64Array;
  readonly costPerUnit: number;
}

export type Certificate =
  CutCertificate | CycleCertificate | FarkasCertificate | BoundsCertificate | RayCertificate;

/** What the independent check measured on the original problem, relative to the data's size. */
export interface Accuracy {
  readonly primalResidual: number;
  readonly dualResidual: number;
  readonly gap: number;
  /** The bound that all three are within. */
  readonly tolerance: number;
}

/** What an answer's reader should be told. */
export type SolutionNote =
  /** The data have too many digits to scale to integers. */
  | 'floating-point-data'
  /** The problem has no central path, so the method followed that of a larger one. */
  | 'self-dual-embedding'
  | 'no-interior'
  | 'bounding-row'
  /** The verdict holds only if coefficients that are rounding dust, below 1e-14, count as 0. */
  | 'dust-as-zero'
  /** Rounding errors, or the limit on its work, cut the sensitivity analysis short. */
  | 'incomplete-ranges';

/** The achievement problem's answer. Lists are by objective, in the user's own senses. */
export interface Compromise {
  readonly achievement: number;
  readonly objectives: readonly number[];
  readonly reference: readonly number[];
  /** They sum to 1. */
  readonly weights: readonly number[];
  /** v + σ·weight: the plan minimises this weighted sum, and their ratios are the rates of trade. */
  readonly prices: readonly number[];
}

export interface Solution extends LimitedAnswer {
  readonly status: Status;
  readonly method: MethodName;
  /** In the user's own sense; null unless optimal. */
  readonly objective: number | null;
  /** The same as an exact decimal; null where the answer is in floating point. */
  readonly exactObjective: string | null;
  readonly iterations: number;
  /** CG steps in all. */
  readonly linearIterations: number;
  /** Optimal: flows by arc, or values by column. */
  readonly primal?: Float64Array;
  /** Optimal: potentials by node and then the prices of throughput limits, or dual values by row. */
  readonly dual?: Float64Array;
  /** Optimal in floating point. */
  readonly accuracy?: Accuracy;
  /** Optimal, with a reference point; `objective` is then the achievement. */
  readonly compromise?: Compromise;
  /** Optimal, where ranges were asked for; so are the next two. */
  readonly ranges?: Ranges;
  /** Whether no other plan is optimal. */
  readonly unique?: boolean;
  /** The bounds whose loosening improves the optimum fastest, best first. */
  readonly worthRaising?: readonly Saving[];
  /** Infeasible or unbounded. */
  readonly certificate?: Certificate;
  /** Stopped. */
  readonly reason?: StopReason;
  /** Its pivots are not among the `iterations`. */
  readonly finish?: SimplexFinish;
  readonly notes?: readonly SolutionNote[];
}
