import { subtractOutflow } from '../../../graph/digraph.ts';
import { dot, norm } from '../../../linalg/vector.ts';
import { type FlowPoint, scalingWeights, zeroPoint } from '../../network/pdnet/point.ts';
import { chosenStart, paperStart } from '../../network/pdnet/start.ts';
import { type AchievementProblem, pricedCost } from '../achievement-problem.ts';

/**
 * An iterate, or a direction. It keeps x + s = u, Aᵀy − Cᵀv + z − w = ĉ and Σv + z_α = 1.
 * The border has the form of a point without upper bounds: its x is (r, α) and its z is (v, z_α).
 */
export interface BorderedIterate {
  readonly arcs: FlowPoint;
  readonly border: FlowPoint;
}

export interface BorderedStanding {
  readonly primalObjective: number;
  readonly dualObjective: number;
  /** ϖ = xᵀz + sᵀw + rᵀv + α z_α, over this many pairs. */
  readonly gap: number;
  readonly pairs: number;
  readonly relativeGap: number;
  /** The next step's target. */
  readonly mu: number;
  /** (b − Ax, π − Cx + α − r), and its length. */
  readonly residual: Float64Array;
  readonly infeasibility: number;
  /** As in (35): the nodes' part beside the capacities, and the objectives' beside their values. */
  readonly relativeResidual: number;
}

export function zeroIterate(problem: AchievementProblem): BorderedIterate {
  const size = problem.costs.length + 1;
  const none = new Float64Array(0);
  return {
    arcs: zeroPoint(problem),
    border: { x: new Float64Array(size), z: new Float64Array(size), s: none, w: none, y: none },
  };
}

/** §4.1: equal multipliers v and z_α = ½, then PDNET's start for ĉ + Cᵀv. */
export function firstIterate(problem: AchievementProblem, flows?: Float64Array): BorderedIterate {
  const { costs, target } = problem;
  const p = costs.length;
  const { border } = zeroIterate(problem);
  border.z.fill(1 / (2 * p)).fill(1 / 2, p);

  const priced = { ...problem, cost: pricedCost(problem, border.z) };
  const arcs = chosenStart(priced, flows) ?? paperStart(priced);
  const excess = costs.map((cost, q) => dot(cost, arcs.x) - target[q]);
  const alpha = excess.reduce((total, value) => total + Math.abs(value), 1);
  border.x.set(excess.map((value) => Math.max(alpha - value, 1)));
  border.x[p] = alpha;
  return { arcs, border };
}

export function measure(
  problem: AchievementProblem,
  iterate: BorderedIterate,
  centring: number,
): BorderedStanding {
  const { supply, capacity, cost, costs, target } = problem;
  const { x, s, y, z, w } = iterate.arcs;
  const { x: slack, z: price } = iterate.border;
  const alpha = slack[costs.length];
  const residual = new Float64Array(supply.length + costs.length);
  residual.set(supply);
  subtractOutflow(problem, x, residual);
  const misses = costs.map((row, q) => target[q] - dot(row, x) + alpha - slack[q]);
  residual.set(misses, supply.length);
  const gap = dot(x, z) + dot(s, w) + dot(slack, price);
  const pairs = 2 * x.length + slack.length;
  const primalObjective = alpha + dot(cost, x);
  return {
    primalObjective,
    dualObjective: dot(supply, y) - dot(target, price) - dot(capacity, w),
    gap,
    pairs,
    relativeGap: gap / (1 + alpha + Math.abs(primalObjective - alpha)),
    mu: (centring * gap) / pairs,
    residual,
    infeasibility: norm(residual),
    relativeResidual:
      norm(residual.subarray(0, supply.length)) / (1 + norm(capacity)) +
      Math.hypot(...misses) / (1 + alpha + norm(target)),
  };
}

/** The weight of each column of the normal equations: Θ, then r/v, then α/z_α. */
export function columnWeights({ arcs, border }: BorderedIterate, weights: Float64Array): void {
  scalingWeights(arcs, weights.subarray(0, arcs.x.length));
  weights.set(
    border.x.map((value, k) => value / border.z[k]),
    arcs.x.length,
  );
}
