import { addScaled } from '../../../linalg/vector.ts';
import type { FlowProblem } from '../flow-problem.ts';
import type { FlowPoint } from './point.ts';

export interface StepLengths {
  readonly primal: number;
  readonly dual: number;
  /** The primal step that would reach the boundary. */
  readonly primalLimit: number;
}

/** The right-hand side of (10): b − Ax − AΘρ, where ρ = μ/x − μ/s − c + Aᵀy. */
export function normalRhs(
  problem: FlowProblem,
  point: FlowPoint,
  theta: Float64Array,
  mu: number,
): Float64Array {
  const { tail, head } = problem;
  const rhs = problem.supply.slice();
  for (let a = 0; a < theta.length; a++) {
    const flow = point.x[a] + theta[a] * pull(point, mu, a);
    rhs[tail[a]] -= flow;
    rhs[head[a]] += flow;
  }
  return rhs;
}

/** (12): the rest of the direction, from the Δy that it holds. */
export function completeDirection(
  { tail, head }: FlowProblem,
  point: FlowPoint,
  theta: Float64Array,
  mu: number,
  direction: FlowPoint,
): void {
  const { x, s, z, w } = point;
  const dy = direction.y;
  for (let a = 0; a < theta.length; a++) {
    const dx = theta[a] * (dy[tail[a]] - dy[head[a]] + pull(point, mu, a));
    direction.x[a] = dx;
    direction.s[a] = -dx;
    direction.z[a] = (mu - z[a] * dx) / x[a] - z[a];
    direction.w[a] = (mu + w[a] * dx) / s[a] - w[a];
  }
}

/** (9): a share of the way to the boundary, and never past the Newton point. */
export function stepLengths(
  point: FlowPoint,
  direction: FlowPoint,
  stepFactor: number,
): StepLengths {
  const reach = (part: keyof FlowPoint): number => toBoundary(point[part], direction[part]);
  const primalLimit = Math.min(reach('x'), reach('s'));
  const dualLimit = Math.min(reach('z'), reach('w'));
  return {
    primal: Math.min(1, stepFactor * primalLimit),
    dual: Math.min(1, stepFactor * dualLimit),
    primalLimit,
  };
}

/** (8) */
export function advance(
  point: FlowPoint,
  direction: FlowPoint,
  { primal, dual }: StepLengths,
): void {
  for (const part of ['x', 's'] as const) addScaled(point[part], primal, direction[part]);
  for (const part of ['y', 'z', 'w'] as const) addScaled(point[part], dual, direction[part]);
}

/** ρ, with z − w for the reduced cost: they are equal, but only z − w keeps its digits near 0. */
function pull({ x, s, z, w }: FlowPoint, mu: number, a: number): number {
  return mu / x[a] - mu / s[a] - z[a] + w[a];
}

/** NaN if the direction holds one. */
function toBoundary(values: Float64Array, changes: Float64Array): number {
  let step = Infinity;
  for (let a = 0; a < values.length; a++) {
    if (!(changes[a] >= 0 || values[a] + step * changes[a] >= 0)) {
      step = Math.min(step, -values[a] / changes[a]);
    }
  }
  return step;
}
