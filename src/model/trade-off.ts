import type { Sense } from './network.ts';
import type { LimitConflict, Limits } from './objective-limits.ts';
import type { Certificate, Compromise } from './solution.ts';

export type { LimitConflict, Limits };

/** A value for each objective. */
export type ObjectivePoint = readonly number[];

/** Lists are by objective, and values are in the user's own senses and units. */
export interface Payoff {
  readonly senses: readonly Sense[];
  /** Row q: every objective's value when q is optimised first, and then the others in order. */
  readonly rows: readonly (readonly number[])[];
  readonly ideal: readonly number[];
  readonly nadir: readonly number[];
  /** With three or more objectives the table gives only an estimate of the nadir. */
  readonly nadirIsExact: boolean;
}

/**
 * The pivots that lead along a frontier. Pivot k sends `amount[k]` round the cycle of the arcs
 * `arcs[start[k]] … arcs[start[k + 1] − 1]`, in which ~a stands for arc a taken backwards.
 * Flows are counted in steps of 1 / `flowScale`, so that decimal data add up exactly.
 */
export interface PivotLog {
  readonly flowScale: number;
  readonly firstFlows: Float64Array;
  readonly amount: Float64Array;
  readonly start: Int32Array;
  readonly arcs: Int32Array;
  /** By corner: how many pivots lead to it. */
  readonly pivotsBefore: Int32Array;
  /** By pivot: the share of its edge that has been covered once it is done. */
  readonly reach: Float64Array;
}

/** The efficient plans for two objectives: a convex polyline. */
export interface FrontierLine {
  readonly senses: readonly Sense[];
  /** From the best first objective to the best second. Just one if the two do not conflict. */
  readonly corners: readonly (readonly [number, number])[];
  /** A network's only. */
  readonly pivots?: PivotLog;
}

/** The point `along` (from 0, below 1) of the way from corner `edge` to the next. */
export interface FrontierPlace {
  readonly edge: number;
  readonly along: number;
}

export interface FrontierPlan extends Compromise, FrontierPlace {}

/** A feasible plan in whole units, near a fractional one. */
export interface WholePlan {
  readonly flows: Float64Array;
  readonly objectives: readonly number[];
  /** The sum, and the largest, of the differences between the two plans' flows. */
  readonly distance: number;
  readonly largestChange: number;
}

export interface TradeOffs {
  readonly status: 'optimal';
  /** False if the data have too many digits to scale to integers, and were rounded. */
  readonly exact: boolean;
  readonly payoff: Payoff;
  /** With exactly two objectives. */
  readonly frontier?: FrontierLine;
}

export interface NoTradeOffs {
  readonly status: 'infeasible' | 'unbounded' | 'stopped';
  /** The objective that was being optimised, from 0. */
  readonly objective: number;
  readonly certificate?: Certificate;
  /** Unbounded: each objective's best value, ±Infinity where it has none. */
  readonly ideal?: ObjectivePoint;
}

/** The efficient plans for three objectives. */
export interface Surface {
  /** The nondominated vertices, by rising first objective. */
  readonly corners: readonly ObjectivePoint[];
  /** The efficient polygons, each by its corners in order. */
  readonly faces: readonly (readonly number[])[];
  /** Every efficient edge; some belong to no face. */
  readonly edges: readonly (readonly [number, number])[];
  /** No efficient plan is further from it than this share of the ranges; 0 once it is exact. */
  readonly error: number;
  /** Exact once the surface is. */
  readonly nadir: ObjectivePoint;
}

/** All that decides which plan a reference point picks. */
export interface Wish extends Pick<Compromise, 'reference' | 'weights'> {
  readonly limits?: Limits;
  readonly sigma?: number;
}

/** An efficient plan, proved. */
export interface Plan {
  readonly status: 'optimal';
  readonly compromise: Compromise;
  /** By arc or variable. */
  readonly values: Float64Array;
}

export interface NoPlan {
  readonly status: NoTradeOffs['status'];
  readonly conflict?: LimitConflict;
}

/** What the decision maker wants of an objective in the next plan. */
export type ObjectiveWish = 'better' | 'keep' | 'give';

/** What a limit that binds does to the plan. */
export interface LimitPrice {
  readonly objective: number;
  /** The plan if this limit went. */
  readonly without: ObjectivePoint;
  /** How each objective changes for each unit by which the limit is loosened. */
  readonly perUnit: ObjectivePoint;
}

/** A bound whose widening improves a compromise, numbered as in `toLinearProgram`. */
export interface Opening {
  readonly of: 'row' | 'column';
  readonly index: number;
  readonly side: 'lower' | 'upper';
  /** How each objective changes for each unit of widening, and for how many units. */
  readonly perUnit: ObjectivePoint;
  readonly upTo: number;
}
