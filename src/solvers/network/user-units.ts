import { dot } from '../../linalg/vector.ts';
import { timesPowerOfTen } from '../../model/decimal.ts';
import { signOf } from '../../model/network.ts';
import type { PreparedNetwork } from './flow-problem.ts';
import { toInteger } from './scaling.ts';

// Throughout, k is an index into `prepared.objectives`.

/** One prepared unit of flow, in the user's units. */
export function flowUnit({ flowExponent }: PreparedNetwork): number {
  return timesPowerOfTen(1, -flowExponent);
}

export function costUnit({ costExponents }: PreparedNetwork, k = 0): number {
  return timesPowerOfTen(1, -costExponents[k]);
}

/** Flows by the user's arc. Integers give the double nearest to the exact decimal. */
export function userFlows(prepared: PreparedNetwork, flow: Float64Array): Float64Array {
  const { arcs, flowExponent, network } = prepared;
  const flows = prepared.baseFlow.slice();
  for (let a = 0; a < arcs.length; a++) {
    if (flow[a] === 0) continue;
    const arc = arcs[a];
    flows[arc] = timesPowerOfTen(toInteger(flows[arc], flowExponent) + flow[a], -flowExponent);
    // A capacity that was rounded up must not show in the answer.
    const rounded = flows[arc] > network.capacity[arc] && flow[a] <= prepared.capacity[a];
    if (rounded) flows[arc] = network.capacity[arc];
  }
  return flows;
}

export function userPotentials(prepared: PreparedNetwork, y: Float64Array, k = 0): Float64Array {
  const sign = objectiveSign(prepared, k);
  return y.map((value) => timesPowerOfTen(sign * value, -prepared.costExponents[k]) + 0);
}

/** The user's objective for a value of the prepared one. */
export function userObjective(prepared: PreparedNetwork, value: number, k = 0): number {
  const { network, objectives, baseFlow, flowExponent, costExponents } = prepared;
  const { cost } = network.objectives[objectives[k]];
  const scaled = timesPowerOfTen(value, -flowExponent - costExponents[k]);
  return dot(cost, baseFlow) + objectiveSign(prepared, k) * scaled;
}

/** values × factor by the user's arc, with 0 on the arcs that were set aside. */
export function byUserArc(
  prepared: PreparedNetwork,
  values: Float64Array,
  factor: number,
): Float64Array {
  const { arcs, baseFlow } = prepared;
  const spread = new Float64Array(baseFlow.length);
  for (let a = 0; a < arcs.length; a++) spread[arcs[a]] = values[a] * factor;
  return spread;
}

function objectiveSign({ network, objectives }: PreparedNetwork, k: number): number {
  return signOf(network.objectives[objectives[k]].sense);
}
