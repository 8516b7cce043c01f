/** From low to high; ±Infinity where there is no limit. */
export type Interval = readonly [low: number, high: number];

/**
 * One number of a problem, in the numbering of its linear program: a network's column is its arc,
 * whose `upper` is its capacity. A `level` is both bounds of an equality, and the `cost` of a row
 * is that of a site.
 */
export interface Datum {
  readonly kind: 'cost' | 'lower' | 'upper' | 'level';
  readonly of: 'column' | 'row';
  readonly index: number;
}

/** How far each number may move, all others staying as they are. */
export interface Ranges {
  /** Which objective was optimised, from 0. */
  readonly objective: number;
  /** By column: the costs at which this plan stays optimal. */
  readonly costs: readonly Interval[];
  /** By row: the values of its binding bound, or else its nearest, at which its dual value holds. */
  readonly bounds: readonly Interval[];
  /** By arc of a network: the same for its capacity. */
  readonly capacities?: readonly Interval[];
  /** By node, where the objective has costs at sites: as `costs`. */
  readonly siteCosts?: readonly Interval[];
}

/** A bound whose loosening improves the optimum. */
export interface Saving {
  readonly datum: Datum;
  readonly value: number;
  /** The improvement for each unit; positive, whichever the objective's sense. */
  readonly rate: number;
  /** The value of the bound at which that rate ends. */
  readonly upTo: number;
}

export const SAVINGS_IN_A_REPORT = 50;

export interface CurvePiece {
  readonly slope: number;
  /** The piece's far end, which may be infinite, and the optimum there. */
  readonly to: number;
  readonly optimum: number;
}

export interface CurveSide {
  /** Outwards from the present value. */
  readonly pieces: readonly CurvePiece[];
  /** What follows the last piece, unless that has no end. */
  readonly beyond?: 'infeasible' | 'unbounded' | 'untraced';
}

/** The optimum as a function of one number, which is piecewise linear. */
export interface ValueCurve {
  readonly datum: Datum;
  readonly value: number;
  readonly optimum: number;
  /** How much the plan has of what the number prices or bounds. */
  readonly planned: number;
  readonly below: CurveSide;
  readonly above: CurveSide;
}
