/**
 * From what a planner says to the plain network that the solvers take. The user's nodes and arcs
 * keep their numbers, and the helpers follow them. `lifting.ts` brings the results back.
 *
 * - A site with a throughput limit becomes two nodes, joined by an arc of that capacity.
 * - What a node leaves of a supply that is at most goes to one spare node, which also makes up for
 *   demands that are at most.
 * - Site costs move onto the arcs, and a route that is not open has no room.
 */
import { joined } from '../linalg/vector.ts';
import { decimalSum, decimalText, magnitude, toDecimals, withPlaces } from './decimal.ts';
import { exactAmounts, exactCosts } from './exact-network.ts';
import type { LongNumber, Network } from './network.ts';
import { limitedSites, openBounds, siteTerms, siteTotals, withSiteCosts } from './sites.ts';

/** An arc that stands for a site's throughput, or for the part of its ceiling that goes unused. */
interface HelperArc {
  readonly kind: 'throughput' | 'spare';
  readonly node: number;
}

interface Lowered {
  readonly plain: Network;
  /** The arcs that follow the user's. The i-th limited site's other half is node nodeCount + i. */
  readonly helpers: readonly HelperArc[];
  /** The last node, or −1 if there is none. */
  readonly spareNode: number;
}

/** Digits beyond these may not survive in a double. */
const LONG = 10n ** 15n;

const known = new WeakMap<Network, Lowered>();

/** `plain` is the network itself where there is nothing to lower. */
export function lowered(network: Network): Lowered {
  const { atMost, throughput, arcStatus, objectives } = network;
  if (!atMost && !throughput && !arcStatus && !objectives.some(({ siteCost }) => siteCost))
    return { plain: network, helpers: [], spareNode: -1 };
  const result = known.get(network) ?? lower(network);
  known.set(network, result);
  return result;
}

function lower(network: Network): Lowered {
  const { nodeCount, supply, atMost, throughput = [], name, flowUnit, firstNodeNumber } = network;
  const sites = limitedSites(network);
  const ceilings = [...supply.keys()].filter((node) => atMost?.[node] && supply[node] !== 0);
  const spareNode = ceilings.length > 0 ? nodeCount + sites.length : -1;
  const bounds = openBounds(network);

  // The site itself keeps its supply, and so its potential; the other half takes the limited arcs.
  const half = new Map(sites.map((node, i) => [node, nodeCount + i]));
  const tail = Array.from(network.tail, (node) => (supply[node] > 0 && half.get(node)) || node);
  const head = Array.from(network.head, (node) => (supply[node] <= 0 && half.get(node)) || node);
  const backwards = new Float64Array(nodeCount + sites.length);
  bounds.lower.forEach((least, arc) => {
    for (const end of [tail[arc], head[arc]]) backwards[end] += Math.min(least, 0);
  });
  const join = (node: number, other: number): void => {
    tail.push(supply[node] > 0 ? node : other);
    head.push(supply[node] > 0 ? other : node);
  };
  sites.forEach((node, i) => join(node, nodeCount + i));
  ceilings.forEach((node) => join(node, spareNode));

  const sums = longCosts(network);
  const longNumbers = [...(network.longNumbers ?? []), ...sums];
  const exact = exactAmounts(network);
  const amount = (field: LongNumber['field'], index: number, digits: bigint): number => {
    const text = decimalText(digits, exact.places);
    if (magnitude(digits) >= LONG) longNumbers.push({ field, index, text });
    return Number(text);
  };
  const firstSpareArc = network.tail.length + sites.length;
  const spareRoom = ceilings.map((node, i) =>
    amount('capacity', firstSpareArc + i, magnitude(exact.supply[node])),
  );
  const surplus = exact.supply.reduce((total, digits) => total + digits, 0n);
  const spareSupply = spareNode < 0 ? [] : [amount('supply', spareNode, -surplus)];

  const extended = (values: Float64Array, ...more: number[][]): Float64Array =>
    joined([values, Float64Array.from(more.flat())]);
  const zeros = (nodes: number[]): number[] => nodes.map(() => 0);
  const plain: Network = {
    kind: 'network',
    name,
    flowUnit,
    firstNodeNumber,
    nodeCount: nodeCount + sites.length + spareSupply.length,
    tail: Int32Array.from(tail),
    head: Int32Array.from(head),
    supply: extended(supply, zeros(sites), spareSupply),
    lower: extended(
      bounds.lower,
      sites.map((_, i) => Math.floor(backwards[nodeCount + i])),
      zeros(ceilings),
    ),
    capacity: extended(
      bounds.capacity,
      sites.map((node) => throughput[node]),
      spareRoom,
    ),
    objectives: network.objectives.map((objective) => {
      const folded = withSiteCosts(network, objective);
      return { ...folded, cost: extended(folded.cost, zeros(sites), zeros(ceilings)) };
    }),
    longNumbers: longNumbers.length > 0 ? longNumbers : undefined,
  };
  for (const { objective = 0, index, text } of sums)
    plain.objectives[objective].cost[index] = Number(text);
  const helpers = [
    ...sites.map((node): HelperArc => ({ kind: 'throughput', node })),
    ...ceilings.map((node): HelperArc => ({ kind: 'spare', node })),
  ];
  return { plain, helpers, spareNode };
}

/** The sums of route and site costs that have more digits than a double holds. */
function longCosts(network: Network): LongNumber[] {
  return network.objectives.flatMap(({ siteCost }, objective) => {
    if (!siteCost) return [];
    const atSites = toDecimals(siteCost);
    const { digits, places } = exactCosts(network, objective, atSites.places);
    const siteDigits = withPlaces(atSites, places);
    return digits.flatMap((own, index): LongNumber[] => {
      let total = own;
      for (const [node, sign] of siteTerms(network, network.supply, index))
        total += BigInt(sign) * siteDigits[node];
      if (magnitude(total) < LONG && magnitude(own) < LONG) return [];
      return [{ field: 'cost', objective, index, text: decimalText(total, places) }];
    });
  });
}

/** The user's flows, and then those that they imply on the helper arcs. */
export function loweredFlows(network: Network, flows: Float64Array): Float64Array {
  const { helpers } = lowered(network);
  if (helpers.length === 0) return flows;
  const totals = siteTotals(network, flows);
  const onHelpers = Float64Array.from(helpers, ({ kind, node }) => {
    const { handled, supplied } = totals[node];
    if (kind === 'throughput') return handled;
    return Math.sign(network.supply[node]) * decimalSum([network.supply[node], -supplied]) + 0;
  });
  return joined([flows, onHelpers]);
}

/** The potentials of the plain network, from a solution's dual values. */
export function loweredPotentials(network: Network, dual: Float64Array): Float64Array {
  const { plain, helpers } = lowered(network);
  if (helpers.length === 0) return dual;
  const potentials = new Float64Array(plain.nodeCount);
  potentials.set(dual);
  helpers.forEach(({ kind, node }, i) => {
    if (kind === 'spare') return;
    const half = network.nodeCount + i;
    potentials[half] = decimalSum([
      dual[node],
      network.supply[node] > 0 ? dual[half] : -dual[half],
    ]);
  });
  return potentials;
}
