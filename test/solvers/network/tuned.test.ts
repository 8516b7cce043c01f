import { expect, it } from 'vitest';
import { generate } from '../../../src/generators/generate.ts';
import { HeavyForest } from '../../../src/graph/heavy-forest.ts';
import { ArcClass } from '../../../src/model/frame.ts';
import type { Network } from '../../../src/model/network.ts';
import type { PreparedNetwork } from '../../../src/solvers/network/flow-problem.ts';
import { normalRhs } from '../../../src/solvers/network/pdnet/newton.ts';
import { dualResidual, measure, scalingWeights } from '../../../src/solvers/network/pdnet/point.ts';
import { centredPoint, paperStart } from '../../../src/solvers/network/pdnet/start.ts';
import { prepare } from '../../../src/solvers/network/prepare.ts';
import { LiveArcs } from '../../../src/solvers/network/tuned/live-arcs.ts';
import { IterateSurvey } from '../../../src/solvers/network/tuned/survey.ts';
import {
  type Arc,
  arcsOf,
  buildNetwork,
  expectProved,
  paperNetwork,
  solveWith,
} from '../../support/networks.ts';

const method = 'pdnet-tuned';
const netgen = generate('netgen', { size: 600 }) as Network;
const grid = generate('grid', { size: 40 }) as Network;

it('surveys in one pass what PDNET works out piece by piece', () => {
  const problem = prepare(paperNetwork, [0]) as PreparedNetwork;
  const point = paperStart(problem);
  point.z[1] += 3;
  const live = new LiveArcs(problem, point);
  const survey = new IterateSurvey(live);
  const standing = survey.measure(0.3);
  const theta = new Float64Array(point.x.length);
  scalingWeights(point, theta);
  const about = (values: Iterable<number>) => [...values].map((value) => expect.closeTo(value, 9));
  expect(Object.values(standing)).toEqual(about(Object.values(measure(problem, point, 0.3))));
  expect([...live.theta]).toEqual(about(theta));
  expect([...survey.rhs]).toEqual(about(normalRhs(problem, point, theta, standing.mu)));
  expect(survey.dualResidual).toBeCloseTo(dualResidual(problem, point), 9);
});

it.each([netgen, grid])('leaves the simplex little to do', (network) => {
  const { solution, frames } = solveWith(network, { method });
  expectProved(network, solution);
  expect(solution.iterations).toBeLessThanOrEqual(25);
  expect(frames.at(-1)!.pivots).toBeLessThan(network.nodeCount / 10);
});

it('drops arcs, and keeps them out only while their reduced costs agree', () => {
  const { frames, events } = solveWith(grid, { method, watch: 'vectors' });
  expect(events).toEqual(expect.arrayContaining(['preconditioner-changed', 'arcs-dropped']));
  const iterates = frames.slice(0, -1).map((frame) => frame.vectors!);
  for (const { theta, classes, z, w } of iterates) {
    const price = (a: number) => (classes[a] === ArcClass.atUpper ? w[a] : z[a]);
    expect(theta.every((weight, a) => weight > 0 || price(a) >= 0)).toBe(true);
  }
});

it('brings a dropped arc back before its reduced cost changes sign', () => {
  const arcs = [1, 101].map((cost): Arc => [0, 1, 0, 10, cost]);
  const problem = prepare(buildNetwork([5, -5], arcs), [0]) as PreparedNetwork;
  const centred = (mu: number) => centredPoint(problem, Float64Array.of(1, 0), mu);
  const live = new LiveArcs(problem, centred(0.01));
  live.trial = centred(0.1);
  const forest = new HeavyForest(live);
  forest.grow(Float64Array.of(1000, 1));
  live.dropSettled(forest);
  live.recall(Float64Array.of(50, 0), 0.01);
  expect([...live.arcs]).toEqual([0]);
  live.recall(Float64Array.of(90, 0), 0.01);
  expect([...live.arcs]).toEqual([0, 1]);
  expect(live.point.z[1] - live.point.w[1]).toBeCloseTo(100, 9);
});

it.each(['diagonal', 'tree-diagonal', 'approximate-cholesky'])(
  'keeps to %s if told',
  (preconditioner) => {
    const { solution, frames } = solveWith(netgen, {
      method,
      parameters: { preconditioner },
    });
    expectProved(netgen, solution);
    expect(new Set(frames.slice(1, -1).map((frame) => frame.linearSolver))).toEqual(
      new Set([preconditioner]),
    );
  },
);

it('finds the cut of a network that is only just infeasible', () => {
  const arcs = arcsOf(grid).map(
    ([t, h, l, u, c]) => [t, h === 0 ? t : h, l, t === 0 ? 0 : u, c] as const,
  );
  const supply = [...grid.supply];
  supply[1] += supply[0] - 1;
  supply[0] = 1;
  const network = buildNetwork(
    supply,
    arcs.map((arc) => [...arc]),
  );
  const { solution } = solveWith(network, { method });
  expect(solution.status).toBe('infeasible');
  expectProved(network, solution);
});
