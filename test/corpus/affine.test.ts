import { readFileSync } from 'node:fs';
import { sum } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { AFFINE } from '../../scripts/papers/published.ts';
import { readProblem } from '../../src/formats/read.ts';
import { run, type RunOptions } from '../../src/solvers/run.ts';
import { finish } from '../../src/solvers/solver.ts';
import { dataPath, expectedRows } from '../support/corpus.ts';

const METHODS = ['affine', 'affine-2'] as const;

/** Solves a file, and holds the answer to the folder's expected.tsv. */
function solve(folder: string, file: string, options: RunOptions) {
  const { status, objective } = expectedRows(folder).find((row) => row.file === file)!;
  const { problem } = readProblem(readFileSync(dataPath(folder, file)));
  const solution = finish(run(problem, options));
  expect(solution.status, file).toBe(status);
  if (status !== 'optimal') expect(solution.certificate, file).toBeDefined();
  else {
    const error = Math.abs(solution.objective! - Number(objective));
    expect(error, file).toBeLessThanOrEqual(1e-6 * Math.max(1, Math.abs(Number(objective))));
  }
  return solution;
}

describe.each(METHODS)('%s', (method) => {
  it('solves the paper’s 31 problems in at most 1.15 times its iterations', () => {
    const counts = Object.entries(AFFINE).map(([name, published]) => ({
      published: published[METHODS.indexOf(method)],
      ours: solve('netlib', `${name}.mps.gz`, { method, parameters: { crossover: false } })
        .iterations,
    }));
    expect(counts).toHaveLength(31);
    const compared = counts.filter(({ published }) => published);
    expect(sum(compared, ({ ours }) => ours)).toBeLessThanOrEqual(
      1.15 * sum(compared, ({ published }) => published),
    );
  });

  it.each<RunOptions['parameters']>([
    { stopping: 'complementarity' },
    { presolve: false, scaling: false },
    { updateTolerance: 0 },
  ])('solves problems with no interior or with dense columns under %o', (parameters) => {
    for (const name of ['brandy', 'e226', 'israel']) {
      solve('netlib', `${name}.mps.gz`, { method, parameters });
    }
  });

  it('solves problems with bounds, ranges and free variables', () => {
    for (const name of ['boeing2', 'capri', 'grow7', 'kb2', 'recipe', 'vtpbase']) {
      solve('netlib', `${name}.mps.gz`, { method });
    }
  });

  it('proves problems infeasible', () => {
    for (const name of ['bgdbg1', 'bgprtr', 'ex73a', 'galenet', 'itest6', 'klein1', 'woodinfe']) {
      solve('netlib-infeasible', `${name}.mps.gz`, { method });
    }
  });

  it.each(['lp-reports', 'flow-reports'])('gets the expected results in %s', (folder) => {
    for (const { file, status } of expectedRows(folder)) {
      if (status !== 'invalid') solve(folder, file, { method });
    }
  });

  it('solves a benchmark network', () => {
    solve('generated', 'gridgen_101.min.gz', { method });
  });
});
