import { indicesWhere, pick, subgraph } from '../../graph/digraph.ts';
import { routeSupplies } from '../../graph/max-flow.ts';
import { addScaled, maxAbs, sum } from '../../linalg/vector.ts';
import { hasFloatingAmounts } from '../../model/exact-network.ts';
import { lowered } from '../../model/lowering.ts';
import { type Network, signOf } from '../../model/network.ts';
import { checkCycle } from '../../proofs/network-certificates.ts';
import { NETWORK_TOLERANCE } from '../../proofs/network-optimum.ts';
import { cutAround, findCut } from './feasibility.ts';
import { cycleFlowBound } from './flow-bound.ts';
import type { PreparedNetwork } from './flow-problem.ts';
import { scaleAmounts, scaleCosts } from './scaling.ts';
import { noOptimum, type FlowVerdict } from './verdict.ts';

/** Of data in floating point, this share of the largest supply may be left over unexamined. */
const ROUND_OFF = NETWORK_TOLERANCE / 10;

interface PrepareOptions {
  /** Skips the maximum flow, for a method that would notice infeasibility by itself. */
  readonly assumeFeasible?: boolean;
}

/** The network in the form that the methods need, or the proof that it has no optimum. */
export function prepare(
  network: Network,
  objectives: readonly number[],
  { assumeFeasible = false }: PrepareOptions = {},
): PreparedNetwork | FlowVerdict {
  if (lowered(network).plain !== network) throw new Error('This network must be lowered first.');
  const { lower, capacity } = network;
  const crossed = lower.findIndex((low, arc) => low > capacity[arc]);
  if (crossed >= 0)
    return noOptimum('infeasible', { kind: 'bounds', of: 'column', index: crossed });

  const { arcs, baseFlow } = settleArcs(network, objectives);
  const endlessLoop = baseFlow.indexOf(Infinity);
  if (endlessLoop >= 0) return unbounded(network, objectives, Int32Array.of(endlessLoop));

  const graph = arcs.length === lower.length ? network : subgraph(network, arcs);
  const scaledCosts = objectives.map((objective) => scaleCosts(network, objective, arcs));
  const costs = scaledCosts.map(({ cost }) => cost);
  const room = pick(capacity, arcs);
  for (let a = 0; a < arcs.length; a++) room[a] -= lower[arcs[a]];
  const cycleFlow = cycleFlowBound(graph, room, costs);
  if (typeof cycleFlow !== 'number') return unbounded(network, objectives, pick(arcs, cycleFlow));

  const amounts = scaleAmounts(network, arcs, room, cycleFlow);
  const prepared: PreparedNetwork = {
    nodeCount: network.nodeCount,
    tail: graph.tail,
    head: graph.head,
    supply: amounts.supply,
    capacity: amounts.capacity,
    cost: costs[0],
    network,
    objectives,
    costs,
    costExponents: scaledCosts.map(({ exponent }) => exponent),
    flowExponent: amounts.exponent,
    arcs,
    baseFlow,
    exact: amounts.exact && scaledCosts.every(({ exact }) => exact),
  };
  const exactAmounts = amounts.exact && !hasFloatingAmounts(network);
  if (assumeFeasible && exactAmounts && sum(prepared.supply) === 0) return prepared;
  return checkFeasibility(prepared, exactAmounts);
}

/** Sets aside arcs with no room, and self loops on whose best flow all objectives agree. */
function settleArcs(
  network: Network,
  objectives: readonly number[],
): Pick<PreparedNetwork, 'arcs' | 'baseFlow'> {
  const { tail, head, lower, capacity } = network;
  const baseFlow = lower.slice();
  const arcs = indicesWhere(tail.length, (arc) => {
    if (tail[arc] !== head[arc]) return capacity[arc] > lower[arc];
    const costs = objectives.map((objective) => {
      const { cost, sense } = network.objectives[objective];
      return signOf(sense) * cost[arc];
    });
    if (costs.every((cost) => cost >= 0)) return false;
    if (costs.some((cost) => cost > 0)) return capacity[arc] > lower[arc];
    baseFlow[arc] = capacity[arc];
    return false;
  });
  return { arcs, baseFlow };
}

/** A cycle proves nothing until there is a feasible flow to add it to. */
function unbounded(
  network: Network,
  objectives: readonly number[],
  cycle: Int32Array,
): FlowVerdict {
  const proofs = objectives.map((objective) => checkCycle(network, objective, cycle));
  return findCut(network) ?? noOptimum('unbounded', proofs.find(Boolean) ?? null);
}

function checkFeasibility(
  prepared: PreparedNetwork,
  exactAmounts: boolean,
): PreparedNetwork | FlowVerdict {
  const { flow, excess } = routeSupplies(prepared, prepared.capacity, prepared.supply);
  if (exactAmounts && maxAbs(excess) === 0) return prepared;
  const isRoundOff = maxAbs(excess) <= ROUND_OFF * maxAbs(prepared.supply);
  const cut = isRoundOff && hasFloatingAmounts(prepared.network) ? null : cutAround(prepared, flow);
  if (cut) return cut;
  // The user's network is feasible, so whatever is left over is round-off.
  addScaled(prepared.supply, -1, excess);
  return { ...prepared, exact: false };
}
