import { type Decimals, decimalText, magnitude, withPlaces } from '../model/decimal.ts';
import { type ExactAmounts, exactAmounts, exactCosts } from '../model/exact-network.ts';
import { type Network, signOf } from '../model/network.ts';
import type { Accuracy } from '../model/solution.ts';

/** For data in floating point. Other data must meet every condition exactly. */
export const NETWORK_TOLERANCE = 1e-9;

interface NetworkCheck {
  /** The flows' cost, with every digit. */
  readonly objective: string;
  /** Whether every optimality condition holds with no error at all. */
  readonly exact: boolean;
  readonly accuracy: Accuracy;
}

/**
 * Measures, without round-off, how far flows and potentials are from the optimality conditions:
 * the flows keep their bounds and balance at every node, an arc with a positive reduced cost is at
 * its lower bound, and one with a negative reduced cost is full.
 */
export function checkOptimum(
  network: Network,
  objective: number,
  flows: Decimals,
  potentials: Decimals,
): NetworkCheck {
  const amounts = exactAmounts(network, flows.places);
  const costs = exactCosts(network, objective, potentials.places);
  const flow = withPlaces(flows, amounts.places);
  const potential = withPlaces(potentials, costs.places);
  const sign = BigInt(signOf(network.objectives[objective].sense));
  const mostFlow = flow.reduce((most, value) => larger(most, magnitude(value)), 1n);
  let [total, turnover, gap, dualResidual] = [0n, 0n, 0n, 0];
  costs.digits.forEach((cost, arc) => {
    total += cost * flow[arc];
    turnover += magnitude(cost * flow[arc]);
    const [from, to] = [potential[network.tail[arc]], potential[network.head[arc]]];
    const reduced = sign * (cost - from + to);
    const bound = reduced > 0n ? amounts.lower[arc] : amounts.capacity[arc];
    if (reduced === 0n || bound === flow[arc]) return;
    // A bound far beyond every flow counts as none: its arc has a dual residual, not a gap.
    const room = bound === null ? null : magnitude(bound - flow[arc]);
    if (room !== null && room <= 2n * mostFlow) gap += magnitude(reduced) * room;
    else {
      const size = magnitude(cost) + magnitude(from - to);
      dualResidual = Math.max(dualResidual, ratio(magnitude(reduced), size));
    }
  });
  const errors = {
    primalResidual: primalResidual(network, amounts, flow),
    dualResidual,
    gap: ratio(gap, turnover),
  };
  return {
    objective: decimalText(total, amounts.places + costs.places),
    exact: Object.values(errors).every((error) => error === 0),
    accuracy: { ...errors, tolerance: NETWORK_TOLERANCE },
  };
}

/** The worst breach of a bound or a node's balance, relative to the size of the data. */
export function checkFlows(network: Network, flows: Decimals): number {
  const amounts = exactAmounts(network, flows.places);
  return primalResidual(network, amounts, withPlaces(flows, amounts.places));
}

function primalResidual(network: Network, amounts: ExactAmounts, flow: readonly bigint[]): number {
  const { supply, lower, capacity } = amounts;
  const balance = [...supply];
  let worst = 0;
  flow.forEach((value, arc) => {
    balance[network.tail[arc]] -= value;
    balance[network.head[arc]] += value;
    const breach = larger(lower[arc] - value, value - (capacity[arc] ?? value));
    if (breach > 0n) worst = Math.max(worst, ratio(breach, magnitude(value)));
  });
  if (balance.every((left) => left === 0n)) return worst;
  const size = [supply, lower].flat().reduce((most, value) => larger(most, magnitude(value)), 0n);
  return balance.reduce((most, left) => Math.max(most, ratio(magnitude(left), size)), worst);
}

function larger(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

/** error / size, at most 1, and 0 only if there is no error. */
function ratio(error: bigint, size: bigint): number {
  if (error === 0n) return 0;
  return error >= size ? 1 : 1e6 / Math.min(Number((size * 1_000_000n) / error), 1e300);
}
