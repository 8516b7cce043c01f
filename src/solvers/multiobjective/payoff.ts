import type { Payoff } from '../../model/trade-off.ts';
import { infeasibility } from '../network/feasibility.ts';
import type { FlowOptimum, PreparedNetwork } from '../network/flow-problem.ts';
import { Simplex } from '../network/simplex/simplex.ts';
import type { FlowVerdict } from '../network/verdict.ts';
import { exactTotal, toUserObjective } from './exact-objective.ts';

/**
 * For each objective its best flow: among equals, the best for each of the others in turn. The
 * potentials prove it optimal for the first. Returns the cut instead if there is no feasible flow.
 */
export function lexicographicOptima(prepared: PreparedNetwork): FlowOptimum[] | FlowVerdict {
  const optima = [];
  for (const [q, cost] of prepared.costs.entries()) {
    const simplex = new Simplex({ ...prepared, cost });
    if (simplex.run() === 'infeasible') return infeasibility(prepared, simplex.flows());
    const potential = simplex.potentials();
    for (const other of prepared.costs.toSpliced(q, 1)) {
      simplex.keepOptimal();
      simplex.setCost(other);
      simplex.run();
    }
    optima.push({ flow: simplex.flows(), potential });
  }
  return optima;
}

export function payoffTable(prepared: PreparedNetwork, optima: readonly FlowOptimum[]): Payoff {
  const senses = prepared.network.objectives.map(({ sense }) => sense);
  const columns = prepared.costs.map((cost, q) =>
    optima.map(({ flow }) => exactTotal(cost, flow)).map(toUserObjective(prepared, q)),
  );
  return {
    senses,
    rows: optima.map((_, row) => columns.map((column) => column[row])),
    ideal: columns.map((column, q) => column[q]),
    nadir: columns.map((column, q) => (senses[q] === 'min' ? Math.max : Math.min)(...column)),
    nadirIsExact: senses.length === 2,
  };
}
