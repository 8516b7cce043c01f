import type { SpanningForest } from '../graph/spanning-forest.ts';

type Forest = Pick<SpanningForest, 'order' | 'parent'>;

/** Nodes that are still to be placed, each after its parent, and the box that they will fill. */
interface Piece {
  readonly nodes: Int32Array;
  readonly corner: readonly [number, number];
  readonly size: readonly [number, number];
}

const ASPECT = 2;

/**
 * Fills a rectangle evenly with a forest, so that most of its arcs are short: cuts the arc that
 * best halves a piece, and gives each half the side of the box that its other arcs lead to.
 */
export function treeMapLayout(forest: Forest, mostInOnePlace = 1): Float64Array {
  const positions = new Float64Array(2 * forest.parent.length);
  const halver = new Halver(forest);
  const cutNeighbours = Array.from(forest.parent, (): number[] => []);
  const pull = (nodes: Int32Array, axis: number, middle: number): number => {
    let sum = 0;
    for (const node of nodes)
      for (const other of cutNeighbours[node])
        sum += Math.sign(positions[2 * other + axis] - middle);
    return sum;
  };
  const pieces: Piece[] = [{ nodes: forest.order, corner: [0, 0], size: [ASPECT, 1] }];
  centre(pieces[0], positions);
  for (const { nodes, corner, size } of pieces) {
    if (nodes.length <= mostInOnePlace) continue;
    const halves = halver.halve(nodes, (node, parent) => {
      cutNeighbours[node].push(parent);
      cutNeighbours[parent].push(node);
    });
    const axis = size[0] >= size[1] ? 0 : 1;
    const middle = positions[2 * nodes[0] + axis];
    if (pull(halves[0], axis, middle) > pull(halves[1], axis, middle)) halves.reverse();
    let edge = corner[axis];
    for (const half of halves) {
      const length = (size[axis] * half.length) / nodes.length;
      const piece: Piece = axis
        ? { nodes: half, corner: [corner[0], edge], size: [size[0], length] }
        : { nodes: half, corner: [edge, corner[1]], size: [length, size[1]] };
      centre(piece, positions);
      pieces.push(piece);
      edge += length;
    }
  }
  return positions;
}

function centre({ nodes, corner, size }: Piece, positions: Float64Array): void {
  for (const node of nodes) {
    positions[2 * node] = corner[0] + size[0] / 2;
    positions[2 * node + 1] = corner[1] + size[1] / 2;
  }
}

/** Splits pieces of a forest in two, at as few arcs as it can. */
class Halver {
  /** −1 once the arc to the parent has been cut. */
  private readonly parent: Int32Array;
  private readonly size: Int32Array;
  private readonly taken: Uint8Array;

  constructor({ parent }: Forest) {
    this.parent = parent.slice();
    this.size = new Int32Array(parent.length);
    this.taken = new Uint8Array(parent.length);
  }

  halve(nodes: Int32Array, onCut: (node: number, parent: number) => void): Int32Array[] {
    const { parent, taken } = this;
    for (const node of nodes) taken[node] = 0;
    for (const top of this.subtreesMakingHalf(nodes)) {
      if (parent[top] >= 0) onCut(top, parent[top]);
      parent[top] = -1;
      taken[top] = 1;
    }
    for (const node of nodes) if (parent[node] >= 0) taken[node] = taken[parent[node]];
    return [nodes.filter((node) => taken[node]), nodes.filter((node) => !taken[node])];
  }

  /** Branches of the lowest node that holds more than two thirds, or else whole trees. */
  private subtreesMakingHalf(nodes: Int32Array): number[] {
    const { parent, size } = this;
    for (const node of nodes) size[node] = 1;
    for (const node of nodes.toReversed()) if (parent[node] >= 0) size[parent[node]] += size[node];
    const fork = nodes.findLast((node) => 3 * size[node] > 2 * nodes.length) ?? -1;
    const branches = nodes.filter((node) => parent[node] === fork);
    const tops: number[] = [];
    let total = 0;
    for (const branch of branches.sort((a, b) => size[b] - size[a])) {
      if (3 * total >= nodes.length) break;
      tops.push(branch);
      total += size[branch];
    }
    return tops;
  }
}
