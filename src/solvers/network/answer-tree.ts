import { DisjointSets } from '../../graph/disjoint-sets.ts';
import { ArcClass, type FrameVectors } from '../../model/frame.ts';
import type { Graph } from '../../model/network.ts';

/** The optimum with a spanning tree: its active arcs first, then those of the last iterate's tree. */
export function withTree(graph: Graph, answer: FrameVectors, lastTree: Uint8Array): FrameVectors {
  const { nodeCount, tail, head } = graph;
  const sets = new DisjointSets(nodeCount);
  const tree = new Uint8Array(tail.length);
  for (let arc = 0; arc < tree.length; arc++) {
    if (answer.classes[arc] === ArcClass.active && sets.unite(tail[arc], head[arc])) tree[arc] = 1;
  }
  for (let arc = 0; arc < tree.length; arc++) {
    if (lastTree[arc] && sets.unite(tail[arc], head[arc])) tree[arc] = 1;
  }
  return { ...answer, tree };
}
