import type { Digraph } from '../../graph/digraph.ts';
import { SpanningForest } from '../../graph/spanning-forest.ts';

interface NodeSet {
  readonly size: number;
  readonly has: (node: number) => boolean;
}

/** The parts of a network within which flow moves at no cost, on arcs that are inside their bounds. */
export class FreeForest {
  /** A node of the largest part. */
  readonly hub: number;
  private readonly forest: SpanningForest;
  /** By node: its tree's root, and its subtree as a stretch of the preorder. */
  private readonly root: Int32Array;
  private readonly first: Int32Array;
  private readonly size: Int32Array;

  constructor(
    private readonly graph: Digraph,
    isFree: (arc: number) => boolean,
  ) {
    const { order, parent } = (this.forest = new SpanningForest(graph));
    this.forest.grow(Float64Array.from(graph.tail, (_, arc) => Number(isFree(arc))));
    const [root, first, size, next] = [0, 0, 1, 0].map((value) => order.map(() => value));
    for (const node of order.toReversed()) if (parent[node] >= 0) size[parent[node]] += size[node];
    order.forEach((node, place) => {
      const above = parent[node];
      root[node] = above < 0 ? node : root[above];
      first[node] = above < 0 ? place : next[above];
      next[node] = first[node] + 1;
      if (above >= 0) next[above] += size[node];
    });
    [this.root, this.first, this.size] = [root, first, size];
    this.hub = size.reduce((best, count, node) => (count > size[best] ? node : best), 0);
  }

  /** What the forest joins to one end of an arc, without that arc. */
  partAt(end: number, arc: number): NodeSet {
    const { graph, forest, root } = this;
    const whole = this.subtree(root[end]);
    const child = [graph.tail[arc], graph.head[arc]].find((node) => forest.parentArc[node] === arc);
    if (child === undefined) return whole;
    const below = this.subtree(child);
    if (child === end) return below;
    return { size: whole.size - below.size, has: (node) => whole.has(node) && !below.has(node) };
  }

  private subtree(top: number): NodeSet {
    const { first, size } = this;
    const [from, to] = [first[top], first[top] + size[top]];
    return { size: size[top], has: (node) => first[node] >= from && first[node] < to };
  }
}
