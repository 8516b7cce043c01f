import { describe, expect, it } from 'vitest';
import { frontier as frontierOf } from '../../../src/index.ts';
import { signOf } from '../../../src/model/network.ts';
import { flowsOnFrontier } from '../../../src/solvers/multiobjective/frontier-flows.ts';
import { analyseTradeOffs } from '../../../src/solvers/multiobjective/trade-offs.ts';
import { paperNetwork, solveWith } from '../../support/networks.ts';
import { expectPlan, randomProblem, threeRoutes, tradeOffsOf, withCosts } from './examples.ts';

describe('the pay-off table', () => {
  it('breaks ties by the other objectives, in order', () => {
    const network = withCosts(
      [1, -1],
      [
        [0, 1, 0, 1, 1, 9, 1],
        [0, 1, 0, 1, 1, 5, 7],
        [0, 1, 0, 1, 1, 5, 6],
        [0, 1, 0, 1, 4, 2, 8],
      ],
    );
    const { payoff, frontier } = tradeOffsOf(network);
    expect(payoff.rows.map(String)).toEqual(['1,5,6', '4,2,8', '1,9,1']);
    expect(payoff).toMatchObject({ ideal: [1, 2, 1], nadir: [4, 9, 8], nadirIsExact: false });
    expect(frontier).toBeUndefined();
  });

  it('names an objective that has no ideal value', () => {
    const network = withCosts([0], [[0, 0, 0, Infinity, 2, -1]]);
    const result = analyseTradeOffs(network);
    expect(result).toMatchObject({
      status: 'unbounded',
      objective: 1,
      certificate: { kind: 'cycle' },
    });
    expect(frontierOf(network)).toHaveProperty('message', expect.stringContaining('Cost 2'));
  });

  it('gives the cut of an infeasible network', () => {
    expect(analyseTradeOffs(withCosts([3, -3], [[0, 1, 0, 2, 1, 1]]))).toMatchObject({
      status: 'infeasible',
      certificate: { kind: 'cut', needed: 3, available: 2 },
    });
  });

  it('refuses a single objective', () => {
    expect(() => analyseTradeOffs(paperNetwork)).toThrow(/two or more objectives/);
  });
});

describe('the frontier', () => {
  it('has the corners worked out by hand, and survives a trip to a worker', () => {
    const tradeOffs = tradeOffsOf(threeRoutes);
    expect(tradeOffs.frontier!.corners.map(String)).toEqual(['10,90', '14,70', '50,22', '70,10']);
    expect(structuredClone(tradeOffs)).toEqual(tradeOffs);
  });

  it('is one point where the objectives agree, or nothing can be decided', () => {
    const agreeing = withCosts(
      [2, -2],
      [
        [0, 1, 0, 5, 1, 2],
        [0, 1, 0, 5, 3, 6],
      ],
    );
    expect(tradeOffsOf(agreeing).frontier!.corners).toEqual([[2, 4]]);
    expect(tradeOffsOf(withCosts([0], [], ['min', 'max'])).frontier!.corners).toEqual([[0, 0]]);
  });

  it('is exact on decimals', () => {
    const network = withCosts(
      [0.3, -0.3],
      [
        [0, 1, 0.1, 0.3, 0.1, 0.7],
        [0, 1, 0, 0.3, 0.2, 0.1],
      ],
    );
    const frontier = tradeOffsOf(network).frontier!;
    expect(frontier.corners.map(String)).toEqual(['0.03,0.21', '0.05,0.09']);
    expect([...flowsOnFrontier(frontier, { edge: 1, along: 0 })]).toEqual([0.1, 0.2]);
  });

  it('tells apart slopes that differ beyond the digits of a double', () => {
    const n = 1e9;
    const network = withCosts(
      [0],
      [
        [0, 0, 0, 1, n, -(n + 1)],
        [0, 0, 0, 1, n + 1, -(n + 2)],
      ],
    );
    expect(tradeOffsOf(network).frontier!.corners).toEqual([
      [0, 0],
      [n, -(n + 1)],
      [2 * n + 1, -(2 * n + 3)],
    ]);
  });

  it('runs between the lexicographic optima, turns at each corner, and has nothing below an edge', () => {
    let edges = 0;
    for (let seed = 0; seed < 200; seed++) {
      const network = randomProblem(seed, 2);
      const result = analyseTradeOffs(network);
      expect(result.status, `seed ${seed}`).not.toBe('stopped');
      if (result.status !== 'optimal') continue;
      const frontier = result.frontier!;
      const { corners } = frontier;
      expect([corners[0], corners.at(-1)]).toEqual(result.payoff.rows);
      const [first, second] = network.objectives.map(({ cost, sense }) => ({
        cost,
        sign: signOf(sense),
      }));
      let slope = Infinity;
      corners.forEach((corner, edge) => {
        expectPlan(network, flowsOnFrontier(frontier, { edge, along: 0 }), corner, `seed ${seed}`);
        if (edge === corners.length - 1) return;
        const lost = first.sign * (corners[edge + 1][0] - corner[0]);
        const gained = second.sign * (corner[1] - corners[edge + 1][1]);
        expect(lost > 0 && gained > 0 && gained / lost < slope).toBe(true);
        slope = gained / lost;
        const weigh = (a: number, b: number) => gained * first.sign * a + lost * second.sign * b;
        const cost = first.cost.map((value, arc) => weigh(value, second.cost[arc]));
        const weighted = {
          ...network,
          objectives: [{ name: '', unit: '', sense: 'min' as const, cost }],
        };
        const { objective } = solveWith(weighted, { method: 'network-simplex' }).solution;
        expect(objective).toBe(weigh(...corner) + 0);
        edges++;
      });
    }
    expect(edges).toBeGreaterThan(300);
  });
});
