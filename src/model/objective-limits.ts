/** By objective: the value that it may be no worse than. Null, or none at all, is no limit. */
export type Limits = readonly (number | null)[];

/** Limits on objectives that cannot all hold. */
export interface LimitConflict {
  /** Those at fault: without any one of them, the others of this list could hold. */
  readonly objectives: readonly number[];
  /** The limits as they were asked for. */
  readonly asked: Limits;
  /** The nearest that can hold. Those that give way do so by the same share of their ranges. */
  readonly nearest: Limits;
  /** For each of those at fault, the value that is enough if it alone gives way, or null. */
  readonly alone: Limits;
}

/** What an answer gains from limits or priorities. Lists are by objective. */
export interface LimitedAnswer {
  /** Which one objective of a program was optimised, where that is not the first. */
  readonly optimised?: number;
  /** Optimal, without a reference point: every objective's value. */
  readonly objectives?: readonly number[];
  /** With those: the limits, and the rate at which the optimum changes with each. */
  readonly limits?: Limits;
  readonly limitPrices?: readonly (number | null)[];
  /** By priorities, the highest first: the best that each level could be in its turn, and what it is. */
  readonly levels?: readonly {
    readonly objectives: readonly number[];
    readonly optimum: number;
    readonly value: number;
  }[];
  /** Infeasible because of the limits alone. */
  readonly limitConflict?: LimitConflict;
}
