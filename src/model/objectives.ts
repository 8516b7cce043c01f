import { joined } from '../linalg/vector.ts';
import type { Network, Objective } from './network.ts';
import type { Problem } from './problem.ts';
import { withSiteCosts } from './sites.ts';

const folded = new WeakMap<Problem, readonly Objective[]>();

/**
 * At least one. Costs are by column: by variable, by arc, or by commodity and then arc. They include
 * the sites' costs, so that a total is cost · x.
 */
export function objectivesOf(problem: Problem): readonly Objective[] {
  const stated = statedObjectives(problem);
  if (problem.kind === 'lp' || !stated.some(({ siteCost }) => siteCost)) return stated;
  const objectives = folded.get(problem) ?? stated.map((one) => withSiteCosts(problem, one));
  folded.set(problem, objectives);
  return objectives;
}

/** As they were written, for editing and writing. Site costs are by commodity and then node. */
export function statedObjectives(problem: Problem): readonly Objective[] {
  if (problem.kind === 'network') return problem.objectives;
  if (problem.kind === 'lp') {
    const { objectiveName, sense, cost } = problem;
    return [{ name: objectiveName || 'Objective', unit: '', sense, cost }];
  }
  const { commodities, nodeCount } = problem;
  const cost = joined(commodities.map((commodity) => commodity.cost));
  const siteCosts = commodities.map(({ siteCost }) => siteCost ?? new Float64Array(nodeCount));
  const atSites = commodities.some(({ siteCost }) => siteCost) && { siteCost: joined(siteCosts) };
  return [{ name: 'Cost', unit: '', sense: 'min', cost, ...atSites }];
}

/** By arc, with the sites' costs. */
export function arcCosts(network: Network, objective: number): Float64Array {
  return objectivesOf(network)[objective].cost;
}
