import { describe, expect, it } from 'vitest';
import type { SimplexStep } from '../../../../src/model/step-detail.ts';
import type { FlowProblem, PreparedNetwork } from '../../../../src/solvers/network/flow-problem.ts';
import { prepare } from '../../../../src/solvers/network/prepare.ts';
import { Simplex } from '../../../../src/solvers/network/simplex/simplex.ts';
import { forUnroundedCosts } from '../../../../src/solvers/network/unrounded-costs.ts';
import {
  type Arc,
  buildNetwork,
  expectProved,
  paperNetwork,
  randomNetwork,
  seededIntegers,
  solveWith,
} from '../../../support/networks.ts';

function* feasibleProblems(count: number) {
  for (let seed = 0; seed < count; seed++) {
    const problem = prepare(randomNetwork(seed, 25), [0]);
    if (!('status' in problem)) yield { problem, between: seededIntegers(seed) };
  }
}

function expectOptimal(
  { tail, head, capacity, supply }: FlowProblem,
  cost: Float64Array,
  simplex: Simplex,
) {
  expect(simplex.run()).toBe('optimal');
  const [y, left] = [simplex.potentials(), [...supply]];
  const wrong = [...simplex.flows()].filter((flow, a) => {
    left[tail[a]] -= flow;
    left[head[a]] += flow;
    const reduced = cost[a] - y[tail[a]] + y[head[a]];
    return (
      flow < 0 ||
      flow > capacity[a] ||
      (reduced > 1e-9 && flow > 0) ||
      (reduced < -1e-9 && flow < capacity[a])
    );
  });
  expect([...wrong, ...left.filter(Boolean)]).toEqual([]);
}

/** Each subtree is one stretch of the thread, and every node can send flow to the root. */
function isSound({ tree }: Simplex) {
  const isBelow = (node: number, top: number): boolean =>
    node === top || (node !== tree.root && isBelow(tree.parent[node], top));
  const nodes = [...tree.parent.keys()];
  return nodes.every((top) => {
    const stretch = [top];
    while (stretch.length < tree.size[top]) stretch.push(tree.next[stretch.at(-1)!]);
    return (
      stretch.at(-1) === tree.last[top] &&
      String(stretch.sort((a, b) => a - b)) ===
        String(nodes.filter((node) => isBelow(node, top))) &&
      (top === tree.root || tree.roomUp[top] > 0)
    );
  });
}

describe('the simplex core', () => {
  it('keeps a threaded, strongly feasible tree through every pivot', () => {
    for (const { problem } of feasibleProblems(40)) {
      const simplex = new Simplex(problem);
      do expect(isSound(simplex)).toBe(true);
      while (simplex.run(1) === 'paused');
    }
  });

  it('renumbers its nodes on a long run, and still answers in the given numbers', () => {
    const between = seededIntegers(1);
    const column = (most: number) => Float64Array.from({ length: 3000 }, () => between(1, most));
    const ends = () => Int32Array.from(column(300), (node) => node - 1);
    const cost = column(200).map((value) => value - 100);
    const problem = {
      nodeCount: 300,
      tail: ends(),
      head: ends(),
      supply: new Float64Array(300),
      capacity: column(20),
      cost,
    };
    const simplex = new Simplex(problem);
    expectOptimal(problem, cost, simplex);
    expect(simplex.tree.place).not.toEqual(simplex.tree.place.toSorted());
    expect(isSound(simplex)).toBe(true);
  });

  it('reaches the optimum from any guess', () => {
    for (const { problem, between } of feasibleProblems(200)) {
      const treeArcs = Array.from(problem.supply, () => between(-1, problem.tail.length - 1));
      const atUpper = Uint8Array.from(problem.tail, () => between(0, 1));
      const simplex = new Simplex(problem, { treeArcs, atUpper });
      expect(isSound(simplex)).toBe(true);
      expectOptimal(problem, problem.cost, simplex);
    }
  });

  it('reaches the optimum from any potentials, however wild', () => {
    for (const { problem, between } of feasibleProblems(200)) {
      const wild = [between(-9, 9), NaN, 1e30, -Infinity];
      const potential = problem.supply.map(() => wild[between(0, 3)]);
      const simplex = new Simplex(problem, { treeArcs: [], potential });
      expect(isSound(simplex)).toBe(true);
      expectOptimal(problem, problem.cost, simplex);
    }
  });

  it('raises its penalty past potentials that point the wrong way', () => {
    const problem = prepare(buildNetwork([1, -1], [[0, 1, 0, 5, 10]]), [0]) as PreparedNetwork;
    const simplex = new Simplex(problem, { treeArcs: [], potential: Float64Array.of(0, 99) });
    expectOptimal(problem, problem.cost, simplex);
  });

  it('makes no pivot from the optimal flows and potentials', () => {
    for (const { problem } of feasibleProblems(100)) {
      const solved = new Simplex(problem);
      solved.run();
      const simplex = new Simplex(problem, {
        treeArcs: solved.tree.arc,
        atUpper: Uint8Array.from(solved.flows(), (flow, a) => Number(flow === problem.capacity[a])),
        potential: solved.potentials(),
      });
      expect([simplex.run(), simplex.pivots]).toEqual(['optimal', 0]);
    }
  });

  it('finishes from rounded costs to the optimum of the unrounded ones', () => {
    const arcs = [1 / 3 + 1e-7, 1 / 3, 1e9].map((cost): Arc => [0, 1, 0, 9, -cost]);
    const problem = prepare(buildNetwork([4, -4], arcs, 'max'), [0]) as PreparedNetwork;
    expect(problem.cost[0]).toBe(problem.cost[1]);
    const rounded = {
      flow: Float64Array.of(4, 0, 0),
      potential: Float64Array.of(problem.cost[0], 0),
    };
    expect([...forUnroundedCosts(problem, rounded).flow]).toEqual([0, 4, 0]);
  });

  it('goes on from its basis when the costs change, to fractions too', () => {
    for (const { problem, between } of feasibleProblems(100)) {
      const simplex = new Simplex(problem);
      simplex.run();
      const cost = problem.cost.map(() => between(-50, 50) / 7);
      simplex.setCost(cost);
      expectOptimal(problem, cost, simplex);
      const { pivots } = simplex;
      simplex.setCost(cost.map((value) => 3 * value));
      simplex.run();
      expect(simplex.pivots).toBe(pivots);
    }
  });
});

describe('the method network-simplex', () => {
  const method = 'network-simplex';

  it.each(['block', 'dantzig', 'first'])('proves its verdicts with %s pricing', (pricing) => {
    for (let seed = 0; seed < 100; seed++) {
      const network = randomNetwork(seed);
      expectProved(
        network,
        solveWith(network, { method, parameters: { pricing } }).solution,
        `seed ${seed}`,
      );
    }
  });

  it('shows every pivot of a small network, with the cycle whose flows changed', () => {
    for (let seed = 0; seed < 40; seed++) {
      const { frames, solution } = solveWith(randomNetwork(seed), { method, watch: 'detail' });
      expect(frames.map((frame) => frame.iteration)).toEqual([...frames.keys()]);
      frames.slice(1).forEach((frame, k) => {
        const { entering, leaving, cycle, amount, reducedCost } = frame.detail as SimplexStep;
        const [before, after] = [frames[k].vectors!, frame.vectors!];
        expect(cycle[0]).toBe(entering);
        expect(Math.abs(reducedCost)).toBe(before.z[entering] + before.w[entering]);
        expect(after.x.map((flow, arc) => Math.abs(flow - before.x[arc]))).toEqual(
          after.x.map((_, arc) => (cycle.includes(arc) ? amount : 0)),
        );
        expect([before.tree![entering], after.tree![entering]]).toEqual([
          0,
          leaving === entering ? 0 : 1,
        ]);
      });
      if (solution.status !== 'optimal') continue;
      expect(frames.at(-1)).toMatchObject({
        gap: 0,
        primalObjective: solution.objective,
        dualObjective: solution.objective,
      });
    }
  });

  it('makes the same pivots however many a frame holds', () => {
    const every = solveWith(paperNetwork, { method });
    const thinned = solveWith(paperNetwork, {
      method,
      watch: 'detail',
      parameters: { pivotsPerFrame: 3 },
    });
    expect(every.solution).toMatchObject({
      exactObjective: '-32',
      primal: Float64Array.of(8, 6, 10, 6, 0),
    });
    expect(thinned.solution).toEqual(every.solution);
    expect(thinned.frames).toHaveLength(1 + Math.ceil(every.solution.iterations / 3));
    expect(thinned.events).toEqual(['primal-feasible', 'converged']);
  });
});
