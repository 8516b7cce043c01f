import { joined } from '../linalg/vector.ts';
import type { Multicommodity } from './multicommodity.ts';
import { type Objective, signOf } from './network.ts';
import type { ProblemObjective } from './objective-fields.ts';
import type { Problem } from './problem.ts';
import { withSiteCosts } from './sites.ts';

export type { ProblemObjective, Rank } from './objective-fields.ts';

/** A sum within this share of its terms' magnitudes is 0. */
const CANCELLED = 1e-13;

const folded = new WeakMap<Problem, readonly ProblemObjective[]>();

/**
 * At least one. Costs are by column: by variable, by arc, or by commodity and then arc. They include
 * the sites' costs, so that a total is cost · x.
 */
export function objectivesOf(problem: Problem): readonly ProblemObjective[] {
  const stated = statedObjectives(problem);
  if (problem.kind === 'lp' || !stated.some(({ siteCost }) => siteCost)) return stated;
  const objectives = folded.get(problem) ?? stated.map((one) => withSiteCosts(problem, one));
  folded.set(problem, objectives);
  return objectives;
}

/** As they were written, for editing and writing. Site costs are by commodity and then node. */
export function statedObjectives(problem: Problem): readonly ProblemObjective[] {
  if (problem.kind === 'network') return problem.objectives;
  const { objectiveName, objectiveUnit: unit = '', objectiveRank: rank } = problem;
  const { sense = 'min', constant = 0, moreObjectives = [] } = problem;
  const name = objectiveName || (problem.kind === 'lp' ? 'Objective' : 'Cost');
  const costs = problem.kind === 'lp' ? { cost: problem.cost } : commodityCosts(problem);
  return [{ name, unit, sense, constant, ...costs, ...(rank && { rank }) }, ...moreObjectives];
}

/** The inverse of `statedObjectives`. A network's objectives have no constant or rank. */
export function withObjectives<Given extends Problem>(
  problem: Given,
  objectives: readonly ProblemObjective[],
): Given;
export function withObjectives(problem: Problem, objectives: readonly ProblemObjective[]): Problem {
  if (problem.kind === 'network') {
    const plain = objectives.map(({ constant, rank, ...objective }): Objective => objective);
    return { ...problem, objectives: plain };
  }
  const [{ name, unit, sense, cost, siteCost, constant = 0, rank }, ...more] = objectives;
  const optional = {
    ...(unit && { objectiveUnit: unit }),
    ...(rank && { objectiveRank: rank }),
    ...(more.length > 0 && { moreObjectives: more }),
  };
  if (problem.kind === 'lp') {
    const { objectiveUnit, objectiveRank, moreObjectives, ...rest } = problem;
    return { ...rest, objectiveName: name, sense, cost, constant, ...optional };
  }
  const { objectiveName, objectiveUnit, objectiveRank, moreObjectives, ...shared } = problem;
  const { sense: oldSense, constant: oldConstant, ...rest } = shared;
  const [arcCount, nodeCount] = [problem.tail.length, problem.nodeCount];
  return {
    ...rest,
    commodities: problem.commodities.map(({ siteCost: oldSiteCost, ...commodity }, k) => ({
      ...commodity,
      cost: cost.slice(k * arcCount, (k + 1) * arcCount),
      ...(siteCost && { siteCost: siteCost.slice(k * nodeCount, (k + 1) * nodeCount) }),
    })),
    ...(name !== 'Cost' && { objectiveName: name }),
    ...(sense !== 'min' && { sense }),
    ...(constant !== 0 && { constant }),
    ...optional,
  };
}

/** The sum of the objectives at these weights, to be minimised. */
export function weightedCost(
  objectives: readonly ProblemObjective[],
  weights: readonly number[],
): Float64Array {
  const total = new Float64Array(objectives[0].cost.length);
  const bulk = total.slice();
  objectives.forEach(({ sense, cost }, q) => {
    const factor = signOf(sense) * weights[q];
    for (let j = 0; j < cost.length && factor !== 0; j++) {
      total[j] += factor * cost[j];
      bulk[j] += Math.abs(factor * cost[j]);
    }
  });
  // Where objectives are exactly opposed, what is left would pass for a cost on a tiny scale.
  for (let j = 0; j < total.length; j++)
    if (Math.abs(total[j]) <= CANCELLED * bulk[j]) total[j] = 0;
  return total;
}

/** Whether a plain solve goes level by level. */
export function hasPriorities(problem: Problem): boolean {
  const objectives = statedObjectives(problem);
  return objectives.length > 1 && objectives.some(({ rank }) => rank?.priority !== undefined);
}

function commodityCosts({
  commodities,
  nodeCount,
}: Multicommodity): Pick<Objective, 'cost' | 'siteCost'> {
  const cost = joined(commodities.map((commodity) => commodity.cost));
  if (!commodities.some(({ siteCost }) => siteCost)) return { cost };
  const siteCosts = commodities.map(({ siteCost }) => siteCost ?? new Float64Array(nodeCount));
  return { cost, siteCost: joined(siteCosts) };
}
