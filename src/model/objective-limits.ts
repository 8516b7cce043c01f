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
