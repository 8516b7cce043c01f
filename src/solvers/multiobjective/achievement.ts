import { InputError } from '../../model/input-error.ts';
import { type Sense, signOf } from '../../model/network.ts';
import type { Compromise } from '../../model/solution.ts';
import type { Payoff, Wish } from '../../model/trade-off.ts';
import type { Aspiration } from '../solver.ts';

export const DEFAULT_SIGMA = 1e-4;

/** Differences below this share of the values are round-off. */
const ROUND_OFF = 1e-9;
const LIMIT_ROUND_OFF = 1e-12;
/** A neighbour's aspiration moves by at least this share of the objective's range. */
const LEAST_NEIGHBOUR_STEP = 0.05;

/** A reference point in numbers, and weights that sum to 1. */
export type Goal = Omit<Wish, 'sigma'>;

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

export function checkAspiration({ reference, weights }: Aspiration, objectiveCount: number): void {
  if (reference !== 'ideal' && reference !== 'nadir') {
    if (!Array.isArray(reference)) {
      throw new InputError('The reference point must be "ideal", "nadir" or a list of numbers.');
    }
    checkCount('The reference point needs one value', reference, objectiveCount);
    const bad = reference.findIndex((value) => !Number.isFinite(value));
    if (bad >= 0) {
      throw new InputError(
        `Value ${bad + 1} of the reference point must be a finite number, not ${reference[bad]}.`,
      );
    }
  }
  if (weights === undefined) return;
  if (!Array.isArray(weights)) throw new InputError('The weights must be a list of numbers.');
  checkCount('There must be one weight', weights, objectiveCount);
  const bad = weights.findIndex((weight) => !(Number.isFinite(weight) && weight > 0));
  if (bad >= 0) {
    throw new InputError(`Weight ${bad + 1} must be a number greater than 0, not ${weights[bad]}.`);
  }
}

export function resolveAspiration(payoff: Payoff, aspiration: Aspiration): Goal {
  checkAspiration(aspiration, payoff.senses.length);
  const { reference, weights } = aspiration;
  return {
    reference: [...(typeof reference === 'string' ? payoff[reference] : reference)],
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
  { reference, weights }: Goal,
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

/** Whether the plan meets every aspiration. */
export function isReachable(senses: readonly Sense[], plan: Compromise): boolean {
  const { objectives, reference } = plan;
  return shortfalls(senses, objectives, reference).every(
    (miss, q) => miss <= ROUND_OFF * Math.abs(objectives[q]),
  );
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
