import { describe, expect, it } from 'vitest';
import type { Digraph } from '../../src/graph/digraph.ts';
import { ConjugateGradients, cosineDefect } from '../../src/linalg/conjugate-gradients.ts';
import type { LinearSolver } from '../../src/linalg/linear-solver.ts';
import { NormalEquations } from '../../src/linalg/normal-equations.ts';
import { analyseNormal, NormalFactor } from '../../src/linalg/normal-factor.ts';
import { addScaled, dot, norm } from '../../src/linalg/vector.ts';
import type { Network } from '../../src/model/network.ts';
import { toLinearProgram } from '../../src/model/to-linear-program.ts';
import { ApproximateCholesky } from '../../src/solvers/network/laplacian/approximate-cholesky.ts';
import { DiagonalPreconditioner } from '../../src/solvers/network/laplacian/diagonal.ts';
import { Laplacian } from '../../src/solvers/network/laplacian/laplacian.ts';
import { TreeDiagonalPreconditioner } from '../../src/solvers/network/laplacian/tree-diagonal.ts';
import { TreePreconditioner } from '../../src/solvers/network/laplacian/tree.ts';
import { type Arc, buildNetwork, randomNetwork, seededIntegers } from '../support/networks.ts';

type Make = (network: Network) => LinearSolver;

const matrixOf = (network: Network) => toLinearProgram(network).matrix;

const preconditioners: Record<string, Make> = {
  diagonal: (graph) => new DiagonalPreconditioner(graph),
  tree: (graph) => new TreePreconditioner(graph),
  'tree and diagonal': (graph) => new TreeDiagonalPreconditioner(graph),
  'approximate Cholesky': (graph) => new ApproximateCholesky(graph),
  Cholesky: (network) =>
    new NormalFactor(analyseNormal(matrixOf(network), { ordering: 'minimum-degree' })),
};

const iterative = (graph: Digraph, preconditioner: LinearSolver) =>
  new ConjugateGradients(
    new Laplacian(graph),
    preconditioner,
    ({ steps, residualNorm, rhs }) => steps >= 5000 || residualNorm <= 1e-10 * norm(rhs),
  );

const solvers: [string, Make][] = [
  ['normal equations', (network) => new NormalEquations(matrixOf(network))],
  ...Object.entries(preconditioners).map(([name, make]): [string, Make] => [
    `CG with ${name}`,
    (network) => iterative(network, make(network)),
  ]),
];

/** Weights over so many orders of magnitude, and a right-hand side that has a solution. */
function randomSystem(graph: Digraph, seed: number, orders: number) {
  const between = seededIntegers(seed);
  const weights = Float64Array.from(graph.tail, () => 10 ** ((between(-50, 50) * orders) / 100));
  const matrix = new Laplacian(graph);
  matrix.update(weights);
  const times = (vector: Float64Array) => {
    const product = new Float64Array(graph.nodeCount);
    matrix.multiply(vector, product);
    return product;
  };
  const anyRhs = () => times(new Float64Array(graph.nodeCount).map(() => between(-9, 9)));
  const error = (rhs: Float64Array, solution: Float64Array) => {
    const residual = times(solution);
    addScaled(residual, -1, rhs);
    return norm(residual) / (norm(rhs) || 1);
  };
  return { weights, anyRhs, error };
}

function solved(solver: LinearSolver, rhs: Float64Array) {
  const solution = new Float64Array(rhs.length);
  solver.solve(rhs, solution);
  return solution;
}

describe.each(solvers)('%s', (_, make) => {
  it('is set up once, follows each update, and solves several right-hand sides', () => {
    for (let seed = 0; seed < 25; seed++) {
      const network = randomNetwork(seed, 30);
      const solver = make(network);
      for (const orders of [0, 4, 2]) {
        const { weights, anyRhs, error } = randomSystem(network, seed, orders);
        const given = weights.slice();
        solver.update(weights);
        for (const rhs of [anyRhs(), anyRhs(), new Float64Array(network.nodeCount)]) {
          const before = rhs.slice();
          expect(error(before, solved(solver, rhs)), `seed ${seed}`).toBeLessThan(1e-8);
          expect([rhs, weights]).toEqual([before, given]);
        }
      }
    }
  });
});

it.each(Object.entries(preconditioners))('%s is symmetric and positive', (_, make) => {
  for (let seed = 0; seed < 25; seed++) {
    const network = randomNetwork(seed, 30);
    const { weights, anyRhs } = randomSystem(network, seed, 4);
    const preconditioner = make(network);
    preconditioner.update(weights);
    const [a, b] = [anyRhs(), anyRhs()];
    const [ofA, ofB] = [solved(preconditioner, a), solved(preconditioner, b)];
    const size = Math.sqrt(dot(a, ofA) * dot(b, ofB));
    expect(Math.abs(dot(a, ofB) - dot(b, ofA))).toBeLessThanOrEqual(1e-9 * size);
    if (norm(a) > 0) expect(dot(a, ofA)).toBeGreaterThan(0);
  }
});

it('tree and diagonal inverts the tree plus the diagonal of the other arcs', () => {
  const arcs = [0, 1, 2, 3].map((v): Arc => [v, (v + 1) % 4, 0, 1, 1]);
  const preconditioner = new TreeDiagonalPreconditioner(buildNetwork([0, 0, 0, 0], arcs));
  preconditioner.update(Float64Array.of(4, 8, 2, 1));
  // The light arc between nodes 3 and 0 adds to the diagonal alone.
  const solution = solved(preconditioner, Float64Array.of(-3, -4, 6, 6));
  solution.forEach((value, v) => expect(value).toBeCloseTo(v + 1, 12));
});

describe('on a grid', () => {
  const side = 30;
  const arcs = Array.from({ length: side * side }).flatMap((_, v): Arc[] => [
    [v, v % side < side - 1 ? v + 1 : v, 0, 1, 1],
    [v, v + side < side * side ? v + side : v, 0, 1, 1],
  ]);
  const grid = buildNetwork(new Array(side * side).fill(0), arcs);
  const steps = (name: string, orders: number) => {
    const { weights, anyRhs } = randomSystem(grid, 1, orders);
    const solver = iterative(grid, preconditioners[name](grid));
    solver.update(weights);
    solved(solver, anyRhs());
    return solver.steps;
  };

  it('the diagonal suits even weights, and the tree suits spread ones', () => {
    expect(steps('diagonal', 0)).toBeLessThan(steps('tree', 0));
    expect(steps('tree', 12)).toBeLessThan(steps('diagonal', 12) / 3);
  });

  it.each([0, 6, 12])('approximate Cholesky takes few steps over %i orders', (orders) => {
    expect(steps('approximate Cholesky', orders)).toBeLessThan(60);
  });
});

it('measures the angle between the right-hand side and what has been reached', () => {
  const progress = { steps: 1, residualNorm: 1, energy: 1, rhs: Float64Array.of(1, 0) };
  expect(cosineDefect({ ...progress, residual: Float64Array.of(0.5, 0) })).toBe(0);
  expect(cosineDefect({ ...progress, residual: Float64Array.of(0, -1) })).toBeCloseTo(
    1 - Math.SQRT1_2,
  );
  expect(cosineDefect({ ...progress, residual: progress.rhs })).toBe(1);
});
