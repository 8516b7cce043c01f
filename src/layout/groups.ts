import { group } from 'd3-array';
import { incidence, type Digraph } from '../graph/digraph.ts';
import { SpanningForest } from '../graph/spanning-forest.ts';
import { landmarkLayout } from './landmarks.ts';
import { isSpreadOut } from './layout.ts';
import { treeMapLayout } from './tree-map.ts';

export interface Grouping {
  readonly groups: readonly Int32Array[];
  readonly positions: Float64Array;
  readonly areRegions: boolean;
}

/**
 * Gathers these nodes into about `count` groups of like size, and places each. Nodes that have
 * places, or make a shape of their own as a grid does, go by region; a tangle goes by its flows.
 */
export function groupNodes(
  graph: Digraph & { readonly positions?: Float64Array },
  nodes: Int32Array,
  flows: Float64Array | undefined,
  count: number,
): Grouping {
  const neighbours = graph.positions ? undefined : incidence(graph);
  const shape = neighbours && isSpreadOut(neighbours, 0) ? landmarkLayout(neighbours) : undefined;
  const regions = graph.positions ?? shape;
  const most = Math.ceil(nodes.length / count);
  const places = regions ?? alongFlows(graph, nodes, flows, Math.floor(1.4 * most));
  const groups = regions ? byRegion(nodes, regions, count) : bySamePlace(nodes, places);
  const middle = (members: Int32Array, axis: number): number =>
    members.reduce((sum, node) => sum + places[2 * node + axis], 0) / members.length;
  return {
    groups,
    areRegions: Boolean(regions),
    positions: Float64Array.from(groups.flatMap((each) => [middle(each, 0), middle(each, 1)])),
  };
}

/** Cuts across the longer side, again and again. */
function byRegion(nodes: Int32Array, places: Float64Array, count: number): Int32Array[] {
  if (count <= 1 || nodes.length <= 1) return [nodes];
  const along = (axis: number): Int32Array =>
    nodes.toSorted((a, b) => places[2 * a + axis] - places[2 * b + axis]);
  const sides = [along(0), along(1)];
  const [width, height] = sides.map(
    (order, axis) => places[2 * order[order.length - 1] + axis] - places[2 * order[0] + axis],
  );
  // Screens are wider than they are tall, and so is the room that a group's name needs.
  const order = sides[width >= 0.6 * height ? 0 : 1];
  const first = count >> 1;
  const cut = Math.max(1, Math.round((nodes.length * first) / count));
  return [
    ...byRegion(order.subarray(0, cut), places, first),
    ...byRegion(order.subarray(cut), places, count - first),
  ];
}

/** By node: the place of its piece of the heaviest spanning forest. */
function alongFlows(
  { nodeCount, tail, head }: Digraph,
  nodes: Int32Array,
  flows: Float64Array | undefined,
  mostInAPiece: number,
): Float64Array {
  const isIn = new Uint8Array(nodeCount);
  for (const node of nodes) isIn[node] = 1;
  const weights = new Float64Array(tail.length);
  for (let arc = 0; arc < tail.length; arc++) {
    if (isIn[tail[arc]] && isIn[head[arc]]) weights[arc] = flows ? Math.abs(flows[arc]) : 1;
  }
  const forest = new SpanningForest({ nodeCount, tail, head });
  forest.grow(weights);
  const order = forest.order.filter((node) => isIn[node]);
  return treeMapLayout({ order, parent: forest.parent }, mostInAPiece);
}

function bySamePlace(nodes: Int32Array, places: Float64Array): Int32Array[] {
  const pieces = group(nodes, (node) => `${places[2 * node]} ${places[2 * node + 1]}`);
  return Array.from(pieces.values(), (piece) => Int32Array.from(piece));
}
