import { subtractOutflow } from '../../../graph/digraph.ts';
import { dot, norm } from '../../../linalg/vector.ts';
import type { FlowProblem } from '../flow-problem.ts';

/**
 * An iterate of Portugal et al. (2008), or a direction. It keeps x + s = u and Aᵀy + z − w = c
 * throughout, with x, s, z, w > 0; Ax = b holds only in the limit.
 */
export interface FlowPoint {
  /** Flow, and the room left below the capacity u. */
  readonly x: Float64Array;
  readonly s: Float64Array;
  /** Potentials. */
  readonly y: Float64Array;
  /** The prices of the bounds x ≥ 0 and x ≤ u. */
  readonly z: Float64Array;
  readonly w: Float64Array;
}

/** How far a point is from optimal, in the flow problem's units. */
export interface FlowStanding {
  readonly primalObjective: number;
  readonly dualObjective: number;
  /** xᵀz + sᵀw */
  readonly gap: number;
  readonly relativeGap: number;
  /** The next step's target (7). */
  readonly mu: number;
  /** ‖b − Ax‖ */
  readonly infeasibility: number;
}

export function zeroPoint({ nodeCount, tail }: FlowProblem): FlowPoint {
  const byArc = (): Float64Array => new Float64Array(tail.length);
  return { x: byArc(), s: byArc(), y: new Float64Array(nodeCount), z: byArc(), w: byArc() };
}

export function measure(problem: FlowProblem, point: FlowPoint, centring: number): FlowStanding {
  const { x, s, y, z, w } = point;
  const imbalance = problem.supply.slice();
  subtractOutflow(problem, x, imbalance);
  return standingOf(point, centring, {
    primalObjective: dot(problem.cost, x),
    dualObjective: dot(problem.supply, y) - dot(problem.capacity, w),
    gap: dot(x, z) + dot(s, w),
    infeasibility: norm(imbalance),
  });
}

export function standingOf(
  { x }: FlowPoint,
  centring: number,
  sums: Omit<FlowStanding, 'relativeGap' | 'mu'>,
): FlowStanding {
  return {
    ...sums,
    relativeGap: sums.gap / (1 + Math.abs(sums.primalObjective)),
    mu: (centring * sums.gap) / Math.max(2 * x.length, 1),
  };
}

/** ‖Aᵀy + z − w − c‖, which only round-off keeps from 0. */
export function dualResidual({ tail, head, cost }: FlowProblem, { y, z, w }: FlowPoint): number {
  let total = 0;
  for (let a = 0; a < cost.length; a++) {
    const residual = y[tail[a]] - y[head[a]] + z[a] - w[a] - cost[a];
    total += residual * residual;
  }
  return Math.sqrt(total);
}

/** Θ = (Z X⁻¹ + W S⁻¹)⁻¹, equation (11): large on arcs well inside their bounds. */
export function scalingWeight({ x, s, z, w }: FlowPoint, a: number): number {
  return (x[a] * s[a]) / (z[a] * s[a] + w[a] * x[a]);
}

export function scalingWeights(point: FlowPoint, theta: Float64Array): void {
  for (let a = 0; a < theta.length; a++) theta[a] = scalingWeight(point, a);
}
