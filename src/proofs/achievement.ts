import { dot, maxAbs } from '../linalg/vector.ts';
import { type Network, signOf } from '../model/network.ts';
import type { Accuracy, Compromise, RayCertificate } from '../model/solution.ts';
import { ratio } from './linear-optimum.ts';

const TOLERANCE = 1e-8;
/** A reduced cost below this share of the potentials is their round-off. */
const ROUND_OFF = 1e-12;

/** Minimise max dq + σ Σ dq, where dq is objective q's weighted shortfall from the reference. */
interface AchievementQuestion {
  readonly network: Network;
  readonly reference: readonly number[];
  readonly weights: readonly number[];
  readonly sigma: number;
}

interface AchievementClaim {
  readonly flows: Float64Array;
  readonly potentials: Float64Array;
  /** By objective: not negative, and summing to 1. */
  readonly multipliers: readonly number[];
}

/**
 * For any flow, max dq ≥ Σ vq dq, so its achievement is at least Σ (vq + σ) dq. The claimed flow is
 * therefore optimal if it minimises that sum, as the potentials must show, and if vq is 0 wherever
 * dq is not the largest. Every price (vq + σ)·weight is positive, so the flow is also efficient.
 */
export function checkAchievement(
  question: AchievementQuestion,
  claim: AchievementClaim,
): { compromise: Compromise; accuracy: Accuracy } | null {
  const { network, reference, weights, sigma } = question;
  const { flows, multipliers } = claim;
  const convex = multipliers.every((v) => v >= 0) && Math.abs(total(multipliers) - 1) <= ROUND_OFF;
  if (!convex) return null;

  const prices = weights.map((weight, q) => (multipliers[q] + sigma) * weight);
  const objectives = network.objectives.map(({ cost }) => dot(cost, flows));
  const misses = weighted(
    question,
    objectives.map((value, q) => value - reference[q]),
  );
  const largest = Math.max(...misses);
  const { gap, turnover, dualResidual } = slackness(network, prices, claim);
  const wasted = total(multipliers.map((v, q) => v * (largest - misses[q])));
  const size = turnover + total(prices.map((price, q) => price * Math.abs(reference[q])));
  const errors = {
    primalResidual: infeasibility(network, flows),
    dualResidual,
    gap: ratio(gap + wasted, size),
  };
  if (!Object.values(errors).every((error) => error <= TOLERANCE)) return null;
  const achievement = largest + sigma * total(misses);
  return {
    compromise: { achievement, objectives, reference, weights, prices },
    accuracy: { ...errors, tolerance: TOLERANCE },
  };
}

/** A feasible flow, and a circulation on unlimited arcs that lowers the achievement without end. */
export function checkAchievementRay(
  question: AchievementQuestion,
  point: Float64Array,
  direction: Float64Array,
): RayCertificate | null {
  const { network, sigma } = question;
  const slopes = weighted(
    question,
    network.objectives.map(({ cost }) => dot(cost, direction)),
  );
  const costPerUnit = Math.max(...slopes) + sigma * total(slopes);
  const proved =
    infeasibility(network, point) <= TOLERANCE &&
    infeasibility(recessionCone(network), direction) <= ROUND_OFF &&
    costPerUnit < -ROUND_OFF * total(slopes.map(Math.abs));
  return proved ? { kind: 'ray', point, direction, costPerUnit } : null;
}

/** The directions in which a flow can move for ever. */
export function recessionCone(network: Network): Network {
  return {
    ...network,
    supply: new Float64Array(network.nodeCount),
    lower: new Float64Array(network.lower.length),
    capacity: network.capacity.map((limit) => (limit === Infinity ? limit : 0)),
  };
}

function weighted({ network, weights }: AchievementQuestion, values: readonly number[]): number[] {
  return values.map((value, q) => signOf(network.objectives[q].sense) * weights[q] * value);
}

/** What the arcs could still save at these prices, and the size of the sum that is minimised. */
function slackness(
  { tail, head, lower, capacity, objectives }: Network,
  prices: readonly number[],
  { flows, potentials }: AchievementClaim,
): { gap: number; turnover: number; dualResidual: number } {
  const [mostFlow, mostPotential] = [maxAbs(flows), maxAbs(potentials)];
  const signed = prices.map((price, q) => signOf(objectives[q].sense) * price);
  let [gap, turnover, dualResidual] = [0, 0, 0];
  for (let arc = 0; arc < flows.length; arc++) {
    let reduced = potentials[head[arc]] - potentials[tail[arc]];
    let size = 0;
    for (let q = 0; q < signed.length; q++) {
      reduced += signed[q] * objectives[q].cost[arc];
      size += Math.abs(signed[q] * objectives[q].cost[arc]);
    }
    turnover += size * Math.abs(flows[arc]);
    const room = reduced > 0 ? flows[arc] - lower[arc] : capacity[arc] - flows[arc];
    if (room === 0) continue;
    // A bound far beyond every flow counts as none: its arc has a dual residual, not a gap.
    const relative = ratio(Math.abs(reduced), size + mostPotential);
    if (relative > ROUND_OFF && room <= 2 * mostFlow) gap += Math.abs(reduced * room);
    else dualResidual = Math.max(dualResidual, relative);
  }
  return { gap, turnover, dualResidual };
}

/** The worst breach of a bound or of a node's balance, relative to the flows. */
function infeasibility(network: Network, flows: Float64Array): number {
  const { tail, head, lower, capacity, supply } = network;
  const balance = supply.slice();
  let breach = 0;
  for (let arc = 0; arc < flows.length; arc++) {
    balance[tail[arc]] -= flows[arc];
    balance[head[arc]] += flows[arc];
    breach = Math.max(breach, lower[arc] - flows[arc], flows[arc] - capacity[arc]);
  }
  return ratio(Math.max(breach, maxAbs(balance)), Math.max(maxAbs(flows), maxAbs(supply)));
}

function total(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}
