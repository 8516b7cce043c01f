/** What the fields on sites and routes mean, for a network and for several commodities alike. */
import { decimalSum } from './decimal.ts';
import type { Multicommodity } from './multicommodity.ts';
import { isOpen, type Graph, type Network, type Objective } from './network.ts';

export type FlowModel = Network | Multicommodity;

/** What one commodity has and needs. */
export type Supplies = Pick<Network, 'supply' | 'atMost'>;

/** What a plan does at a node, with all commodities together. */
export interface SiteTotal {
  readonly inflow: number;
  readonly outflow: number;
  /** What counts towards its throughput limit. */
  readonly handled: number;
  /** Outflow less inflow. */
  readonly supplied: number;
  /** Infinity for none. */
  readonly limit: number;
  /** The room under its limit and under a supply that is at most; null if it has neither. */
  readonly spare: number | null;
}

/** By commodity; a network has one. */
export function suppliesOf(problem: FlowModel): readonly (Supplies & Pick<Network, 'capacity'>)[] {
  return problem.kind === 'network' ? [problem] : problem.commodities;
}

/** The least and the most that may leave a node, less what enters it. */
export function supplyRange({ supply, atMost }: Supplies, node: number): [number, number] {
  const other = atMost?.[node] ? 0 : supply[node];
  return [Math.min(supply[node], other), Math.max(supply[node], other)];
}

/** The nodes with a throughput limit, in the order of their rows and dual values. */
export function limitedSites({ throughput }: Graph): number[] {
  return throughput ? [...throughput.keys()].filter((node) => throughput[node] < Infinity) : [];
}

/** The ends of an arc at which its flow counts as handled: none, one or both. */
export function handlers({ tail, head }: Graph, supply: Float64Array, arc: number): number[] {
  const ends = supply[tail[arc]] > 0 ? [tail[arc]] : [];
  return supply[head[arc]] > 0 ? ends : [...ends, head[arc]];
}

/** The arcs' bounds, with nothing allowed on those that are not open. */
export function openBounds(problem: FlowModel): Pick<Network, 'lower' | 'capacity'> {
  const shut = (bounds: Float64Array): Float64Array =>
    problem.arcStatus ? bounds.map((bound, arc) => (isOpen(problem, arc) ? bound : 0)) : bounds;
  return { lower: shut(problem.lower), capacity: shut(problem.capacity) };
}

/**
 * The site costs that a unit on this arc incurs. What a node supplies is its outflow less its
 * inflow, so a unit that enters it earns its cost back.
 */
export function siteTerms(
  { tail, head }: Graph,
  supply: Float64Array,
  arc: number,
): [node: number, sign: 1 | -1][] {
  const atHead: [number, 1 | -1] = [head[arc], supply[head[arc]] > 0 ? -1 : 1];
  return supply[tail[arc]] > 0 ? [[tail[arc], 1], atHead] : [atHead];
}

/** The objective with its site costs moved onto the arcs, so that a total is cost · flows. */
export function withSiteCosts<Given extends Objective>(
  problem: FlowModel,
  objective: Given,
): Given {
  const { cost, siteCost } = objective;
  if (!siteCost) return objective;
  const supplies = suppliesOf(problem);
  const arcCount = problem.tail.length;
  const folded = cost.map((own, column) => {
    const k = Math.floor(column / arcCount);
    const terms = siteTerms(problem, supplies[k].supply, column % arcCount);
    return decimalSum([
      own,
      ...terms.map(([node, sign]) => sign * siteCost[k * problem.nodeCount + node]),
    ]);
  });
  return { ...objective, cost: folded, siteCost: undefined };
}

/** By node. The flows are by commodity and then arc. */
export function siteTotals(problem: FlowModel, flows: ArrayLike<number>): SiteTotal[] {
  const { nodeCount, tail, head, throughput } = problem;
  const [inflow, outflow, handled, unused] = [0, 1, 2, 3].map(() => new Float64Array(nodeCount));
  const hasCeiling = new Uint8Array(nodeCount);
  suppliesOf(problem).forEach(({ supply, atMost }, k) => {
    const net = new Float64Array(nodeCount);
    tail.forEach((from, arc) => {
      const flow = flows[k * tail.length + arc];
      outflow[from] += flow;
      inflow[head[arc]] += flow;
      net[from] += flow;
      net[head[arc]] -= flow;
      for (const node of handlers(problem, supply, arc)) handled[node] += flow;
    });
    atMost?.forEach((isCeiling, node) => {
      if (!isCeiling || supply[node] === 0) return;
      hasCeiling[node] = 1;
      unused[node] += Math.abs(supply[node]) - Math.abs(net[node]);
    });
  });
  return Array.from(inflow, (_, node) => {
    const size = Math.max(inflow[node], outflow[node]);
    const clean = (value: number): number =>
      Math.abs(value) < 1e-11 * size ? 0 : Number(value.toPrecision(13));
    const limit = throughput?.[node] ?? Infinity;
    const spare = Math.min(limit - handled[node], hasCeiling[node] ? unused[node] : Infinity);
    return {
      inflow: clean(inflow[node]),
      outflow: clean(outflow[node]),
      handled: clean(handled[node]),
      supplied: clean(outflow[node] - inflow[node]),
      limit,
      spare: spare < Infinity ? Math.max(clean(spare), 0) : null,
    };
  });
}
