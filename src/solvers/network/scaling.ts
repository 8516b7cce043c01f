import { indicesWhere, pick } from '../../graph/digraph.ts';
import { mostPlaces, timesPowerOfTen } from '../../model/decimal.ts';
import { type Network, signOf } from '../../model/network.ts';
import { costBound, LARGEST } from './flow-problem.ts';

/** A capacity this many times what any optimum needs would wreck the interior start. */
const FAR_TOO_WIDE = 1000;

/** Numbers are multiplied by 10^exponent; `exact` says whether that makes integers of them all. */
interface Scale {
  readonly exponent: number;
  readonly exact: boolean;
}

interface ScaledCosts extends Scale {
  readonly cost: Float64Array;
}

interface ScaledAmounts extends Scale {
  readonly supply: Float64Array;
  readonly capacity: Float64Array;
}

/** The costs of these arcs as integers to minimise. Rounding is up, so it makes no cycle negative. */
export function scaleCosts(network: Network, objective: number, arcs: Int32Array): ScaledCosts {
  const { cost: given, sense } = network.objectives[objective];
  const cost = pick(given, arcs);
  const { exponent, exact } = chooseScale([cost], costBound(cost, network.nodeCount));
  const sign = signOf(sense);
  for (let a = 0; a < cost.length; a++) {
    const value = sign * cost[a];
    const nearest = toInteger(value, exponent);
    cost[a] = exact || timesPowerOfTen(nearest, -exponent) >= value ? nearest : nearest + 1;
  }
  return { cost, exponent, exact };
}

/**
 * Supplies and capacities as integers, with the lower bounds shifted out. No optimum needs more on
 * an arc than the supplies, the lower bounds and `cycleFlow` together. An arc far wider than that
 * gets twice as much, which leaves it slack at some optimum, and so keeps every potential valid.
 */
export function scaleAmounts(
  network: Network,
  arcs: Int32Array,
  room: Float64Array,
  cycleFlow: number,
): ScaledAmounts {
  const { tail, head, lower } = network;
  const bounded = indicesWhere(tail.length, (arc) => lower[arc] !== 0 && tail[arc] !== head[arc]);
  const needed = Math.min(
    network.supply.reduce((total, value) => total + Math.abs(value) / 2, cycleFlow) +
      bounded.reduce((total, arc) => total + Math.abs(lower[arc]), 0),
    Number.MAX_VALUE / (4 * FAR_TOO_WIDE),
  );
  // Where nothing is needed, what a wide arc gets must still be less than its own room.
  const widestKept = FAR_TOO_WIDE * (needed || 1);
  const capacity = pick(network.capacity, arcs);
  let largest = 4 * needed;
  for (let a = 0; a < arcs.length; a++) {
    if (room[a] > widestKept) capacity[a] = 0;
    else largest = Math.max(largest, room[a]);
  }
  const { exponent, exact } = chooseScale([network.supply, lower, capacity], largest);

  const supply = exact
    ? network.supply.map((value) => toInteger(value, exponent))
    : roundKeepingSum(network.supply, exponent);
  for (const arc of bounded) {
    supply[tail[arc]] -= toInteger(lower[arc], exponent);
    supply[head[arc]] += toInteger(lower[arc], exponent);
  }
  const ample = 2 * toInteger(needed, exponent) + 2;
  for (let a = 0; a < arcs.length; a++) {
    const own = toInteger(capacity[a], exponent) - toInteger(lower[arcs[a]], exponent);
    capacity[a] = room[a] > widestKept ? ample : Math.max(own, 1);
  }
  return { supply, capacity, exponent, exact };
}

/** Each rounding error passes to the next supply, so that they do not pile up at one node. */
function roundKeepingSum(supply: Float64Array, exponent: number): Float64Array {
  let carried = 0;
  return supply.map((value) => {
    if (value === 0) return 0;
    const wanted = timesPowerOfTen(value, exponent) + carried;
    carried = wanted - Math.round(wanted);
    return Math.round(wanted) + 0;
  });
}

export function toInteger(value: number, exponent: number): number {
  if (exponent === 0 && Number.isInteger(value)) return value + 0;
  return Math.round(timesPowerOfTen(value, exponent)) + 0;
}

/** As many places as the numbers have, unless that would take `largest` beyond a double's digits. */
function chooseScale(lists: readonly Float64Array[], largest: number): Scale {
  const places = mostPlaces(lists);
  const allowed = Math.floor(Math.log10(LARGEST) - Math.log10(Math.min(largest, Number.MAX_VALUE)));
  return { exponent: Math.min(places, allowed), exact: places <= allowed };
}
