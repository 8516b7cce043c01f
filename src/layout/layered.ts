import { Graph, layout } from '@dagrejs/dagre';
import { group, mean, range, sort } from 'd3-array';
import { incidence, indicesWhere } from '../graph/digraph.ts';
import { farthest, hopsFrom } from './hops.ts';
import { SPACING, type LayoutGraph } from './positions.ts';

type Link = readonly [from: number, to: number];

interface Placed {
  readonly node: number;
  readonly y: number;
}

const LAYER_SPACING = 1.8 * SPACING;
/** A few tall columns move apart, since screens are wider than they are tall. */
const LEAST_ASPECT = 1.2;
/** Beyond this, ranking by every arc is slow and gives a long thin chain anyway. */
const MOST_ARCS_TO_RANK_BY = 120;
/** Outweighs the network's own arcs, to hold sources in the first layer and sinks in the last. */
const ANCHOR_WEIGHT = 1000;
const SWEEPS = 12;

/** Columns from the sources on the left to the sinks on the right, ordered for few crossings. */
export function layeredLayout(graph: LayoutGraph): Float64Array {
  const mostLayers = 2 + 1.3 * Math.sqrt(graph.nodeCount);
  if (graph.tail.length <= MOST_ARCS_TO_RANK_BY) {
    const bySide = (node: number): number => -Math.sign(graph.supply[node]);
    const layers = layersOf(graph, linksUp(graph, bySide, true));
    if (layers.length <= mostLayers) return spread(graph, layers);
  }
  return spread(graph, layersOf(graph, linksUp(graph, levelByHops(graph), false)));
}

/** The same columns, each in the order that brings the ends of the arcs that matter together. */
export function untangled(
  { tail, head }: LayoutGraph,
  layered: Float64Array,
  importance: Float64Array,
): Float64Array {
  const positions = layered.slice();
  const nodes = range(positions.length / 2);
  const used = range(tail.length).filter((arc) => importance[arc] > 0);
  const neighbours = nodes.map((node) =>
    used.flatMap((arc) =>
      tail[arc] === node ? [head[arc]] : head[arc] === node ? [tail[arc]] : [],
    ),
  );
  const height = (node: number): number => positions[2 * node + 1];
  const columns = [...group(nodes, (node) => positions[2 * node]).values()];
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const column of columns) {
      const heights = sort(column.map(height));
      sort(column, (node) =>
        mean([node, ...neighbours[node], ...neighbours[node]], height),
      ).forEach((node, row) => (positions[2 * node + 1] = heights[row]));
    }
  }
  return positions;
}

/** The arcs, turned to run from the lower level to the higher. */
function linksUp(graph: LayoutGraph, level: (node: number) => number, keepLevel: boolean): Link[] {
  return [...graph.tail].flatMap((from, arc): Link[] => {
    const to = graph.head[arc];
    if (level(from) !== level(to)) return [level(from) < level(to) ? [from, to] : [to, from]];
    return keepLevel && from !== to ? [[from, to]] : [];
  });
}

function levelByHops(graph: LayoutGraph): (node: number) => number {
  const sources = indicesWhere(graph.nodeCount, (node) => graph.supply[node] > 0);
  const hops = hopsFrom(incidence(graph), sources.length > 0 ? sources : [0]);
  const beyond = hops[farthest(hops)] + 1;
  return (node) => (graph.supply[node] < 0 || hops[node] < 0 ? beyond : hops[node]);
}

function layersOf({ supply }: LayoutGraph, links: readonly Link[]): Placed[][] {
  const ranked = new Graph().setGraph({ rankdir: 'LR' });
  for (const anchor of ['sources', 'sinks']) ranked.setNode(anchor, { width: 1, height: 1 });
  supply.forEach((amount, node) => {
    ranked.setNode(`n${node}`, { width: 1, height: 1 });
    ranked.setEdge('sources', `n${node}`, { weight: amount > 0 ? ANCHOR_WEIGHT : 0 });
    ranked.setEdge(`n${node}`, 'sinks', { weight: amount < 0 ? ANCHOR_WEIGHT : 0 });
  });
  for (const [from, to] of links) ranked.setEdge(`n${from}`, `n${to}`, { weight: 1 });
  layout(ranked);
  const placed = Array.from(supply, (_, node) => {
    const { x, y } = ranked.node(`n${node}`) as { x: number; y: number };
    return { node, x, y };
  });
  const columns = [...new Set(placed.map(({ x }) => x))].sort((a, b) => a - b);
  return columns.map((x) => placed.filter((node) => node.x === x).sort((a, b) => a.y - b.y));
}

/** Arcs are drawn straight, so the room that dagre keeps for their bends is shared out evenly. */
function spread({ nodeCount }: LayoutGraph, layers: readonly Placed[][]): Float64Array {
  const positions = new Float64Array(2 * nodeCount);
  const tallest = Math.max(2, ...layers.map((layer) => layer.length));
  const height = (tallest - 1) * SPACING;
  const step = Math.max(
    LAYER_SPACING,
    Math.round((LEAST_ASPECT * height) / (layers.length - 1 || 1)),
  );
  layers.forEach((layer, column) => {
    const inRowOfSingles = layer.length === 1 && column > 0 && column < layers.length - 1;
    // Lone nodes in a straight line would hide the arcs that skip one.
    const stagger = inRowOfSingles ? (column % 2 ? -0.3 : 0.3) * SPACING : 0;
    const inset = (0.5 * (tallest - layer.length)) / tallest;
    layer.forEach(({ node }, row) => {
      const share = layer.length === 1 ? 0.5 : (row + inset) / (layer.length - 1 + 2 * inset);
      positions.set([column * step, Math.round(share * height + stagger)], 2 * node);
    });
  });
  return positions;
}
