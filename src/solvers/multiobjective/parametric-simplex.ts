import { type Incidence, incidence, pick } from '../../graph/digraph.ts';
import type { PreparedNetwork } from '../network/flow-problem.ts';
import type { Simplex } from '../network/simplex/simplex.ts';
import { CheapestTrade } from './cheapest-trade.ts';

/** Each unit sent round the cycle adds `loss` to the first cost, and takes `gain` off the second. */
export interface CycleMove {
  readonly cycle: readonly number[];
  readonly amount: number;
  readonly loss: number;
  readonly gain: number;
}

/**
 * From a basis that is optimal for the first cost to one that is optimal for the second. As t grows
 * in first + t · second, the arc to enter is the one that loses least for each unit that it gains.
 * Yields the pivots that move flow, whose ratios loss / gain never fall.
 */
export function* parametricPivots(
  prepared: PreparedNetwork,
  simplex: Simplex,
): Generator<CycleMove, void> {
  const { nodeCount, costs } = prepared;
  const { tree, state, lastPivot } = simplex;
  const [tail, head] = [pick(tree.place, prepared.tail), pick(tree.place, prepared.head)];
  const potential = new Float64Array(nodeCount + 1);
  tree.price(costs[1], 0, potential);
  const trades = new CheapestTrade(tail.length);
  for (let arc = 0; arc < tail.length; arc++) {
    const second = costs[1][arc] - (potential[tail[arc]] - potential[head[arc]]);
    trades.set(arc, state[arc] * simplex.reducedCost(arc), -state[arc] * second);
  }

  const cut = new Cut(incidence({ nodeCount, tail, head }), simplex);
  for (let arc = trades.best; arc >= 0; arc = trades.best) {
    const [loss, gain, direction] = [trades.loss[arc], trades.gain[arc], state[arc]];
    const cycle = simplex.cycle(arc);
    simplex.pivot(arc);
    const { moved, amount } = lastPivot;
    if (amount > 0) yield { cycle, amount, loss, gain };
    if (moved < 0) {
      trades.set(arc, -loss, -gain);
      continue;
    }
    // The moved subtree's potentials shift so that the entering arc costs nothing, and every arc
    // across the same cut changes by as much.
    const sign = moved === tail[arc] ? direction : -direction;
    cut.reprice(moved, sign * loss, sign * gain, trades);
    trades.set(arc, 0, 0);
  }
}

/** The arcs between a subtree and the other nodes, found from whichever side is smaller. */
class Cut {
  private readonly side: Int32Array;
  private readonly inSide: Uint8Array;

  constructor(
    private readonly incidence: Incidence,
    private readonly simplex: Simplex,
  ) {
    this.side = new Int32Array(simplex.tree.root);
    this.inSide = new Uint8Array(simplex.tree.root);
  }

  /** Takes these amounts off the loss and gain of sending flow out of the subtree. */
  reprice(top: number, loss: number, gain: number, trades: CheapestTrade): void {
    const { start, arc: arcAt, other } = this.incidence;
    const { side, inSide } = this;
    const { state, tree } = this.simplex;
    const small = 2 * tree.size[top] <= tree.root;
    const count = small
      ? this.mark(top, tree.size[top])
      : this.mark(tree.next[tree.last[top]], tree.root - tree.size[top]);
    for (let k = 0; k < count; k++) {
      for (let p = start[side[k]], end = start[side[k] + 1]; p < end; p++) {
        if (inSide[other[p]]) continue;
        const backwards = arcAt[p] >> 31;
        const arc = arcAt[p] ^ backwards;
        const outwards = state[arc] * (backwards | 1) * (small ? 1 : -1);
        trades.set(arc, trades.loss[arc] - outwards * loss, trades.gain[arc] - outwards * gain);
      }
    }
    for (let k = 0; k < count; k++) inSide[side[k]] = 0;
  }

  /** Marks `count` nodes along the thread, passing over the root. */
  private mark(first: number, count: number): number {
    const { next, root } = this.simplex.tree;
    for (let k = 0, node = first; k < count; node = next[node]) {
      if (node !== root) this.inSide[(this.side[k++] = node)] = 1;
    }
    return count;
  }
}
