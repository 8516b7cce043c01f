import { sum } from '../../linalg/vector.ts';
import type { Network } from '../../model/network.ts';
import { checkAchievementRay, recessionCone } from '../../proofs/achievement.ts';
import { LARGEST, type PreparedNetwork } from '../network/flow-problem.ts';
import { prepare } from '../network/prepare.ts';
import { userFlows } from '../network/user-units.ts';
import { noOptimum, stopped, type FlowVerdict } from '../network/verdict.ts';
import type { Aspiration } from '../solver.ts';
import { type WeightedReference, normalised } from './achievement.ts';
import { poseAchievement } from './achievement-problem.ts';
import { finishPlan, provePlan } from './finish-plan.ts';

const WIDENING = 30;
/** A dual residual up to this is round-off. */
const ROUND_OFF = 1e-13;

/**
 * An objective that can improve without end has no ideal value, so `verdict` stands for whatever
 * depends on one. Given numbers may still have a best compromise, since the cycle can harm another
 * objective. This returns the network with limits that such a compromise does not feel, or the
 * direction in which the achievement itself falls for ever.
 */
export function limitCycles(
  network: Network,
  { reference, weights: given }: Aspiration,
  sigma: number,
  verdict: FlowVerdict,
): PreparedNetwork | FlowVerdict {
  if (verdict.status !== 'unbounded' || typeof reference === 'string' || !given) return verdict;
  const weights = normalised(given);
  const question = { network, reference, weights, sigma };
  const origin = { reference: reference.map(() => 0), weights };
  const direction = compromiseWithin(recessionCone(network), 1, origin, sigma)?.flows;

  const enough = 1 + sum(network.supply.map(Math.abs)) + 2 * sum(network.lower.map(Math.abs));
  for (let limit = Math.ceil(enough); limit < LARGEST; limit *= WIDENING) {
    const found = compromiseWithin(network, limit, question, sigma);
    if (!found) break;
    const ray = direction && checkAchievementRay(question, found.flows, direction);
    if (ray) return noOptimum('unbounded', ray);
    if (found.proved) return found.prepared;
  }
  return stopped('proof-failed');
}

/** The best compromise with a limit on unlimited arcs, and whether it is also the best without. */
function compromiseWithin(
  network: Network,
  limit: number,
  goal: WeightedReference,
  sigma: number,
): { prepared: PreparedNetwork; flows: Float64Array; proved: boolean } | null {
  const capacity = network.capacity.map((own) => (own === Infinity ? limit : own));
  const prepared = prepare({ ...network, capacity }, [...network.objectives.keys()]);
  if ('status' in prepared) return null;
  const problem = poseAchievement(prepared, goal, sigma);
  if ('status' in problem) return null;
  const plan = finishPlan(problem, goal.weights);
  const flows = userFlows(prepared, plan.flow);
  const { accuracy } = provePlan(network, problem, plan);
  // A saving within the proof's tolerance may still be large, where only the limit holds it back.
  const heldBack = flows.some((flow, arc) => flow >= limit && network.capacity[arc] === Infinity);
  const proved = accuracy !== undefined && (!heldBack || accuracy.dualResidual <= ROUND_OFF);
  return { prepared, flows, proved };
}
