import { describe, expect, it } from 'vitest';
import {
  defaultWeights,
  neighbourReferences,
  resolveAspiration,
  shortfalls,
} from '../../../src/solvers/multiobjective/achievement.ts';
import {
  flowsOnFrontier,
  wholeStepsOnFrontier,
} from '../../../src/solvers/multiobjective/frontier-flows.ts';
import { bestOnFrontier, tradeAt } from '../../../src/solvers/multiobjective/frontier-search.ts';
import { analyseTradeOffs } from '../../../src/solvers/multiobjective/trade-offs.ts';
import { nearestWholePlan } from '../../../src/solvers/multiobjective/whole-units.ts';
import { solveWith } from '../../support/networks.ts';
import {
  expectClose,
  expectPlan,
  randomGoal,
  randomProblem,
  threeRoutes,
  tradeOffsOf,
  withCosts,
} from './examples.ts';

const { payoff, frontier: traced } = tradeOffsOf(threeRoutes);
const frontier = traced!;
const planFor = (reference: number[], sigma = 1e-4) =>
  bestOnFrontier(frontier, { reference, weights: [0.5, 0.5] }, sigma);

describe('an aspiration', () => {
  it('weighs each objective by its range unless told otherwise', () => {
    expectClose(resolveAspiration(payoff, { reference: 'nadir' }).weights, [4 / 7, 3 / 7]);
    expect(resolveAspiration(payoff, { reference: 'ideal', weights: [3, 1] })).toEqual({
      reference: [10, 10],
      weights: [0.75, 0.25],
    });
    expect(defaultWeights({ ...payoff, nadir: payoff.ideal })).toEqual([0.5, 0.5]);
  });

  it("is missed or beaten in each objective's own sense", () => {
    expect(shortfalls(['min', 'max'], [12, 12], [10, 10])).toEqual([2, -2]);
    const isMet = (reference: number[]) =>
      shortfalls(payoff.senses, planFor(reference).objectives, reference).every(
        (miss) => miss <= 1e-9,
      );
    expect(isMet([32, 46])).toBe(true);
    expect(isMet([32, 45.99])).toBe(false);
  });

  it('has a neighbour for each objective, whose plan is better in it', () => {
    for (const plan of [planFor([25, 39]), planFor([32, 46]), planFor([40, 54])]) {
      neighbourReferences(payoff, plan).forEach((reference, q) => {
        expect(reference[1 - q]).toBe(plan.reference[1 - q]);
        expect(planFor(reference).objectives[q]).toBeLessThan(plan.objectives[q]);
      });
    }
  });
});

describe('the search along the frontier', () => {
  it('balances the shortfalls, and prices the objectives by the slope', () => {
    const plan = planFor([22, 36]);
    expectClose(plan.objectives, [32, 46]);
    expectClose([plan.achievement, plan.prices[0] / plan.prices[1]], [5.001, 4 / 3]);
    expectClose([...flowsOnFrontier(frontier, plan)], [3, 4, 3]);
  });

  it('stops at an end, or earlier if σ is large', () => {
    expect(planFor([0, 1000])).toMatchObject({ edge: 0, along: 0 });
    expect(planFor([1000, 0])).toMatchObject({ edge: 3, along: 0 });
    expect(planFor([0, 1000], 1).objectives).toEqual([14, 70]);
  });

  it('gives the rate of trade each way, and how far it holds', () => {
    expect(tradeAt(frontier, { edge: 0, along: 0 })).toEqual({ giveFirst: { rate: 5, until: 14 } });
    expect(tradeAt(frontier, { edge: 1, along: 0 })).toEqual({
      giveFirst: { rate: 4 / 3, until: 50 },
      giveSecond: { rate: 0.2, until: 90 },
    });
    expect(tradeAt(frontier, { edge: 1, along: 0.5 }).giveSecond).toEqual({
      rate: 0.75,
      until: 70,
    });
  });
});

describe('a plan in whole units', () => {
  it('is the nearest whole step along the edge', () => {
    const place = { edge: 1, along: 0.45 };
    for (const whole of [
      wholeStepsOnFrontier(frontier, place)!,
      nearestWholePlan(threeRoutes, flowsOnFrontier(frontier, place))!,
    ]) {
      expect([...whole.flows]).toEqual([3, 4, 3]);
      expect(whole.objectives).toEqual([32, 46]);
      expectClose([whole.distance, whole.largestChange], [0.6, 0.3]);
    }
  });

  it('is feasible and within a unit on every arc, on any frontier', () => {
    let fractional = 0;
    for (let seed = 0; seed < 200; seed++) {
      const network = randomProblem(seed, 2);
      const result = analyseTradeOffs(network);
      if (result.status !== 'optimal') continue;
      const plan = bestOnFrontier(result.frontier!, randomGoal(seed, network), 1e-4);
      const flows = flowsOnFrontier(result.frontier!, plan);
      expectPlan(network, flows, plan.objectives, `seed ${seed}`);
      const whole = wholeStepsOnFrontier(result.frontier!, plan)!;
      expectPlan(network, whole.flows, whole.objectives, `seed ${seed}`);
      expect(whole.largestChange).toBeLessThanOrEqual(0.5);
      expectClose(
        [whole.distance],
        [flows.reduce((sum, x, a) => sum + Math.abs(x - whole.flows[a]), 0)],
      );
      if (whole.distance > 0) fractional++;
    }
    expect(fractional).toBeGreaterThan(30);
  });

  it('stays efficient with three objectives', () => {
    let fractional = 0;
    for (let seed = 0; seed < 60; seed++) {
      const network = randomProblem(seed, 3);
      const { primal, compromise } = solveWith(network, randomGoal(seed, network)).solution;
      if (!primal) continue;
      const whole = nearestWholePlan(network, primal)!;
      expect(whole.flows.every(Number.isInteger) && whole.largestChange < 1).toBe(true);
      expectPlan(network, whole.flows, whole.objectives);
      const priced = (values: readonly number[]) =>
        values.reduce(
          (sum, value, q) =>
            sum + (network.objectives[q].sense === 'min' ? 1 : -1) * compromise!.prices[q] * value,
          0,
        );
      expectClose([priced(whole.objectives)], [priced(compromise!.objectives)]);
      if (whole.distance > 1e-6) fractional++;
    }
    expect(fractional).toBeGreaterThan(10);
  });

  it('makes a detour where fractional bounds forbid rounding, and is null where none exists', () => {
    const arcs = [
      [0, 1, 0, 0.5, 1, 1],
      [0, 1, 0, 0.5, 1, 1],
      [0, 1, 0, 1, 5, 5],
    ];
    const halves = Float64Array.of(0.5, 0.5, 0);
    expect(nearestWholePlan(withCosts([1, -1], arcs), halves)).toMatchObject({
      objectives: [5, 5],
      distance: 2,
    });
    const narrow = withCosts([1, -1], arcs.slice(0, 2));
    expect(nearestWholePlan(narrow, halves.subarray(0, 2))).toBeNull();
    expect(wholeStepsOnFrontier(tradeOffsOf(narrow).frontier!, { edge: 0, along: 0 })).toBeNull();
  });
});
