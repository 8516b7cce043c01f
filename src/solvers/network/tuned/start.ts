import type { FlowProblem, PreparedNetwork } from '../flow-problem.ts';
import type { FlowPoint } from '../pdnet/point.ts';
import { centredPoint } from '../pdnet/start.ts';

/** The centred point for y = 0, at the mean of |c·u| where the paper takes a fifth of the largest. */
export function levelStart(problem: FlowProblem): FlowPoint {
  const { cost, capacity, nodeCount } = problem;
  let total = 0;
  for (let a = 0; a < cost.length; a++) total += Math.abs(cost[a]) * capacity[a];
  return centredPoint(problem, new Float64Array(nodeCount), total / cost.length || 1);
}

/**
 * An arc can carry no more than can reach its tail, or leave its head. Twice that is a capacity
 * that never binds, and is far less than an unlimited arc gets in a transport problem.
 */
export function withImpliedCapacities(prepared: PreparedNetwork): PreparedNetwork {
  const { tail, head, supply } = prepared;
  const capacity = prepared.capacity.slice();
  const canSend = supply.slice();
  const canTake = supply.map((value) => -value);
  for (let a = 0; a < capacity.length; a++) {
    canSend[head[a]] += capacity[a];
    canTake[tail[a]] += capacity[a];
  }
  for (let a = 0; a < capacity.length; a++) {
    const most = Math.max(0, Math.min(canSend[tail[a]], canTake[head[a]]));
    capacity[a] = Math.min(capacity[a], 2 * most + 1);
  }
  return { ...prepared, capacity };
}
