import { randomLcg } from 'd3-random';
import { incidence, indicesWhere, subgraph, type Incidence } from '../graph/digraph.ts';
import { SpanningForest } from '../graph/spanning-forest.ts';
import { forceLayout } from './force.ts';
import { farthest, hopsFrom } from './hops.ts';
import { landmarkLayout } from './landmarks.ts';
import { layeredLayout, untangled } from './layered.ts';
import { atNaturalSize, boundsOf, SEED, type LayoutGraph } from './positions.ts';
import { treeMapLayout } from './tree-map.ts';

const MOST_LAYERED_NODES = 40;
const MOST_LAYERED_ARCS = 600;
const MOST_NODES_FOR_FORCES = 3000;
const MOST_STRAYS = 0.1;
/** With more arcs that matter, only a tree of them is sprung: all would pull into a knot. */
const MOST_ARCS_ALL_SPRUNG = 120;

/**
 * A place for every node. A large network with no shape of its own is a tangle however it is laid
 * out, so it is arranged along the arcs of the most `importance`, if that is given.
 */
export function layOut(
  graph: LayoutGraph,
  importance?: Float64Array,
  onProgress: (share: number) => void = () => undefined,
): Float64Array {
  const { nodeCount } = graph;
  if (nodeCount === 0) return new Float64Array();
  if (nodeCount <= MOST_LAYERED_NODES && graph.tail.length <= MOST_LAYERED_ARCS)
    return importance ? untangled(graph, layeredLayout(graph), importance) : layeredLayout(graph);
  const neighbours = incidence(graph);
  // Without flows the layout is only a first picture, and should not keep the user waiting.
  const relaxes = nodeCount <= (importance ? 1 : 0.25) * MOST_NODES_FOR_FORCES;
  // Landmarks put all stray nodes in one spot, from which only forces can part them.
  const { springs, guess } = isSpreadOut(neighbours, relaxes ? MOST_STRAYS * nodeCount : 0)
    ? { springs: graph, guess: landmarkLayout(neighbours) }
    : alongBackbone(graph, neighbours, importance);
  const relaxed = relaxes ? forceLayout(springs, guess, onProgress) : guess;
  return sourcesOnTheLeft(atNaturalSize(relaxed), graph.supply);
}

/** Whether it is in one piece, but for a few stray nodes, and many arcs across, as a grid or a road map is. */
export function isSpreadOut(neighbours: Incidence, mostStrays: number): boolean {
  const hops = hopsFrom(neighbours, [farthest(hopsFrom(neighbours, [0]))]);
  const strays = hops.filter((count) => count < 0).length;
  return strays <= mostStrays && hops[farthest(hops)] > 1.5 * Math.log2(hops.length);
}

function alongBackbone(
  graph: LayoutGraph,
  neighbours: Incidence,
  importance?: Float64Array,
): { springs: LayoutGraph; guess: Float64Array } {
  const { tail, head } = graph;
  const matters = (arc: number): boolean => (importance?.[arc] ?? 0) > 0;
  const important = indicesWhere(tail.length, matters);
  // Every other node hangs from the nearest that matters, so that they spread evenly among those.
  const ends = [...important].flatMap((arc) => [tail[arc], head[arc]]);
  const hops = hopsFrom(neighbours, ends.length > 0 ? new Set(ends) : [0]);
  const random = randomLcg(SEED);
  const forest = new SpanningForest(graph);
  forest.grow(
    new Float64Array(tail.length).map((_, arc) =>
      matters(arc)
        ? 1 + (importance?.[arc] ?? 0)
        : 1 / (3 + hops[tail[arc]] + hops[head[arc]] + random()),
    ),
  );
  const guess = treeMapLayout(forest);
  if (!importance) return { springs: graph, guess };
  const arcs = new Set(forest.parentArc.filter((arc) => arc >= 0));
  if (important.length <= MOST_ARCS_ALL_SPRUNG) for (const arc of important) arcs.add(arc);
  return { springs: { ...graph, ...subgraph(graph, Int32Array.from(arcs)) }, guess };
}

function sourcesOnTheLeft(positions: Float64Array, supply: Float64Array): Float64Array {
  const { width } = boundsOf(positions);
  const lean = supply.reduce(
    (sum, amount, node) => sum + Math.sign(amount) * (positions[2 * node] - width / 2),
    0,
  );
  return lean > 0 ? positions.map((value, i) => (i % 2 ? value : width - value)) : positions;
}
