import { type Digraph, indicesWhere } from '../../../graph/digraph.ts';
import type { HeavyForest } from '../../../graph/heavy-forest.ts';
import { addScaled } from '../../../linalg/vector.ts';
import { ArcClass } from '../../../model/frame.ts';
import type { FlowProblem } from '../flow-problem.ts';
import { type FlowPoint, scalingWeight, zeroPoint } from '../pdnet/point.ts';
import { leansToUpper } from '../pdnet/primal-basic-rule.ts';
import { centreArc } from '../pdnet/start.ts';
import type { SimplexStart } from '../simplex/simplex.ts';

/** An arc has settled once it is within this share of its capacity from a bound… */
const NEAR_BOUND = 0.02;
/** …the last step took its room there down by more than that bound's price… */
/** …and its θ is below this share of the conductance of the tree's path beside it. */
const NEGLIGIBLE_STRETCH = 1e-3;
/** It comes back if its reduced cost falls to this share of what it was. */
const MARGIN = 0.3;
const WORTH_DROPPING = 0.2;
const SAMPLE_SIZE = 1000;

/**
 * The problem on the arcs that are still in play, and the iterate on it. The others are fixed at a
 * bound, and come back if their reduced costs shrink. Arrays are views of one allocation.
 */
export class LiveArcs implements Digraph {
  readonly nodeCount: number;
  readonly supply: Float64Array;
  tail: Int32Array;
  head: Int32Array;
  cost: Float64Array;
  point: FlowPoint;
  /** Room for the next point, and after a step the one before. It shares the potentials. */
  trial: FlowPoint;
  theta: Float64Array;
  /** Each live arc's number in the whole problem. */
  arcs: Int32Array;
  /** By arc of the whole problem: an `ArcClass`, where active means live. */
  readonly fixed: Uint8Array;
  /** By fixed arc: it comes back once its reduced cost is nearer to 0 than this. */
  private readonly margin: Float32Array;
  /** The potentials after a whole step. */
  private readonly reached: Float64Array;
  /** What the fixed flows cost. */
  fixedCost = 0;

  constructor(
    private readonly whole: FlowProblem,
    start: FlowPoint,
  ) {
    this.nodeCount = whole.nodeCount;
    this.supply = whole.supply.slice();
    this.tail = whole.tail.slice();
    this.head = whole.head.slice();
    this.cost = whole.cost.slice();
    this.point = start;
    this.trial = { ...zeroPoint(whole), y: start.y };
    this.theta = new Float64Array(whole.tail.length);
    this.arcs = indicesWhere(whole.tail.length, () => true);
    this.margin = new Float32Array(whole.tail.length);
    this.reached = new Float64Array(whole.nodeCount);
    this.fixed = new Uint8Array(whole.tail.length);
  }

  acceptTrial(): void {
    [this.point, this.trial] = [this.trial, this.point];
  }

  /** The iterate on every arc, the fixed ones at their bounds. */
  wholePoint(): FlowPoint {
    const { tail, head, cost, capacity } = this.whole;
    const point = zeroPoint(this.whole);
    const { x, s, y, z, w } = point;
    y.set(this.point.y);
    for (let a = 0; a < x.length; a++) {
      const reduced = cost[a] - y[tail[a]] + y[head[a]];
      if (this.fixed[a] === ArcClass.atUpper) {
        x[a] = capacity[a];
        w[a] = -reduced;
      } else {
        s[a] = capacity[a];
        z[a] = reduced;
      }
    }
    for (const part of ['x', 's', 'z', 'w'] as const) this.spread(this.point[part], point[part]);
    return point;
  }

  /** Copies values by live arc to their places by arc of the whole problem. */
  spread<Values extends Float64Array | Uint8Array>(values: Values, out: Values): Values {
    const { arcs } = this;
    for (let a = 0; a < arcs.length; a++) out[arcs[a]] = values[a];
    return out;
  }

  /** Numbers in the whole problem for these live arcs; −1 stays as it is. */
  wholeArcs(arcs: Int32Array): Int32Array {
    return arcs.map((arc) => (arc < 0 ? arc : this.arcs[arc]));
  }

  /** The forest as a basis, with every other arc at the bound that it leans to. */
  basis(forest: HeavyForest): SimplexStart {
    const { arcs, fixed, point } = this;
    const atUpper = new Uint8Array(fixed.length);
    for (let arc = 0; arc < fixed.length; arc++)
      if (fixed[arc] === ArcClass.atUpper) atUpper[arc] = 1;
    for (let a = 0; a < arcs.length; a++) if (leansToUpper(point, a)) atUpper[arcs[a]] = 1;
    return { treeArcs: this.wholeArcs(forest.parentArc), atUpper, potential: point.y };
  }

  /** Does nothing if a sample shows that too few arcs would go to repay the work. */
  dropSettled(forest: HeavyForest): void {
    const stride = Math.ceil(this.arcs.length / SAMPLE_SIZE) | 1;
    let settled = 0;
    for (let a = 0; a < this.arcs.length; a += stride) if (this.isSettled(a, forest)) settled++;
    if (settled * stride >= WORTH_DROPPING * this.arcs.length) this.resize(this.compact(forest));
  }

  /** Never an arc of the forest, so that no component falls apart. */
  private isSettled(a: number, forest: HeavyForest): boolean {
    const { point, trial: before } = this;
    const { x, s, z, w } = point;
    const isLeaving =
      w[a] > z[a]
        ? s[a] < NEAR_BOUND * x[a] && s[a] * before.w[a] < w[a] * before.s[a]
        : x[a] < NEAR_BOUND * s[a] && x[a] * before.z[a] < z[a] * before.x[a];
    if (!isLeaving || forest.has[a]) return false;
    return (
      scalingWeight(point, a) * forest.resistance(this.tail[a], this.head[a]) < NEGLIGIBLE_STRETCH
    );
  }

  /** Fixes the settled arcs, moves the others up, and returns how many those are. */
  private compact(forest: HeavyForest): number {
    const { tail, head, cost, arcs } = this;
    const { x, s, z, w } = this.point;
    let kept = 0;
    for (let a = 0; a < arcs.length; a++) {
      if (this.isSettled(a, forest)) {
        this.margin[arcs[a]] = MARGIN * Math.abs(z[a] - w[a]);
        this.setState(arcs[a], w[a] > z[a] ? ArcClass.atUpper : ArcClass.atLower);
        continue;
      }
      tail[kept] = tail[a];
      head[kept] = head[a];
      cost[kept] = cost[a];
      x[kept] = x[a];
      s[kept] = s[a];
      z[kept] = z[a];
      w[kept] = w[a];
      arcs[kept++] = arcs[a];
    }
    return kept;
  }

  /** Brings back the arcs whose reduced costs a step of `dy` would take past their margins. */
  recall(dy: Float64Array, mu: number): void {
    let count = this.arcs.length;
    if (count === this.fixed.length) return;
    this.resize(this.fixed.length);
    const { tail, head, cost } = this.whole;
    const { fixed, margin, reached } = this;
    reached.set(this.point.y);
    addScaled(reached, 1, dy);
    for (let arc = 0; arc < fixed.length; arc++) {
      if (fixed[arc] === ArcClass.active) continue;
      const side = fixed[arc] === ArcClass.atLower ? 1 : -1;
      const reduced = cost[arc] - reached[tail[arc]] + reached[head[arc]];
      if (side * reduced < margin[arc]) this.revive(arc, count++, mu);
    }
    this.resize(count);
  }

  /** Puts a fixed arc in place `a` among the live ones, on the central path. */
  private revive(arc: number, a: number, mu: number): void {
    const { tail, head, capacity, cost } = this.whole;
    const { point } = this;
    this.setState(arc, ArcClass.active);
    this.tail[a] = tail[arc];
    this.head[a] = head[arc];
    this.cost[a] = cost[arc];
    this.arcs[a] = arc;
    centreArc(point, a, capacity[arc], cost[arc] - point.y[tail[arc]] + point.y[head[arc]], mu);
    this.theta[a] = scalingWeight(point, a);
  }

  private setState(arc: number, state: ArcClass): void {
    const { tail, head, capacity, cost } = this.whole;
    const change =
      Number(state === ArcClass.atUpper) - Number(this.fixed[arc] === ArcClass.atUpper);
    this.fixed[arc] = state;
    if (change === 0) return;
    this.supply[tail[arc]] -= change * capacity[arc];
    this.supply[head[arc]] += change * capacity[arc];
    this.fixedCost += change * capacity[arc] * cost[arc];
  }

  private resize(count: number): void {
    const integers = ({ buffer }: Int32Array): Int32Array => new Int32Array(buffer, 0, count);
    const reals = ({ buffer }: Float64Array): Float64Array => new Float64Array(buffer, 0, count);
    [this.tail, this.head, this.arcs] = [this.tail, this.head, this.arcs].map(integers);
    [this.cost, this.theta] = [this.cost, this.theta].map(reals);
    [this.point, this.trial] = [this.point, this.trial].map(({ x, s, y, z, w }) => ({
      x: reals(x),
      s: reals(s),
      y,
      z: reals(z),
      w: reals(w),
    }));
  }
}
