import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readDimacs } from '../../src/formats/dimacs/read.ts';
import {
  flowsOnFrontier,
  wholeStepsOnFrontier,
} from '../../src/solvers/multiobjective/frontier-flows.ts';
import { bestOnFrontier } from '../../src/solvers/multiobjective/frontier-search.ts';
import { expectClose, expectPlan, tradeOffsOf } from '../solvers/multiobjective/examples.ts';
import { dataPath, expectedRows, readTable } from '../support/corpus.ts';
import { solveWith } from '../support/networks.ts';

const numbers = (text: string) => text.split(',').map(Number);
const read = (...path: string[]) => readDimacs(readFileSync(dataPath(...path), 'utf8')).problem;

describe.each(expectedRows('biobjective'))('the frontier of $file', ({ file, ideal, nadir }) => {
  it('has exactly the expected corners, and the interior point method lands on it', () => {
    const network = read('biobjective', file);
    const { payoff, frontier } = tradeOffsOf(network);
    const corners = readTable('biobjective', file.replace(/min$/, 'extreme.tsv'));
    expect(frontier!.corners).toEqual(corners.map((row) => Object.values(row).map(Number)));
    expect(payoff).toMatchObject({ ideal: numbers(ideal), nadir: numbers(nadir) });

    const { compromise } = solveWith(network, { reference: 'ideal' }).solution;
    const plan = bestOnFrontier(frontier!, compromise!, 1e-4);
    expectClose(compromise!.objectives, plan.objectives);
    expectPlan(network, flowsOnFrontier(frontier!, plan), plan.objectives);
    const whole = wholeStepsOnFrontier(frontier!, plan)!;
    expectPlan(network, whole.flows, whole.objectives);
  });
});

const cases = expectedRows('reference-points');

describe.each([...new Set(cases.map(({ file }) => file))])('the reference points of %s', (file) => {
  const own = cases.filter((row) => row.file === file);
  const linearSolvers = /p[78]/.test(file) ? ['bordered'] : ['bordered', 'diagonal', 'cholesky'];

  it.each(linearSolvers)('are met by %s, at the end of the path and after it', (linearSolver) => {
    const network = read('reference-points', file);
    for (const row of own) {
      const goal = { reference: numbers(row.reference), weights: numbers(row.weights) };
      const { solution, frames } = solveWith(network, { ...goal, parameters: { linearSolver } });
      expectClose([solution.objective!], numbers(row.achievement), 1e-10);
      expectPlan(network, solution.primal!, numbers(row.objectives));
      expect(frames.at(-2)!.events).toContain('converged');
      expectClose([frames.at(-2)!.primalObjective], numbers(row.achievement), 1e-7);
    }
  });

  it('begin with the ideal and the nadir', () => {
    const { ideal, nadir } = tradeOffsOf(read('reference-points', file)).payoff;
    expect([ideal, nadir]).toEqual(own.slice(0, 2).map((row) => numbers(row.reference)));
  });
});

it.each([{}, { weights: [0.25, 0.75] }])(
  'takes at most 1,000 CG steps on p8 with %j',
  ({ weights }) => {
    const { solution } = solveWith(read('reference-points', 'p8.min'), {
      reference: 'ideal',
      weights,
    });
    expect(solution.status).toBe('optimal');
    expect(solution.linearIterations).toBeLessThanOrEqual(1000);
  },
);
