import { subtractOutflow } from '../../../graph/digraph.ts';
import type { SpanningForest } from '../../../graph/spanning-forest.ts';
import type { FlowOptimum, FlowProblem } from '../flow-problem.ts';
import { projectOntoFace, withExactPotentials } from './dual-face.ts';
import type { FlowPoint } from './point.ts';

export interface BasicTrial {
  readonly flow: Float64Array;
  /** How much more the flow costs than the dual bound; null if it breaks a bound. */
  readonly gap: number | null;
  readonly optimum: FlowOptimum | null;
}

/** §3.2: tries the maximum spanning tree as an optimal basis. */
export function tryPrimalBasic(
  problem: FlowProblem,
  point: FlowPoint,
  forest: SpanningForest,
): BasicTrial {
  const { capacity } = problem;
  const flow = basicFlow(problem, point, forest);
  const breaksBounds = (arc: number): boolean => flow[arc] < 0 || flow[arc] > capacity[arc];
  if (forest.parentArc.some((arc) => arc >= 0 && breaksBounds(arc))) {
    return { flow, gap: null, optimum: null };
  }
  const isInside = (arc: number): boolean => flow[arc] > 0 && flow[arc] < capacity[arc];
  const { potential, reducedCost } = projectOntoFace(problem, forest, isInside, point.y);
  const gap = reducedCost.reduce(
    (total, delta, a) => total + delta * (delta > 0 ? flow[a] : flow[a] - capacity[a]),
    0,
  );
  // Integer flows differ in cost by at least 1.
  return { flow, gap, optimum: gap < 1 ? withExactPotentials(problem, flow, potential) : null };
}

/** Whether an arc is heading for its capacity rather than for 0: x/z > s/w. */
export function leansToUpper({ x, s, z, w }: FlowPoint, arc: number): boolean {
  return x[arc] * w[arc] > s[arc] * z[arc];
}

/** Each arc off the tree goes to the bound that it leans to; the tree balances the nodes. */
function basicFlow(problem: FlowProblem, point: FlowPoint, forest: SpanningForest): Float64Array {
  const { order, parent, parentArc } = forest;
  const flow = problem.capacity.slice();
  for (let a = 0; a < flow.length; a++) if (!leansToUpper(point, a)) flow[a] = 0;
  for (const arc of parentArc) if (arc >= 0) flow[arc] = 0;
  const excess = problem.supply.slice();
  subtractOutflow(problem, flow, excess);
  for (let k = order.length - 1; k >= 0; k--) {
    const v = order[k];
    if (parent[v] < 0) continue;
    flow[parentArc[v]] = problem.tail[parentArc[v]] === v ? excess[v] : 0 - excess[v];
    excess[parent[v]] += excess[v];
  }
  return flow;
}
