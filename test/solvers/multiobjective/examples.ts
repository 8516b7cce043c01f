import { expect } from 'vitest';
import type { Network, Sense } from '../../../src/model/network.ts';
import { analyseTradeOffs } from '../../../src/solvers/multiobjective/trade-offs.ts';
import { buildNetwork, randomNetwork, seededIntegers } from '../../support/networks.ts';

/** Arcs are [tail, head, lower, capacity, cost₁, cost₂, …]. */
export function withCosts(supply: number[], arcs: number[][], senses?: Sense[]): Network {
  const network = buildNetwork(
    supply,
    arcs.map(([tail, head, lower, capacity]) => [tail, head, lower, capacity, 0]),
  );
  const objectives = (senses ?? arcs[0].slice(4).map((): Sense => 'min')).map((sense, q) => ({
    name: `Cost ${q + 1}`,
    unit: '',
    sense,
    cost: Float64Array.from(arcs, (arc) => arc[4 + q]),
  }));
  return { ...network, objectives };
}

/** Ten units by a cheap dirty route, a middling one that takes four, or a dear clean one. */
export const threeRoutes = withCosts(
  [10, -10],
  [
    [0, 1, 0, 10, 1, 9],
    [0, 1, 0, 4, 2, 4],
    [0, 1, 0, 10, 7, 1],
  ],
);

export function randomProblem(seed: number, objectiveCount: number, mostNodes = 12): Network {
  const network = randomNetwork(seed, mostNodes);
  const between = seededIntegers(seed + 1e6);
  const objectives = Array.from({ length: objectiveCount }, (_, q) => {
    const most = [2, 20, 1000][between(0, 2)];
    const least = between(0, 3) ? 0 : -most;
    return {
      name: `Cost ${q + 1}`,
      unit: '',
      sense: (between(0, 5) ? 'min' : 'max') as Sense,
      cost: network.lower.map(() => between(least, most)),
    };
  });
  return { ...network, objectives };
}

/** A reference point inside, around or far from the box between the ideal and the nadir. */
export function randomGoal(seed: number, network: Network) {
  const between = seededIntegers(seed + 2e6);
  const tradeOffs = analyseTradeOffs(network);
  const reference = network.objectives.map((_, q) => {
    if (tradeOffs.status !== 'optimal') return between(-1000, 1000);
    const { ideal, nadir } = tradeOffs.payoff;
    const share = between(0, 4) ? between(-2, 12) / 10 : between(-50, 50);
    return ideal[q] + share * (nadir[q] - ideal[q]);
  });
  const weights = reference.map(() => between(1, 20));
  const total = weights.reduce((a, b) => a + b);
  return { reference, weights: weights.map((weight) => weight / total) };
}

export function tradeOffsOf(network: Network) {
  const tradeOffs = analyseTradeOffs(network);
  if (tradeOffs.status !== 'optimal') throw new Error(tradeOffs.status);
  return tradeOffs;
}

export function expectClose(
  actual: readonly number[],
  expected: readonly number[],
  tolerance = 1e-9,
  label = '',
) {
  expect(actual.length).toBe(expected.length);
  expected.forEach((value, k) => {
    const error = Math.abs(actual[k] - value) / Math.max(1, Math.abs(value));
    expect(error, `${label} ${actual} against ${expected}`).toBeLessThanOrEqual(tolerance);
  });
}

/** The flows keep their bounds, balance, and give these objective values. */
export function expectPlan(
  network: Network,
  flows: Float64Array,
  objectives: readonly number[],
  label = '',
) {
  const sent = new Array<number>(network.nodeCount).fill(0);
  flows.forEach((flow, arc) => {
    sent[network.tail[arc]] += flow;
    sent[network.head[arc]] -= flow;
  });
  const inBounds = flows.every(
    (flow, arc) => flow >= network.lower[arc] && flow <= network.capacity[arc],
  );
  expect(inBounds, label).toBe(true);
  expectClose(sent, [...network.supply], 1e-9, label);
  const values = network.objectives.map(({ cost }) =>
    flows.reduce((total, flow, arc) => total + flow * cost[arc], 0),
  );
  expectClose(values, objectives, 1e-8, label);
}
