import { indicesWhere, pick } from '../../graph/digraph.ts';
import { timesPowerOfTen } from '../../model/decimal.ts';
import { signOf } from '../../model/network.ts';
import type { FlowOptimum, PreparedNetwork } from './flow-problem.ts';
import { Simplex } from './simplex/simplex.ts';

/** From the optimum for the rounded costs to that for all the digits of a double: a few pivots. */
export function forUnroundedCosts(
  prepared: PreparedNetwork,
  { flow, potential }: FlowOptimum,
): FlowOptimum {
  const { network, objectives, costExponents, tail, head, cost, capacity } = prepared;
  const { cost: given, sense } = network.objectives[objectives[0]];
  const factor = timesPowerOfTen(signOf(sense), costExponents[0]);
  const unrounded = pick(given, prepared.arcs).map((value) => factor * value);
  const isTight = (a: number): boolean => cost[a] === potential[tail[a]] - potential[head[a]];
  const simplex = new Simplex(
    { ...prepared, cost: unrounded },
    {
      treeArcs: indicesWhere(cost.length, isTight),
      atUpper: new Uint8Array(flow.length).map((_, a) => Number(flow[a] === capacity[a])),
    },
  );
  simplex.run();
  return { flow: simplex.flows(), potential: simplex.potentials() };
}
