import { type Digraph, type Incidence, incidence } from './digraph.ts';

interface Routing {
  readonly flow: Float64Array;
  /** By node: the supply (or, if negative, the demand) that is left. */
  readonly excess: Float64Array;
  /** The sum of the supplies that are left. */
  readonly unrouted: number;
}

/** Sends as much as possible from the nodes with a supply to those with a demand (Dinic, 1970). */
export function routeSupplies(
  graph: Digraph,
  capacity: Float64Array,
  supply: Float64Array,
): Routing {
  const network = new ResidualNetwork(graph, capacity);
  const excess = supply.slice();
  for (let moved = true; moved;) {
    network.measureDistances(excess, -1);
    moved = network.sendBlockingFlow(excess);
  }
  const unrouted = excess.reduce((total, left) => total + Math.max(left, 0), 0);
  return { flow: network.flow, excess, unrouted };
}

/**
 * 1 by node for all that the supplies can reach (side 1), or all that can reach the demands
 * (side −1), through the room that `flow` leaves. For a maximum flow, that is one side of a minimum cut.
 */
export function strandedNodes(
  graph: Digraph,
  capacity: Float64Array,
  excess: Float64Array,
  side: 1 | -1,
  flow?: Float64Array,
): Uint8Array {
  const network = new ResidualNetwork(graph, capacity);
  if (flow) network.flow.set(flow);
  network.measureDistances(excess, side);
  return Uint8Array.from(network.distance, (distance) => (distance === UNREACHED ? 0 : 1));
}

const UNREACHED = -2;

/** An edge is an arc's number to go along it, or its complement to go against it. */
class ResidualNetwork {
  readonly flow: Float64Array;
  readonly distance: Int32Array;
  private readonly incidence: Incidence;
  private readonly queue: Int32Array;
  /** By node: the first of its entries that may still lead to a demand. */
  private readonly current: Int32Array;

  constructor(
    graph: Digraph,
    private readonly capacity: Float64Array,
  ) {
    this.flow = new Float64Array(capacity.length);
    this.incidence = incidence(graph);
    this.distance = new Int32Array(graph.nodeCount);
    this.queue = new Int32Array(graph.nodeCount);
    this.current = new Int32Array(graph.nodeCount + 1);
  }

  /** Breadth first: from the supplies (side 1), or backwards from the demands (side −1). */
  measureDistances(excess: Float64Array, side: 1 | -1): void {
    const { start, arc, other } = this.incidence;
    const { distance, queue } = this;
    let size = 0;
    for (let v = 0; v < excess.length; v++) {
      distance[v] = side * excess[v] > 0 ? 0 : UNREACHED;
      if (distance[v] === 0) queue[size++] = v;
    }
    for (let k = 0; k < size; k++) {
      const v = queue[k];
      for (let p = start[v], end = start[v + 1]; p < end; p++) {
        if (distance[other[p]] !== UNREACHED) continue;
        if (!(this.room(side > 0 ? arc[p] : ~arc[p]) > 0)) continue;
        distance[other[p]] = distance[v] + 1;
        queue[size++] = other[p];
      }
    }
  }

  /** Fills every path on which the distance to a demand falls by one an arc. */
  sendBlockingFlow(excess: Float64Array): boolean {
    this.current.set(this.incidence.start);
    let moved = false;
    for (let source = 0; source < excess.length; source++) {
      while (excess[source] > 0 && this.distance[source] > 0) {
        if (this.augment(source, excess)) moved = true;
      }
    }
    return moved;
  }

  /** Finds one path, depth first, and fills it. Dead ends are closed for the rest of the phase. */
  private augment(source: number, excess: Float64Array): boolean {
    const { arc, other } = this.incidence;
    const { queue: path, current } = this;
    let length = 0;
    let v = source;
    while (!(excess[v] < 0)) {
      if (this.advance(v)) {
        path[length++] = v;
        v = other[current[v]];
      } else {
        this.distance[v] = UNREACHED;
        if (length === 0) return false;
        v = path[--length];
      }
    }
    let amount = Math.min(excess[source], -excess[v]);
    for (let k = 0; k < length; k++) amount = Math.min(amount, this.room(arc[current[path[k]]]));
    for (let k = 0; k < length; k++) this.push(arc[current[path[k]]], amount);
    excess[source] -= amount;
    excess[v] += amount;
    return true;
  }

  private advance(v: number): boolean {
    const { start, arc, other } = this.incidence;
    const nearer = this.distance[v] - 1;
    for (let p = this.current[v], end = start[v + 1]; p < end; p++) {
      if (this.distance[other[p]] !== nearer || !(this.room(arc[p]) > 0)) continue;
      this.current[v] = p;
      return true;
    }
    return false;
  }

  private room(edge: number): number {
    return edge >= 0 ? this.capacity[edge] - this.flow[edge] : this.flow[~edge];
  }

  private push(edge: number, amount: number): void {
    if (edge >= 0) this.flow[edge] += amount;
    else this.flow[~edge] -= amount;
  }
}
