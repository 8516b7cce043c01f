import { incidence, indicesWhere, type Digraph } from '../graph/digraph.ts';
import { groupNodes, type Grouping } from './groups.ts';
import { layOut } from './layout.ts';
import { atNaturalSize, type LayoutGraph } from './positions.ts';
import { seatingLayout } from './seating.ts';

export interface FlowingGraph extends Digraph {
  readonly capacity: Float64Array;
  readonly positions?: Float64Array;
  /** By arc. Until there are any, nodes are gathered by the network's shape alone. */
  readonly flows?: Float64Array;
}

/** The whole network, one group of it, or the surroundings of one arc. */
export type OverviewScope = { readonly nodes?: Int32Array; readonly arc?: number };

/** All the arcs in use from one group to another. */
interface Corridor {
  readonly from: number;
  readonly to: number;
  readonly flow: number;
  readonly capacity: number;
  /** The fullest first. */
  readonly arcs: Int32Array;
}

/** A large network as a small one. */
export interface Overview {
  /** Each with its busiest node first. */
  readonly groups: readonly Int32Array[];
  readonly positions: Float64Array;
  /** By group: what it sends to the others that are shown, less what it gets from them. */
  readonly sent: Float64Array;
  /** The largest first. */
  readonly corridors: readonly Corridor[];
  readonly smallerCorridors: number;
  /** Nodes through which nothing flows. They are in no group. */
  readonly idleNodes: number;
}

const GROUPS = 20;
const MOST_SINGLE_NODES = 24;
const NODES_AROUND_AN_ARC = 14;
const MOST_CORRIDORS = 24;

export function overviewOf(graph: FlowingGraph, scope: OverviewScope = {}): Overview {
  const { nodeCount, tail, head, flows } = graph;
  const through = new Float64Array(nodeCount).fill(flows ? 0 : 1);
  flows?.forEach((flow, arc) => {
    through[tail[arc]] += Math.abs(flow);
    through[head[arc]] += Math.abs(flow);
  });
  const busy = indicesWhere(nodeCount, (node) => through[node] > 0);
  const nodes = scope.arc === undefined ? (scope.nodes ?? busy) : around(graph, scope.arc);
  const count = Math.min(GROUPS, Math.ceil(nodes.length / 4));
  const grouped =
    nodes.length > MOST_SINGLE_NODES ? groupNodes(graph, nodes, flows, count) : undefined;
  const groups = (grouped?.groups ?? Array.from(nodes, (node) => Int32Array.of(node))).map(
    (members) => members.toSorted((a, b) => through[b] - through[a]),
  );
  const all = corridorsBetween(graph, groups);
  const sent = new Float64Array(groups.length);
  for (const { from, to, flow } of all) {
    sent[from] += flow;
    sent[to] -= flow;
  }
  const holdsArc = ({ arcs }: Corridor): boolean => arcs.includes(scope.arc ?? -1);
  const largest = groups.map((_, group) =>
    all.find(({ from, to }) => from === group || to === group),
  );
  const corridors = all.filter(
    (each, rank) => rank < MOST_CORRIDORS || largest.includes(each) || holdsArc(each),
  );
  const [from, to] = (['from', 'to'] as const).map((end) =>
    Int32Array.from(corridors, (each) => each[end]),
  );
  const small = { nodeCount: groups.length, tail: from, head: to, supply: sent };
  return {
    groups,
    positions: placed(small, grouped),
    sent,
    corridors,
    smallerCorridors: all.length - corridors.length,
    idleNodes: nodeCount - busy.length,
  };
}

/** Regions stay where they lie. The pieces of a tangle are seated along their corridors. */
function placed(small: LayoutGraph, grouped: Grouping | undefined): Float64Array {
  if (!grouped) return layOut(small);
  const { positions, areRegions } = grouped;
  return areRegions ? atNaturalSize(positions) : seatingLayout(small);
}

function corridorsBetween(graph: FlowingGraph, groups: readonly Int32Array[]): Corridor[] {
  const { nodeCount, tail, head, capacity, flows } = graph;
  const groupOf = new Int32Array(nodeCount).fill(-1);
  groups.forEach((members, group) => members.forEach((node) => (groupOf[node] = group)));
  const between = Array.from({ length: groups.length ** 2 }, (): number[] => []);
  for (let arc = 0; arc < tail.length; arc++) {
    const [from, to] = [groupOf[tail[arc]], groupOf[head[arc]]];
    if (from >= 0 && to >= 0 && from !== to && flows?.[arc] !== 0)
      between[from * groups.length + to].push(arc);
  }
  const total = (values: Float64Array | undefined, arcs: number[]): number =>
    values ? arcs.reduce((sum, arc) => sum + values[arc], 0) : 0;
  return between
    .map((arcs, pair) => ({
      from: Math.floor(pair / groups.length),
      to: pair % groups.length,
      flow: total(flows, arcs),
      capacity: total(capacity, arcs),
      arcs: Int32Array.from(flows ? arcs.sort((a, b) => flows[b] - flows[a]) : arcs),
    }))
    .filter(({ arcs }) => arcs.length > 0)
    .sort((a, b) => Math.abs(b.flow) - Math.abs(a.flow) || b.arcs.length - a.arcs.length);
}

/** The arc's ends, and the nodes nearest to them along arcs in use. */
function around(graph: FlowingGraph, centre: number): Int32Array {
  const { start, arc, other } = incidence(graph);
  const nodes = new Set([graph.tail[centre], graph.head[centre]]);
  for (const node of nodes) {
    for (let p = start[node]; p < start[node + 1] && nodes.size < NODES_AROUND_AN_ARC; p++) {
      if (graph.flows?.[arc[p] < 0 ? ~arc[p] : arc[p]] !== 0) nodes.add(other[p]);
    }
  }
  return Int32Array.from(nodes);
}
