import { dot, norm } from '../../../linalg/vector.ts';
import { type FlowStanding, standingOf } from '../pdnet/point.ts';
import type { LiveArcs } from './live-arcs.ts';

/** A node's record, which lies in one cache line: its potential, and three sums over its arcs. */
const RECORD = 4;
const IMBALANCE = 1;
const DESCENT = 2;
const CENTRING = 3;

/**
 * All that an iteration needs to know of its point, from one pass over the arcs where PDNET makes
 * seven. μ is known only at the end, so the right-hand side of (10) is gathered in two parts.
 */
export class IterateSurvey {
  readonly rhs: Float64Array;
  dualResidual = 0;

  private readonly records: Float64Array;
  private readonly imbalance: Float64Array;
  private readonly totals = { cost: 0, gap: 0, capacityPrice: 0, dualSquares: 0 };

  constructor(private readonly live: LiveArcs) {
    this.rhs = new Float64Array(live.nodeCount);
    this.imbalance = new Float64Array(live.nodeCount);
    this.records = new Float64Array(RECORD * live.nodeCount);
  }

  /** Also brings `rhs`, `dualResidual` and the arcs' θ up to date. */
  measure(centring: number): FlowStanding {
    const { live, records, imbalance, totals } = this;
    const { supply, fixedCost, point } = live;
    this.clearRecords();
    this.visitArcs();
    for (let v = 0; v < supply.length; v++) imbalance[v] = records[RECORD * v + IMBALANCE];
    const standing = standingOf(point, centring, {
      primalObjective: fixedCost + totals.cost,
      dualObjective: fixedCost + dot(supply, point.y) - totals.capacityPrice,
      gap: totals.gap,
      infeasibility: norm(imbalance),
    });
    this.dualResidual = Math.sqrt(totals.dualSquares);
    this.combineRhs(standing.mu);
    return standing;
  }

  private clearRecords(): void {
    const { supply, point } = this.live;
    const records = this.records.fill(0);
    for (let v = 0; v < supply.length; v++) {
      records[RECORD * v] = point.y[v];
      records[RECORD * v + IMBALANCE] = supply[v];
    }
  }

  private visitArcs(): void {
    const { records, totals } = this;
    const { tail, head, cost, theta, point } = this.live;
    const { x, s, z, w } = point;
    totals.cost = totals.gap = totals.capacityPrice = totals.dualSquares = 0;
    for (let a = 0; a < theta.length; a++) {
      const from = RECORD * tail[a];
      const to = RECORD * head[a];
      const inverse = 1 / (z[a] * s[a] + w[a] * x[a]);
      const weight = x[a] * s[a] * inverse;
      const descent = weight * (w[a] - z[a]);
      const centring = (s[a] - x[a]) * inverse;
      const flow = x[a];
      totals.cost += cost[a] * flow;
      totals.gap += flow * z[a] + s[a] * w[a];
      totals.capacityPrice += (flow + s[a]) * w[a];
      totals.dualSquares += (records[from] - records[to] + z[a] - w[a] - cost[a]) ** 2;
      theta[a] = weight;
      records[from + IMBALANCE] -= flow;
      records[from + DESCENT] -= descent;
      records[from + CENTRING] -= centring;
      records[to + IMBALANCE] += flow;
      records[to + DESCENT] += descent;
      records[to + CENTRING] += centring;
    }
  }

  private combineRhs(mu: number): void {
    const { rhs, records, imbalance } = this;
    for (let v = 0; v < rhs.length; v++) {
      rhs[v] = imbalance[v] + records[RECORD * v + DESCENT] + mu * records[RECORD * v + CENTRING];
    }
  }
}
