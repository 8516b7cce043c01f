import { InputError } from '../../model/input-error.ts';
import { type Sense, signOf } from '../../model/network.ts';
import type { Compromise } from '../../model/solution.ts';
import type { Limits, Payoff, Wish } from '../../model/trade-off.ts';
import type { Aspiration } from '../solver.ts';

export const DEFAULT_SIGMA = 1e-4;

/** Differences below this share of the values are round-off. */
const LIMIT_ROUND_OFF = 1e-12;
/** A neighbour's aspiration moves by at least this share of the objective's range. */
const LEAST_NEIGHBOUR_STEP = 0.05;

/** A reference point in numbers, and weights that sum to 1. */
export type WeightedReference = Omit<Wish, 'sigma'>;

/** 1 / |nadir − ideal|, summing to 1. An objective that never varies counts as the narrowest. */
export function defaultWeights(payoff: Payoff): number[] {
  return inverseShares(ranges(payoff));
}

/** Wierzbicki's weights: the way from barely acceptable to hoped for counts alike in each. */
export function reservationWeights(
  reference: readonly number[],
  reservation: readonly number[],
): number[] {
  return inverseShares(reference.map((hope, q) => Math.abs(reservation[q] - hope)));
}

export function withNadir(payoff: Payoff, nadir: readonly number[]): Payoff {
  return { ...payoff, nadir, nadirIsExact: true };
}

/** Where it can be done without a pay-off table, reservation levels are turned into weights. */
export function checkedAspiration(aspiration: Aspiration, senses: readonly Sense[]): Aspiration {
  const { reference, weights, reservation, limits = [] } = aspiration;
  const count = senses.length;
  if (reference !== 'ideal' && reference !== 'nadir') {
    if (!Array.isArray(reference)) {
      throw new InputError('The reference point must be "ideal", "nadir" or a list of numbers.');
    }
    checkCount('The reference point needs one value', reference, count);
    checkFinite((k) => `Value ${k} of the reference point`, reference);
  }
  checkLimits(limits, count);
  if (weights !== undefined) {
    if (reservation)
      throw new InputError('Reservation levels set the weights: give one or the other.');
    if (!Array.isArray(weights)) throw new InputError('The weights must be a list of numbers.');
    checkCount('There must be one weight', weights, count);
    const bad = weights.findIndex((weight) => !(Number.isFinite(weight) && weight > 0));
    if (bad >= 0) {
      throw new InputError(
        `Weight ${bad + 1} must be a number greater than 0, not ${weights[bad]}.`,
      );
    }
  }
  if (reservation === undefined) return aspiration;
  if (!Array.isArray(reservation))
    throw new InputError('The reservation levels must be a list of numbers.');
  checkCount('There must be one reservation level', reservation, count);
  checkFinite((k) => `Reservation level ${k}`, reservation);
  if (typeof reference === 'string') return aspiration;
  const bad = reservation.findIndex((level, q) => signOf(senses[q]) * (level - reference[q]) <= 0);
  if (bad >= 0) {
    const side = senses[bad] === 'min' ? 'above' : 'below';
    throw new InputError(
      `Reservation level ${bad + 1} must be worse than its reference value: ${side} ${reference[bad]}, not ${reservation[bad]}.`,
    );
  }
  return { reference, weights: reservationWeights(reference, reservation), limits };
}

export function checkLimits(limits: Limits, count: number): void {
  if (!Array.isArray(limits))
    throw new InputError('The limits must be a list of numbers and nulls.');
  const last = limits.findLastIndex((limit) => limit !== null && limit !== undefined);
  if (last >= count) {
    throw new InputError(`There is no objective ${last + 1} to limit: this problem has ${count}.`);
  }
  checkFinite(
    (k) => `The limit on objective ${k}`,
    Array.from(limits, (limit) => limit ?? 0),
  );
}

export function resolveAspiration(payoff: Payoff, aspiration: Aspiration): WeightedReference {
  const given = aspiration.reference;
  const reference = given === 'ideal' || given === 'nadir' ? payoff[given] : given;
  const { weights } = checkedAspiration({ ...aspiration, reference }, payoff.senses);
  return {
    reference: [...reference],
    weights: weights ? normalised(weights) : defaultWeights(payoff),
  };
}

/** By how much each objective misses its aspiration, or beats it if negative. */
export function shortfalls(
  senses: readonly Sense[],
  objectives: readonly number[],
  reference: readonly number[],
): number[] {
  return objectives.map((value, q) => signOf(senses[q]) * (value - reference[q]) + 0);
}

export function weightedShortfalls(
  senses: readonly Sense[],
  objectives: readonly number[],
  { reference, weights }: WeightedReference,
): number[] {
  return shortfalls(senses, objectives, reference).map((miss, q) => weights[q] * miss);
}

/** Wierzbicki's function, (5) of Fonseca et al. with its sign turned: the less, the better. */
export function achievementOf(weighted: readonly number[], sigma: number): number {
  return Math.max(...weighted) + sigma * weighted.reduce((total, value) => total + value);
}

/** Whether the value is worse than the limit, by more than round-off. */
export function breaks(sense: Sense, value: number, limit: number | null | undefined): boolean {
  if (limit === null || limit === undefined) return false;
  return signOf(sense) * (value - limit) > LIMIT_ROUND_OFF * Math.abs(limit);
}

/**
 * Wierzbicki's scan of the frontier: for each objective, the reference point made more
 * demanding in that one by its weighted distance from the plan. The steps shrink as the two meet.
 */
export function neighbourReferences(payoff: Payoff, plan: Compromise): number[][] {
  const distance = Math.hypot(...weightedShortfalls(payoff.senses, plan.objectives, plan));
  return ranges(payoff).map((span, q) => {
    const step = Math.max(distance / plan.weights[q], LEAST_NEIGHBOUR_STEP * span);
    return plan.reference.with(q, plan.reference[q] - signOf(payoff.senses[q]) * step);
  });
}

function inverseShares(spans: readonly number[]): number[] {
  const narrowest = Math.min(...spans.filter((span) => span > 0));
  return normalised(spans.map((span) => (span > 0 ? narrowest / span : 1)));
}

export function ranges({ ideal, nadir }: Payoff): number[] {
  return ideal.map((best, q) => Math.abs(nadir[q] - best));
}

export function normalised(weights: readonly number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight);
  if (total === Infinity) return normalised(weights.map((weight) => weight / 2));
  return weights.map((weight) => weight / total);
}

function checkCount(rule: string, values: readonly number[], count: number): void {
  if (values.length === count) return;
  throw new InputError(`${rule} for each of the ${count} objectives, not ${values.length}.`);
}

function checkFinite(nameOf: (place: number) => string, values: readonly number[]): void {
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0)
    throw new InputError(`${nameOf(bad + 1)} must be a finite number, not ${values[bad]}.`);
}
