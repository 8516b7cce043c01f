import { joined } from '../linalg/vector.ts';
import type { Objective } from './network.ts';
import type { Problem } from './problem.ts';

/** At least one. Costs are by column: by variable, by arc, or by commodity and then arc. */
export function objectivesOf(problem: Problem): readonly Objective[] {
  if (problem.kind === 'network') return problem.objectives;
  if (problem.kind === 'lp') {
    const { objectiveName, sense, cost } = problem;
    return [{ name: objectiveName || 'Objective', unit: '', sense, cost }];
  }
  const cost = joined(problem.commodities.map((commodity) => commodity.cost));
  return [{ name: 'Cost', unit: '', sense: 'min', cost }];
}
