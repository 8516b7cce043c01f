import { indicesWhere, pick } from '../../graph/digraph.ts';
import { nearestDouble, toDecimals } from '../../model/decimal.ts';
import { signOf } from '../../model/network.ts';
import type { PreparedNetwork } from '../network/flow-problem.ts';

/** cost·flow for integers, whose total may be too large for a double. */
export function exactTotal(cost: Float64Array, flow: Float64Array): bigint {
  let total = 0n;
  for (let arc = 0; arc < flow.length; arc++) {
    if (flow[arc] !== 0) total += BigInt(cost[arc]) * BigInt(flow[arc]);
  }
  return total;
}

/** cost·flow for decimals, rounded only at the end: three tenths are 0.3. */
export function decimalTotal(cost: Float64Array, flow: Float64Array): number {
  const { digits, places } = decimalProduct(cost, flow);
  return nearestDouble(digits, places);
}

/** Turns totals of the prepared cost q into the user's objective, rounding only at the end. */
export function toUserObjective(prepared: PreparedNetwork, q: number): (total: bigint) => number {
  const { cost, sense } = prepared.network.objectives[prepared.objectives[q]];
  const base = decimalProduct(cost, prepared.baseFlow);
  const ownPlaces = prepared.flowExponent + prepared.costExponents[q];
  const places = Math.max(base.places, ownPlaces);
  const offset = base.digits * 10n ** BigInt(places - base.places);
  const factor = BigInt(signOf(sense)) * 10n ** BigInt(places - ownPlaces);
  return (total) => nearestDouble(offset + factor * total, places);
}

function decimalProduct(
  cost: Float64Array,
  flow: Float64Array,
): { digits: bigint; places: number } {
  const used = indicesWhere(flow.length, (arc) => flow[arc] !== 0);
  const costs = toDecimals(pick(cost, used));
  const flows = toDecimals(pick(flow, used));
  return {
    digits: costs.digits.reduce((total, value, k) => total + value * flows.digits[k], 0n),
    places: costs.places + flows.places,
  };
}
