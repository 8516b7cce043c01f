import {
  type Digraph,
  type Incidence,
  incidence,
  indicesWhere,
  subgraph,
} from '../../graph/digraph.ts';
import type { Reaches } from './face.ts';
import type { OptimalPair, Way } from './optimum.ts';

/** Less than this share of an arc's flow is round-off, and no room. */
const NOISE = 1e-13;

/**
 * In a network, an arc's flow can move by as much as can get round it on arcs that have no price:
 * a maximum flow, found by shortest augmenting paths (Edmonds and Karp, 1972).
 */
export class NetworkReaches implements Reaches {
  private readonly tied: Incidence;
  private readonly flow: Float64Array;
  /** By node: the search that last reached it, and by which arc (or its complement, backwards). */
  private readonly seen: Int32Array;
  private readonly via: Int32Array;
  private readonly queue: Int32Array;
  private searches = 0;

  constructor(
    private readonly graph: Digraph,
    private readonly pair: OptimalPair,
  ) {
    const arcs = indicesWhere(graph.tail.length, (arc) => pair.price[arc] === 0);
    const tied = incidence(subgraph(graph, arcs));
    this.tied = { ...tied, arc: tied.arc.map((k) => (k < 0 ? ~arcs[~k] : arcs[k])) };
    this.flow = pair.value.slice();
    [this.seen, this.via, this.queue] = [0, 1, 2].map(() => new Int32Array(graph.nodeCount));
  }

  reach(k: number, way: Way, limit: number): number {
    const { tail, head } = this.graph;
    const { flow, via, pair } = this;
    let end = pair.value[k];
    // The supplies sum to 0, so one of them cannot change alone.
    if (k >= tail.length) return end;
    const [from, to] = way > 0 ? [head[k], tail[k]] : [tail[k], head[k]];
    const used: number[] = [];
    while (end !== limit && this.findPath(from, to, k)) {
      const path: number[] = [];
      for (
        let node = to;
        node !== from;
        node = via[node] < 0 ? head[~via[node]] : tail[via[node]]
      ) {
        path.push(via[node]);
      }
      const wanted = way * (limit - end);
      const amount = path.reduce((least, step) => Math.min(least, this.room(step)), wanted);
      end = amount === wanted ? limit : end + way * amount;
      for (const step of path) {
        used.push(step < 0 ? ~step : step);
        flow[step < 0 ? ~step : step] += step < 0 ? -amount : amount;
      }
    }
    for (const arc of used) flow[arc] = pair.value[arc];
    return end;
  }

  private room(step: number): number {
    const { flow, pair } = this;
    const room = step < 0 ? flow[~step] - pair.lower[~step] : pair.upper[step] - flow[step];
    return room > NOISE * Math.abs(flow[step < 0 ? ~step : step]) ? room : 0;
  }

  private findPath(from: number, to: number, without: number): boolean {
    const { seen, via, queue } = this;
    const { start, arc, other } = this.tied;
    const search = (seen[from] = ++this.searches);
    queue[0] = from;
    for (let front = 0, back = 1; front < back && seen[to] !== search; front++) {
      for (let p = start[queue[front]]; p < start[queue[front] + 1]; p++) {
        if (seen[other[p]] === search || arc[p] === without || ~arc[p] === without) continue;
        if (this.room(arc[p]) === 0) continue;
        seen[other[p]] = search;
        via[other[p]] = arc[p];
        queue[back++] = other[p];
      }
    }
    return seen[to] === search;
  }
}
