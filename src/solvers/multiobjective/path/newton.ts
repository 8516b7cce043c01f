import { subtractOutflow } from '../../../graph/digraph.ts';
import { dot, sum } from '../../../linalg/vector.ts';
import * as pdnet from '../../network/pdnet/newton.ts';
import type { FlowPoint } from '../../network/pdnet/point.ts';
import type { AchievementProblem } from '../achievement-problem.ts';
import type { BorderedSolve } from './direction-finder.ts';
import type { BorderedIterate } from './iterate.ts';

/** (29), with x − χ as the flow that centring alone would give. */
export function normalRhs(
  problem: AchievementProblem,
  { arcs, border }: BorderedIterate,
  theta: Float64Array,
  mu: number,
): Float64Array {
  const { nodeCount, supply, costs, target } = problem;
  const centred = centredFlow(arcs, theta, mu);
  const rhs = new Float64Array(nodeCount + costs.length);
  rhs.set(supply);
  subtractOutflow(problem, centred, rhs);
  const zAlpha = border.z[costs.length];
  costs.forEach((cost, q) => {
    rhs[nodeCount + q] = target[q] - dot(cost, centred) + mu / zAlpha - mu / border.z[q];
  });
  return rhs;
}

/** Step 2d: the whole direction, from the solution (Δy, −Δv) of the normal equations. */
export function completeDirection(
  { nodeCount }: AchievementProblem,
  { arcs, border }: BorderedIterate,
  theta: Float64Array,
  mu: number,
  { solution, drops }: BorderedSolve,
  direction: BorderedIterate,
): void {
  direction.arcs.y.set(solution.subarray(0, nodeCount));
  directArcs(arcs, theta, mu, drops, direction.arcs);
  const minusDv = solution.subarray(nodeCount);
  direction.border.z.set([...minusDv.map((value) => -value), sum(minusDv)]);
  direction.border.z.forEach((dz, k) => {
    direction.border.x[k] = (mu - border.x[k] * dz) / border.z[k] - border.x[k];
  });
}

/** (31) */
export function stepLengths(
  iterate: BorderedIterate,
  direction: BorderedIterate,
  factor: number,
): pdnet.StepLengths {
  const arcs = pdnet.stepLengths(iterate.arcs, direction.arcs, factor);
  const border = pdnet.stepLengths(iterate.border, direction.border, factor);
  return {
    primal: Math.min(arcs.primal, border.primal),
    dual: Math.min(arcs.dual, border.dual),
    primalLimit: Math.min(arcs.primalLimit, border.primalLimit),
  };
}

/** (32) */
export function advance(
  iterate: BorderedIterate,
  direction: BorderedIterate,
  lengths: pdnet.StepLengths,
): void {
  pdnet.advance(iterate.arcs, direction.arcs, lengths);
  pdnet.advance(iterate.border, direction.border, lengths);
}

function centredFlow({ x, s, z, w }: FlowPoint, theta: Float64Array, mu: number): Float64Array {
  const centred = new Float64Array(x.length);
  for (let a = 0; a < x.length; a++) {
    centred[a] = x[a] + theta[a] * (mu / x[a] - mu / s[a] - z[a] + w[a]);
  }
  return centred;
}

function directArcs(
  { x, s, z, w }: FlowPoint,
  theta: Float64Array,
  mu: number,
  drops: Float64Array,
  change: FlowPoint,
): void {
  for (let a = 0; a < x.length; a++) {
    const dx = theta[a] * (drops[a] + (mu / x[a] - mu / s[a] - z[a] + w[a]));
    change.x[a] = dx;
    change.s[a] = -dx;
    change.z[a] = (mu - z[a] * dx) / x[a] - z[a];
    change.w[a] = (mu + w[a] * dx) / s[a] - w[a];
  }
}
