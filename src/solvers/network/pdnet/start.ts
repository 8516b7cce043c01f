import { maxAbs } from '../../../linalg/vector.ts';
import type { FlowProblem, PreparedNetwork } from '../flow-problem.ts';
import { flowUnit } from '../user-units.ts';
import { type FlowPoint, zeroPoint } from './point.ts';

const START_SHARE = 0.2;

/** §3.3: potentials in proportion to the supplies, and every product x·z and s·w equal. */
export function paperStart(problem: FlowProblem): FlowPoint {
  const { supply, cost } = problem;
  const scale = maxAbs(supply) > 0 ? maxAbs(cost) / maxAbs(supply) : 0;
  const guess = supply.map((b) => scale * b);
  const y = startingMu(problem, guess) > 0 ? guess : guess.fill(0);
  return centredPoint(problem, y, startingMu(problem, y) || 1);
}

/** The one point with these potentials at which x·z = s·w = μ on every arc (17–20). */
export function centredPoint(problem: FlowProblem, y: Float64Array, mu: number): FlowPoint {
  const { tail, head, cost, capacity } = problem;
  const point = zeroPoint(problem);
  point.y.set(y);
  for (let a = 0; a < cost.length; a++) {
    centreArc(point, a, capacity[a], cost[a] - y[tail[a]] + y[head[a]], mu);
  }
  return point;
}

export function centreArc(
  { x, s, z, w }: FlowPoint,
  a: number,
  capacity: number,
  reducedCost: number,
  mu: number,
): void {
  const k = (reducedCost * capacity) / mu;
  // The paper's v, in a form that does not cancel.
  const nearer = (2 * capacity) / (2 + Math.abs(k) + Math.sqrt(4 + k * k));
  x[a] = k >= 0 ? nearer : capacity - nearer;
  s[a] = k >= 0 ? capacity - nearer : nearer;
  z[a] = mu / x[a];
  w[a] = mu / s[a];
}

/** A dual feasible point with the user's flows; null unless they are strictly inside the bounds. */
export function chosenStart(
  prepared: PreparedNetwork,
  flows: Float64Array | undefined,
): FlowPoint | null {
  const { arcs, baseFlow, capacity, cost } = prepared;
  if (flows?.length !== baseFlow.length) return null;
  const point = zeroPoint(prepared);
  const { x, s, z, w } = point;
  const mu = startingMu(prepared, point.y) || 1;
  const unit = flowUnit(prepared);
  for (let a = 0; a < arcs.length; a++) {
    x[a] = (flows[arcs[a]] - baseFlow[arcs[a]]) / unit;
    s[a] = capacity[a] - x[a];
    if (!(x[a] > 0 && s[a] > 0)) return null;
    z[a] = Math.max(cost[a], 0) + (2 * mu) / capacity[a];
    w[a] = Math.max(-cost[a], 0) + (2 * mu) / capacity[a];
  }
  return point;
}

function startingMu({ tail, head, cost, capacity }: FlowProblem, y: Float64Array): number {
  return START_SHARE * maxAbs(cost.map((c, a) => (c - y[tail[a]] + y[head[a]]) * capacity[a]));
}
