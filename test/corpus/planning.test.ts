import { expect, it } from 'vitest';
import { type Network, solve, write } from '../../src/index.ts';
import { usePeers } from '../support/peers.ts';
import { modelOf, programByHand, randomPlanning } from '../support/planning.ts';

const { glpsol, lemon } = usePeers();
const seeds = (count: number) => Array.from({ length: count }, (_, seed) => 1000 + seed);
const near = (value: number) => (Number.isNaN(value) ? null : expect.closeTo(value, 3));

it.each([1, 3])('glpsol agrees on plans for %i products, written by hand', (products) => {
  const optima = seeds(60).map((seed) => {
    const planning = randomPlanning(seed, products);
    const optimum = glpsol(programByHand(planning), '--lp');
    const { status, objective } = solve(modelOf(planning));
    expect([status, objective]).toEqual([
      Number.isNaN(optimum) ? 'infeasible' : 'optimal',
      near(optimum),
    ]);
    return optimum;
  });
  expect(optima.filter(Number.isFinite).length).toBeGreaterThan(20);
});

it('other solvers reach the same optimum on the files that we write', () => {
  let compared = 0;
  for (const seed of seeds(50)) {
    const network = modelOf({ ...randomPlanning(seed), senses: ['min'] }) as Network;
    const { objective } = solve(network);
    if (objective === null) continue;
    const dimacs = write(network, 'dimacs');
    expect(glpsol(dimacs, '--mincost')).toBeCloseTo(objective, 6);
    expect(glpsol(write(network, 'lp'), '--lp')).toBeCloseTo(objective, 6);
    expect(glpsol(write(network, 'mps'), '--freemps')).toBeCloseTo(objective, 6);
    // LEMON needs whole amounts.
    if (![...network.supply, ...network.capacity].every(Number.isInteger)) continue;
    const cents = network.objectives.map(({ cost, siteCost, ...rest }) => {
      const whole = (value: number) => Math.round(100 * value);
      return { ...rest, cost: cost.map(whole), siteCost: siteCost?.map(whole) };
    });
    expect(lemon(write({ ...network, objectives: cents }, 'dimacs'))).toBe(
      Math.round(100 * objective),
    );
    compared++;
  }
  expect(compared).toBeGreaterThan(10);
});
