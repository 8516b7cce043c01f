import { components } from '../../graph/components.ts';
import {
  type Digraph,
  type Incidence,
  incidence,
  indicesWhere,
  subgraph,
} from '../../graph/digraph.ts';
import { NodeHeap } from '../../graph/node-heap.ts';
import type { MoveCosts } from './cone.ts';
import type { OptimalPair, Way } from './optimum.ts';

/**
 * In a network, the cheapest way to move flow on an arc closes a cycle with a shortest path in the
 * residual network, whose lengths are the prices. That is far quicker than pivots.
 */
export class NetworkMoves implements MoveCosts {
  private readonly arcs: Incidence;
  /** By entry of `arcs`: the price of going to the other end, and of coming from it. */
  private readonly onward: Float64Array;
  private readonly backward: Float64Array;
  /** Most paths can go through the largest part that arcs inside their bounds join at no cost. */
  private readonly toHub: Float64Array;
  private readonly fromHub: Float64Array;
  private readonly distance: Float64Array;
  private readonly heap: NodeHeap;
  private reached: number[] = [];

  constructor(
    private readonly graph: Digraph,
    private readonly pair: OptimalPair,
  ) {
    this.arcs = incidence(graph);
    const length = (arc: number): number =>
      this.canMove(arc < 0 ? ~arc : arc, arc < 0 ? -1 : 1)
        ? Math.abs(pair.price[arc < 0 ? ~arc : arc])
        : Infinity;
    this.onward = Float64Array.from(this.arcs.arc, length);
    this.backward = Float64Array.from(this.arcs.arc, (arc) => length(~arc));
    this.distance = new Float64Array(graph.nodeCount).fill(Infinity);
    this.heap = new NodeHeap(graph.nodeCount);
    [this.fromHub, this.toHub] = [this.onward, this.backward].map((lengths) => {
      this.search(this.hub(), -1, lengths, () => Infinity);
      return this.distance.slice();
    });
  }

  costOfMoving(arc: number, way: Way): number {
    const { graph, toHub, fromHub, onward } = this;
    const [tail, head] = [graph.tail[arc], graph.head[arc]];
    const [from, to] = way > 0 ? [head, tail] : [tail, head];
    const own = way * this.pair.price[arc];
    // If the arc itself could undo the move, the paths through the hub may have it do so.
    if (this.canMove(arc, -way)) return own + this.search(from, to, onward, () => Infinity, arc);
    const byHub = (node: number): number => toHub[from] + Math.min(fromHub[node], fromHub[to]);
    return own + Math.min(byHub(to), this.search(from, to, onward, byHub));
  }

  private canMove(arc: number, way: number): boolean {
    return this.pair.value[arc] !== (way > 0 ? this.pair.upper : this.pair.lower)[arc];
  }

  private hub(): number {
    const isFree = (arc: number): boolean => this.canMove(arc, 1) && this.canMove(arc, -1);
    const parts = components(subgraph(this.graph, indicesWhere(this.graph.tail.length, isFree)));
    const sizes = new Int32Array(parts.count);
    for (const part of parts.of) sizes[part]++;
    return parts.root[sizes.reduce((best, size, part) => (size > sizes[best] ? part : best), 0)];
  }

  /** Dijkstra's method, without one arc, and only to nodes that it reaches in less than `bound`. */
  private search(
    from: number,
    to: number,
    lengths: Float64Array,
    bound: (node: number) => number,
    without = NaN,
  ): number {
    const { distance, heap } = this;
    const { start, arc, other } = this.arcs;
    for (const node of this.reached) distance[node] = Infinity;
    const reached = (this.reached = [from]);
    // Nodes as near as the nearest need no place in the heap.
    const nearest = [from];
    distance[from] = 0;
    while (nearest.length + heap.size > 0) {
      const node = nearest.pop() ?? heap.pop();
      if (to >= 0 && distance[node] >= distance[to]) continue;
      for (let p = start[node]; p < start[node + 1]; p++) {
        const [next, further] = [other[p], distance[node] + lengths[p]];
        if (further >= distance[next] || arc[p] === without || ~arc[p] === without) continue;
        if (further >= bound(next) || (to >= 0 && further >= distance[to])) continue;
        if (distance[next] === Infinity) reached.push(next);
        distance[next] = further;
        if (lengths[p] === 0) nearest.push(next);
        else heap.raise(next, -further);
      }
    }
    return distance[to];
  }
}
