import { addScaled, dot, sum } from '../../linalg/vector.ts';
import { timesPowerOfTen } from '../../model/decimal.ts';
import type { PreparedNetwork } from '../network/flow-problem.ts';
import { costUnit, flowUnit, userObjective } from '../network/user-units.ts';
import type { FlowVerdict } from '../network/verdict.ts';
import type { Aspiration } from '../solver.ts';
import { type WeightedReference, resolveAspiration, weightedShortfalls } from './achievement.ts';
import { lexicographicOptima, payoffTable } from './payoff.ts';

/** α stays above this share of the objectives' values, so that a gap relative to it has digits. */
const MARGIN = 1e-2;

/**
 * (9–10) of Fonseca et al. (2009), with each objective's row multiplied by its weight:
 *
 *     min α + ĉᵀx   subject to   Ax = b,  x + s = u,  Cx − α + r = π,  x, s, r, α ≥ 0
 *
 * `costs` is C and `cost` is ĉ = σ Σ Cq, both times a power of ten that brings them near 1/√nodes;
 * they are not integers. α is shifted so that it is positive for every flow.
 */
export interface AchievementProblem extends PreparedNetwork {
  /** The same network, with each objective's own costs. */
  readonly unweighted: PreparedNetwork;
  readonly goal: WeightedReference;
  readonly sigma: number;
  /** π, shifted with α. */
  readonly target: Float64Array;
  /** One unit of this problem's objective, and the achievement at which that is 0. */
  readonly unit: number;
  readonly offset: number;
  /** The value of α, in the user's units, that stands for a largest shortfall of 0. */
  readonly shift: number;
}

/** The achievement problem, or the proof that there is no feasible flow. */
export function poseAchievement(
  prepared: PreparedNetwork,
  aspiration: Aspiration,
  sigma: number,
): AchievementProblem | FlowVerdict {
  const optima = lexicographicOptima(prepared);
  if ('status' in optima) return optima;
  const payoff = payoffTable(prepared, optima);
  const goal = resolveAspiration(payoff, aspiration);
  const factors = goal.weights.map((weight, q) => weight * costUnit(prepared, q));
  // An objective's residual gathers those of all the nodes, and should not drown them in (34).
  const spread = Math.log10(1 + prepared.nodeCount) / 2;
  const exponent = -Math.round(meanMagnitude(prepared.costs, factors) + spread);
  const costs = prepared.costs.map((cost, q) => {
    const factor = timesPowerOfTen(factors[q], exponent);
    return cost.map((value) => value * factor);
  });
  const unit = timesPowerOfTen(flowUnit(prepared), -exponent);

  // No flow has a smaller shortfall than the ideal point.
  const least = weightedShortfalls(payoff.senses, payoff.ideal, goal);
  const floor = Math.max(...least);
  const extent = costs.flatMap((cost) => optima.map(({ flow }) => Math.abs(dot(cost, flow))));
  const margin =
    1 + MARGIN * Math.max(...extent, sum(prepared.capacity) / (1 + prepared.capacity.length));
  const target = Float64Array.from(costs, (cost, q) => {
    // An aspiration that every flow meets may as well be a near one.
    const worst = cost.reduce((total, c, a) => total + Math.max(c, 0) * prepared.capacity[a], 0);
    return Math.min(dot(cost, optima[q].flow) + (floor - least[q]) / unit - margin, worst);
  });
  const atNoFlow = costs.map((_, q) => userObjective(prepared, 0, q));
  const constant = weightedShortfalls(payoff.senses, atNoFlow, goal).reduce((a, b) => a + b);
  return {
    ...prepared,
    costs,
    cost: combination(costs, () => sigma),
    costExponents: costs.map(() => exponent),
    unweighted: prepared,
    goal,
    sigma,
    target,
    unit,
    offset: floor - margin * unit + sigma * constant,
    shift: margin * unit - floor,
  };
}

/** ĉ + Cᵀv: the single cost for which the plan is optimal, given its multipliers v. */
export function pricedCost(problem: AchievementProblem, v: ArrayLike<number>): Float64Array {
  return combination(problem.costs, (q) => v[q] + problem.sigma);
}

/** Every objective's value for a flow, in the user's own senses and units. */
export function objectivesOf({ unweighted }: AchievementProblem, flow: Float64Array): number[] {
  return unweighted.costs.map((cost, q) => userObjective(unweighted, dot(cost, flow), q));
}

/** Potentials in the user's units, for the sum of each price times its objective, minimised. */
export function pricedPotentials(problem: AchievementProblem, y: Float64Array): Float64Array {
  const unit = costUnit(problem);
  return y.map((value) => value * unit + 0);
}

function combination(costs: readonly Float64Array[], share: (q: number) => number): Float64Array {
  const total = new Float64Array(costs[0].length);
  costs.forEach((cost, q) => addScaled(total, share(q), cost));
  return total;
}

/** The mean of log₁₀ over each arc's largest weighted cost, which a few penalties hardly move. */
function meanMagnitude(costs: readonly Float64Array[], factors: readonly number[]): number {
  let total = 0;
  let count = 0;
  for (let arc = 0; arc < costs[0].length; arc++) {
    let size = 0;
    for (let q = 0; q < costs.length; q++)
      size = Math.max(size, Math.abs(factors[q] * costs[q][arc]));
    if (size === 0) continue;
    total += Math.log10(size);
    count++;
  }
  return count > 0 ? total / count : 0;
}
