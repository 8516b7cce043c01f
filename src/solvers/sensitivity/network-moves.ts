import { type Digraph, type Incidence, incidence } from '../../graph/digraph.ts';
import { NodeHeap } from '../../graph/node-heap.ts';
import type { MoveCosts } from './cone.ts';
import { FreeForest } from './free-forest.ts';
import type { OptimalPair, Way } from './optimum.ts';

interface PathSearch {
  /** By entry of the incidence lists. */
  readonly lengths: Float64Array;
  readonly isGoal: (node: number) => boolean;
  /** A node is of no interest unless it is reached in less than this. */
  readonly bound?: (node: number) => number;
  readonly without?: number;
}

/**
 * In a network, the cheapest way to move flow on an arc closes a cycle with a shortest path in the
 * residual network, whose lengths are the prices. That is far quicker than pivots.
 */
export class NetworkMoves implements MoveCosts {
  private readonly arcs: Incidence;
  private readonly forest: FreeForest;
  /** The price of going to an arc's other end, and of coming from it. */
  private readonly onward: Float64Array;
  private readonly backward: Float64Array;
  /** Most paths can go through the forest's hub, so that a search need only look for better. */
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
    this.forest = new FreeForest(graph, (arc) => this.canMove(arc, 1) && this.canMove(arc, -1));
    const length = (step: number): number => {
      const [arc, way] = step < 0 ? [~step, -1] : [step, 1];
      return this.canMove(arc, way) ? Math.abs(pair.price[arc]) : Infinity;
    };
    this.onward = Float64Array.from(this.arcs.arc, length);
    this.backward = Float64Array.from(this.arcs.arc, (step) => length(~step));
    this.distance = new Float64Array(graph.nodeCount).fill(Infinity);
    this.heap = new NodeHeap(graph.nodeCount);
    [this.fromHub, this.toHub] = [this.onward, this.backward].map((lengths) => {
      this.search(this.forest.hub, { lengths, isGoal: () => false });
      return this.distance.slice();
    });
  }

  costOfMoving(arc: number, way: Way): number {
    const { graph, forest, toHub, fromHub, onward, backward } = this;
    const ends = [graph.tail[arc], graph.head[arc]];
    const [from, to] = way > 0 ? ends.reverse() : ends;
    const [source, goal] = [forest.partAt(from, arc), forest.partAt(to, arc)];
    const own = way * this.pair.price[arc];
    if (goal.has(from)) return own;
    if (this.canMove(arc, -way)) {
      // Paths through the hub might undo the move on the arc itself. Search from its smaller side.
      const [start, lengths, { has }] =
        source.size <= goal.size ? [from, onward, goal] : [to, backward, source];
      return own + this.search(start, { lengths, isGoal: has, without: arc });
    }
    const bound = (node: number): number => toHub[from] + Math.min(fromHub[node], fromHub[to]);
    return (
      own + Math.min(bound(to), this.search(from, { lengths: onward, isGoal: goal.has, bound }))
    );
  }

  private canMove(arc: number, way: number): boolean {
    return this.pair.value[arc] !== (way > 0 ? this.pair.upper : this.pair.lower)[arc];
  }

  /** The distance to the nearest goal, by Dijkstra's method. */
  private search(from: number, { lengths, isGoal, bound, without }: PathSearch): number {
    const { distance, heap } = this;
    const { start, arc, other } = this.arcs;
    for (const node of this.reached) distance[node] = Infinity;
    const reached = (this.reached = [from]);
    // Nodes as near as the nearest need no place in the heap.
    const nearest = [from];
    let best = Infinity;
    distance[from] = 0;
    while (nearest.length + heap.size > 0) {
      const node = nearest.pop() ?? heap.pop();
      for (let p = start[node]; p < start[node + 1] && distance[node] < best; p++) {
        const next = other[p];
        const further = distance[node] + lengths[p];
        if (further >= best || further >= distance[next]) continue;
        if (arc[p] === without || ~arc[p] === without || (bound && further >= bound(next)))
          continue;
        if (distance[next] === Infinity) reached.push(next);
        distance[next] = further;
        if (isGoal(next)) best = further;
        else if (lengths[p] === 0) nearest.push(next);
        else heap.raise(next, -further);
      }
    }
    return best;
  }
}
