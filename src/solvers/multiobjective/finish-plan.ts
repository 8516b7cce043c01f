import { indicesWhere, pick } from '../../graph/digraph.ts';
import { addScaled, dot } from '../../linalg/vector.ts';
import type { Network } from '../../model/network.ts';
import { checkAchievement } from '../../proofs/achievement.ts';
import { Simplex, type SimplexStart } from '../network/simplex/simplex.ts';
import { userFlows } from '../network/user-units.ts';
import { stopped, type FlowVerdict } from '../network/verdict.ts';
import { type AchievementProblem, pricedCost, pricedPotentials } from './achievement-problem.ts';
import { BestMixture } from './best-mixture.ts';

/** How far to go from the guessed multipliers towards the mixture's, in turn. */
const REACHES = [1e-7, 1e-5, 1e-3, 1e-1, 1];
/** A smaller share of a mixture comes from round-off in the reference point. */
const LEAST_SHARE = 1e-13;

export interface FinishedPlan {
  readonly flow: Float64Array;
  /** v, summing to 1. The simplex is at an optimum for their cost, and so is the flow. */
  readonly multipliers: readonly number[];
  readonly simplex: Simplex;
}

/** A vertex, by the few arcs on which it differs from the first. */
interface Difference {
  readonly arcs: Int32Array;
  readonly change: Float64Array;
}

/**
 * From multipliers and a basis that are nearly optimal to the optimum itself. A gap of 1e-8 cannot
 * tell an efficient plan from a weakly efficient one, since σ is so small; this can.
 *
 * It is column generation: mix the vertices found so far, and ask the network simplex for a vertex
 * that improves the mixture. Asking near the guess first keeps the pivots few.
 */
export function finishPlan(
  problem: AchievementProblem,
  guess: readonly number[],
  start?: SimplexStart,
): FinishedPlan {
  const { costs, target, sigma } = problem;
  const simplex = new Simplex({ ...problem, cost: pricedCost(problem, guess) }, start);
  simplex.run();
  const first = simplex.flows();
  const misses = costs.map((cost, q) => dot(cost, first) - target[q]);
  const mixture = new BestMixture(misses.map((miss) => Math.max(...misses) - miss));
  const vertices = [difference(first, first)];

  for (const reach of REACHES) {
    for (;;) {
      const multipliers = mixture.multipliers().map((v, q) => reach * v + (1 - reach) * guess[q]);
      simplex.setCost(pricedCost(problem, multipliers));
      simplex.run();
      const vertex = difference(simplex.flows(), first);
      const changes = costs.map((cost) => dot(pick(cost, vertex.arcs), vertex.change));
      const shared = sigma * changes.reduce((a, b) => a + b);
      if (!mixture.offer(changes.map((change) => change + shared))) break;
      vertices.push(vertex);
    }
  }
  const parts = mixture
    .shares()
    .map(({ plan, share }) => ({ share, flow: restore(first, vertices[plan]) }));
  return { flow: mix(parts, problem.capacity), multipliers: mixture.multipliers(), simplex };
}

/** The plan as an answer on the user's own network, if the independent check agrees. */
export function provePlan(
  network: Network,
  problem: AchievementProblem,
  { flow, multipliers, simplex }: FinishedPlan,
): FlowVerdict {
  const flows = userFlows(problem, flow);
  const potentials = pricedPotentials(problem, simplex.potentials());
  const question = { network, ...problem.goal, sigma: problem.sigma };
  const proof = checkAchievement(question, { flows, potentials, multipliers });
  if (!proof) return stopped('proof-failed');
  return {
    status: 'optimal',
    objective: proof.compromise.achievement,
    exactObjective: null,
    primal: flows,
    dual: potentials,
    ...proof,
    ...(!problem.exact && { notes: ['floating-point-data'] }),
  };
}

function difference(flow: Float64Array, first: Float64Array): Difference {
  const arcs = indicesWhere(flow.length, (arc) => flow[arc] !== first[arc]);
  return { arcs, change: Float64Array.from(arcs, (arc) => flow[arc] - first[arc]) };
}

function restore(first: Float64Array, { arcs, change }: Difference): Float64Array {
  const flow = first.slice();
  arcs.forEach((arc, k) => (flow[arc] += change[k]));
  return flow;
}

/** Flows on which all the parts agree stay whole. */
function mix(parts: { share: number; flow: Float64Array }[], capacity: Float64Array): Float64Array {
  const [main, ...others] = parts.toSorted((a, b) => b.share - a.share);
  const mixed = main.flow.slice();
  for (const { share, flow } of others) {
    if (share < LEAST_SHARE) continue;
    addScaled(
      mixed,
      share,
      flow.map((value, arc) => value - main.flow[arc]),
    );
  }
  return mixed.map((value, arc) => Math.min(Math.max(value, 0), capacity[arc]));
}
