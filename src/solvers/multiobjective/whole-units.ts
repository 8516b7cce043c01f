import { lowered, loweredFlows } from '../../model/lowering.ts';
import type { Network } from '../../model/network.ts';
import type { WholePlan } from '../../model/trade-off.ts';
import { subtractOutflow } from '../../graph/digraph.ts';
import { maxAbs, sum } from '../../linalg/vector.ts';
import { Simplex } from '../network/simplex/simplex.ts';
import { decimalTotal } from './exact-objective.ts';

/** Flows this close to a whole number are taken to be one. */
const WHOLE = 1e-9;
/** The cost of moving one unit away from the fractional plan. */
const UNIT_COST = 2 ** 20;

/** A stretch over which an arc's flow can leave its starting value, up (1) or down (−1). */
interface Leeway {
  readonly arc: number;
  readonly direction: number;
  readonly room: number;
  readonly cost: number;
}

/**
 * The nearest feasible plan that rounds each flow up or down. Whole data always have one, and it
 * stays efficient: it only moves arcs that lie strictly between their bounds, whose reduced cost
 * is 0. Fractional bounds may force larger changes, or leave no whole plan at all (null).
 */
export function nearestWholePlan(network: Network, fractional: Float64Array): WholePlan | null {
  const rounded = withWholeCeilings(network);
  const { plain } = lowered(rounded);
  const flows = nearestWholeFlows(plain, loweredFlows(rounded, fractional));
  if (!flows) return null;
  const changes = fractional.map((flow, arc) => Math.abs(flows[arc] - flow));
  return {
    flows: flows.slice(0, fractional.length),
    objectives: plain.objectives.map(({ cost }) => decimalTotal(cost, flows)),
    distance: sum(changes),
    largestChange: maxAbs(changes),
  };
}

/** Of a supply of at most 7.5, whole flows can use 7. */
function withWholeCeilings(network: Network): Network {
  const { supply, atMost } = network;
  // A supply stays one, however small: limits and site costs depend on that.
  const whole = (amount: number, node: number): number =>
    (atMost?.[node] && Math.trunc(amount)) || amount;
  return atMost ? { ...network, supply: supply.map(whole) } : network;
}

function nearestWholeFlows(network: Network, fractional: Float64Array): Float64Array | null {
  const lower = network.lower.map(Math.ceil);
  const upper = network.capacity.map(Math.floor);
  const impossible = lower.some((bound, arc) => bound > upper[arc]);
  if (impossible || !network.supply.every(Number.isInteger)) return null;

  const base = fractional.map((flow, arc) =>
    Math.min(Math.max(Math.floor(flow + WHOLE), lower[arc]), upper[arc]),
  );
  const roundings: Leeway[] = [];
  const detours: Leeway[] = [];
  base.forEach((flow, arc) => {
    const fraction = fractional[arc] - flow;
    const rounds = fraction > WHOLE && flow < upper[arc] ? 1 : 0;
    const cost = Math.round(UNIT_COST * (1 - 2 * fraction));
    if (rounds) roundings.push({ arc, direction: 1, room: 1, cost });
    detours.push({ arc, direction: 1, room: upper[arc] - flow - rounds, cost: UNIT_COST });
    detours.push({ arc, direction: -1, room: flow - lower[arc], cost: UNIT_COST });
  });
  return (
    rebalance(network, base, roundings) ??
    rebalance(network, base, roundings.concat(detours.filter(({ room }) => room > 0)))
  );
}

/** The cheapest way to balance every node again: itself a minimum-cost flow problem. */
function rebalance(network: Network, base: Float64Array, ways: Leeway[]): Float64Array | null {
  const { nodeCount, tail, head } = network;
  const supply = network.supply.slice();
  subtractOutflow(network, base, supply);
  const ample = sum(supply.map(Math.abs)) + base.length;
  const simplex = new Simplex({
    nodeCount,
    supply,
    tail: Int32Array.from(ways, ({ arc, direction }) => (direction > 0 ? tail : head)[arc]),
    head: Int32Array.from(ways, ({ arc, direction }) => (direction > 0 ? head : tail)[arc]),
    capacity: Float64Array.from(ways, ({ room }) => Math.min(room, ample)),
    cost: Float64Array.from(ways, ({ cost }) => cost),
  });
  if (simplex.run() === 'infeasible') return null;
  const flows = base.map((flow) => flow + 0);
  simplex.flows().forEach((amount, k) => (flows[ways[k].arc] += ways[k].direction * amount));
  return flows;
}
