import type { ObjectivePoint, Payoff } from '../../model/trade-off.ts';

/** An objective's unit is at least this share of its terms, so that round-off stays small in it. */
const LEAST_UNIT = 1e-4;

/** The best plans for sums of the objectives, each found from the basis of the one before. */
export interface SumOptimiser {
  /** The weights are not negative, and the sum must have an optimum. */
  best(weights: readonly number[]): ObjectivePoint;
  /** A measure of the arithmetic done so far, of about ten million a second. */
  readonly work: number;
}

/** A pay-off table, and by objective a length in which to measure it: its range, if it has one. */
export interface MeasuredPayoff {
  readonly payoff: Payoff;
  readonly units: readonly number[];
}

/** `bulks` are the sizes of the terms of which the objectives are the sums. */
export function withUnits(payoff: Payoff, bulks: readonly number[]): MeasuredPayoff {
  const { ideal, nadir } = payoff;
  const units = bulks.map(
    (bulk, q) => Math.max(Math.abs(nadir[q] - ideal[q]), LEAST_UNIT * bulk) || 1,
  );
  return { payoff, units };
}

/** The simplex method found no optimum for a sum that is known to have one. */
export class SumFailed extends Error {
  constructor() {
    super('Rounding errors overwhelmed the simplex method on a sum of the objectives.');
  }
}
