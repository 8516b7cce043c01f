import { indicesWhere, pick, subgraph } from '../../../graph/digraph.ts';
import { settleLabels } from '../../../graph/shortest-paths.ts';
import { type Decimals, withPlaces } from '../../../model/decimal.ts';
import { exactCosts } from '../../../model/exact-network.ts';
import { type Network, signOf } from '../../../model/network.ts';
import { Simplex } from '../simplex/simplex.ts';
import { clamp, type ExactFlow, unitFor } from './exact-flow.ts';

interface Refined {
  readonly potentials: Decimals;
  /** The arcs of an unlimited cycle that improves the objective, if one came to light. */
  readonly cycle: Int32Array | null;
}

/**
 * Iterative refinement: makes a nearly optimal flow exactly optimal, however many digits the data
 * have. Each round magnifies the reduced costs that are still wrong until they fill a double, and
 * solves for the correction.
 */
export function refine(
  network: Network,
  objective: number,
  flow: ExactFlow,
  potentials: Decimals,
): Refined {
  const { digits: cost, places } = exactCosts(network, objective, potentials.places);
  const sign = BigInt(signOf(network.objectives[objective].sense));
  const potential = [...withPlaces(potentials, places)];
  const nodeCount = BigInt(network.nodeCount);
  for (;;) {
    const reduced = cost.map(
      (value, arc) => sign * (value - potential[network.tail[arc]] + potential[network.head[arc]]),
    );
    const worst = worstReducedCost(flow, reduced);
    if (worst === 0n) {
      return { potentials: { digits: potential, places }, cycle: endlessCycle(network, reduced) };
    }
    // An arc dearer than this lies on no negative cycle, so its exact cost does not matter yet.
    const most = 2n * nodeCount * worst;
    const unit = unitFor(nodeCount * most);
    const magnified = reduced.map((value) => Number(clamp(value, -most, most) / unit));
    circulate(flow, magnified).forEach((y, node) => (potential[node] += sign * BigInt(y) * unit));
  }
}

/** The most that a unit of flow gains on any edge with room. */
function worstReducedCost(flow: ExactFlow, reduced: readonly bigint[]): bigint {
  return reduced.reduce((worst, value, arc) => {
    if (value > worst && flow.room(2 * arc + 1) > 0n) return value;
    return -value > worst && flow.room(2 * arc) > 0n ? -value : worst;
  }, 0n);
}

/** Makes the flow optimal for these costs by circulations in ever finer units; gives potentials. */
function circulate(flow: ExactFlow, arcCost: readonly number[]): Float64Array {
  const { nodeCount, tail, head } = flow.residual;
  const cost = Float64Array.from(tail, (_, edge) => (edge & 1 ? -1 : 1) * arcCost[edge >> 1]);
  const supply = new Float64Array(nodeCount);
  let y: Float64Array = new Float64Array(nodeCount);
  for (;;) {
    // Every negative cycle has an edge of negative reduced cost, so no more than this will move.
    const most = cost.reduce(
      (total, c, edge) => (c - y[tail[edge]] + y[head[edge]] < 0 ? total + flow.room(edge) : total),
      0n,
    );
    if (most === 0n) return y;
    const unit = unitFor(most);
    const capacity = flow.rooms(unit, most);
    const simplex = new Simplex({ nodeCount, tail, head, supply, capacity, cost });
    simplex.run();
    flow.add(simplex.flows(), unit);
    y = simplex.potentials();
  }
}

/** At the optimum, an unlimited arc has a negative reduced cost only on such a cycle. */
function endlessCycle(network: Network, reduced: readonly bigint[]): Int32Array | null {
  const open = indicesWhere(
    reduced.length,
    (arc) => network.capacity[arc] === Infinity && reduced[arc] <= 0n,
  );
  const length = Float64Array.from(open, (arc) => (reduced[arc] < 0n ? -1 : 0));
  const cycle = settleLabels(subgraph(network, open), length, new Float64Array(network.nodeCount));
  return cycle && pick(open, cycle);
}
