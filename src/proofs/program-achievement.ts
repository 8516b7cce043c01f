import { dot } from '../linalg/vector.ts';
import type { LinearProgram } from '../model/linear-program.ts';
import { signOf } from '../model/network.ts';
import { type ProblemObjective, weightedCost } from '../model/objectives.ts';
import type { Accuracy, Compromise } from '../model/solution.ts';
import type { Wish } from '../model/trade-off.ts';
import { isAccurate, measureOptimum, ratio } from './linear-optimum.ts';

const ROUND_OFF = 1e-9;
/** Reported in place of the usual tolerance wherever it holds. */
const TIGHT_TOLERANCE = 1e-9;

/** The constraints of `program`, and the objectives that take the place of its own. */
export interface MultiobjectiveProgram {
  readonly program: LinearProgram;
  readonly objectives: readonly ProblemObjective[];
}

interface ProgramAchievementClaim {
  readonly values: Float64Array;
  /** Of the program's rows, for the priced sum of the objectives, minimised. */
  readonly duals: Float64Array;
  /** By objective, and not negative: v, which sums to 1, and u for the limits. */
  readonly multipliers: readonly number[];
  readonly limitMultipliers: readonly number[];
}

/**
 * The argument of `checkAchievement`, on the user's own constraints. The plan must minimise the sum
 * of the objectives at the prices (v + σ)·weight + u, with v only on the largest shortfalls and u
 * only on the limits that are reached. All prices are positive, so no plan dominates it, whether
 * or not that one keeps the limits.
 */
export function checkProgramAchievement(
  { program, objectives }: MultiobjectiveProgram,
  { reference, weights, sigma, limits = [] }: Wish & { readonly sigma: number },
  { values, duals, multipliers, limitMultipliers }: ProgramAchievementClaim,
): { compromise: Compromise; accuracy: Accuracy } | null {
  const isConvex = Math.abs(multipliers.reduce((a, b) => a + b) - 1) <= ROUND_OFF;
  if (!isConvex || ![...multipliers, ...limitMultipliers].every((v) => v >= 0)) return null;

  const prices = weights.map((w, q) => (multipliers[q] + sigma) * w + limitMultipliers[q]);
  const reached = objectiveValues(objectives, values);
  const misses = objectives.map(
    ({ sense }, q) => signOf(sense) * weights[q] * (reached[q] - reference[q]),
  );
  const largest = Math.max(...misses);
  let [wasted, size, breach] = [0, 0, 0];
  objectives.forEach(({ sense, cost, constant = 0 }, q) => {
    const bulk = bulkOf(cost, values) + Math.abs(constant);
    const limit = limits[q] ?? signOf(sense) * Infinity;
    const room = signOf(sense) * (limit - reached[q]);
    breach = Math.max(breach, ratio(Math.max(-room, 0), bulk + Math.abs(limit) || 1));
    wasted += multipliers[q] * (largest - misses[q]);
    if (limitMultipliers[q] > 0) wasted += limitMultipliers[q] * Math.abs(room);
    size += prices[q] * (bulk + Math.abs(reference[q]));
  });

  const priced = {
    ...program,
    sense: 'min',
    cost: weightedCost(objectives, prices),
    constant: 0,
  } as const;
  const own = measureOptimum(priced, values, duals);
  const accuracy = {
    ...own,
    primalResidual: Math.max(own.primalResidual, breach),
    gap: own.gap + ratio(wasted, size),
  };
  if (!isAccurate(accuracy)) return null;
  const tight = { ...accuracy, tolerance: TIGHT_TOLERANCE };
  const achievement = largest + sigma * misses.reduce((a, b) => a + b);
  return {
    compromise: { achievement, objectives: reached, reference, weights, prices },
    accuracy: isAccurate(tight) ? tight : accuracy,
  };
}

/** Without the last digits, where those are the round-off of a sum. */
export function objectiveValues(
  objectives: readonly ProblemObjective[],
  values: Float64Array,
): number[] {
  return objectives.map(({ cost, constant = 0 }) => {
    const value = dot(cost, values) + constant;
    const roundOff = 1e-14 * bulkOf(cost, values);
    const short = Math.abs(value) <= roundOff ? 0 : Number(value.toPrecision(11));
    return Math.abs(short - value) <= roundOff && !Number.isInteger(value) ? short : value + 0;
  });
}

/** The sum of the magnitudes of an objective's terms. */
export function bulkOf(cost: Float64Array, values: Float64Array): number {
  let total = 0;
  for (let j = 0; j < cost.length; j++) total += Math.abs(cost[j] * values[j]);
  return total;
}
