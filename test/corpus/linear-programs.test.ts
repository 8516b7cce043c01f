import { readFileSync } from 'node:fs';
import { sum } from 'd3-array';
import { describe, expect, it } from 'vitest';
import { MEHROTRA } from '../../scripts/papers/published.ts';
import { readProblem } from '../../src/formats/read.ts';
import { ORDERINGS } from '../../src/linalg/ordering.ts';
import type { LinearProgram } from '../../src/model/linear-program.ts';
import { toLinearProgram } from '../../src/model/to-linear-program.ts';
import type { RunOptions } from '../../src/solvers/run.ts';
import { dataPath, expectedRows } from '../support/corpus.ts';
import { byMehrotra, expectCertified, expectNear } from '../support/linear-answers.ts';
import { boxed, dualOf, rescaled } from '../support/random-programs.ts';

/** These take from ten seconds to minutes; `npm run bench` solves them. */
const SLOW = ['qap12', 'qap15', 'dfl001'].map((name) => `${name}.mps.gz`);
const PAPER = Object.keys(MEHROTRA);

const read = (folder: string, file: string) =>
  readProblem(readFileSync(dataPath(folder, file))).problem;

/** Solves a file, or an equivalent of it, and holds the answer to the folder's expected.tsv. */
function solve(
  folder: string,
  file: string,
  parameters: RunOptions['parameters'] = {},
  change = (program: LinearProgram) => program,
) {
  const { status, objective } = expectedRows(folder).find((row) => row.file === file)!;
  const program = change(toLinearProgram(read(folder, file)));
  const { solution } = byMehrotra(program, { parameters });
  expect(solution.status, file).toBe(status);
  expectCertified(program, solution, file);
  if (status === 'optimal') expectNear(solution.objective, Number(objective), file);
  return solution;
}

const netlib = (
  name: string,
  parameters?: RunOptions['parameters'],
  change?: (program: LinearProgram) => LinearProgram,
) => solve('netlib', `${name}.mps.gz`, parameters, change);

describe('NETLIB', () => {
  it.each(expectedRows('netlib').filter(({ file }) => !SLOW.includes(file)))(
    '$file',
    ({ file }) => {
      expect(solve('netlib', file).iterations).toBeLessThanOrEqual(60);
    },
  );

  it.each([true, false])('the paper’s 35 take at most 620 iterations, presolve %s', (presolve) => {
    expect(PAPER).toHaveLength(35);
    expect(
      sum(PAPER, (name) => netlib(name, { presolve, crossover: false }).iterations),
    ).toBeLessThanOrEqual(620);
  });

  it('needs neither presolve nor scaling', () => {
    for (const name of [...PAPER, 'fit1d', 'capri', 'boeing2', 'seba'])
      netlib(name, { presolve: false, scaling: false });
  });

  it.each(ORDERINGS)('is solved under the %s ordering', (ordering) => {
    for (const name of ['brandy', 'israel', 'scfxm1', 'seba']) netlib(name, { ordering });
  });

  it('is solved in other units', () => {
    for (const name of ['agg', 'e226', 'fffff800', 'forplan', 'perold', 'share1b']) {
      netlib(name, {}, (program) => rescaled(program, 1, 3));
    }
  });

  it('is solved with 1e10 in place of each missing bound, without a search for a certificate', () => {
    for (const name of ['capri', 'scsd8', 'sctap1', 'sctap2'])
      expect(netlib(name, {}, (program) => boxed(program, 1e10)).iterations).toBeLessThan(30);
  });

  it.each(['etamacro', 'fffff800', 'forplan', 'grow22', 'perold', 'share1b'])(
    'the dual of %s, with its many free variables, has the same optimum',
    (name) => expect(netlib(name, {}, dualOf).iterations).toBeLessThanOrEqual(60),
  );
});

it.each(expectedRows('netlib-infeasible'))('$file is proved infeasible', ({ file }) => {
  solve('netlib-infeasible', file);
});

describe.each(['lp-dialects', 'lp-reports'])('%s', (folder) => {
  it.each(expectedRows(folder))('$file is $status', ({ file }) => {
    for (const presolve of [true, false]) solve(folder, file, { presolve });
  });
});

it.each(expectedRows('multicommodity'))('$file is $status', ({ file }) => {
  solve('multicommodity', file);
});

describe.each(['dimacs', 'flow-reports', 'generated'])('networks in %s', (folder) => {
  const isQuick = (file: string) => folder !== 'generated' || /_(256|101|9)\./.test(file);
  const rows = expectedRows(folder).filter(
    ({ file, status }) => status !== 'invalid' && isQuick(file),
  );
  it.each(rows)('$file is $status', ({ file, status, objective }) => {
    const { solution } = byMehrotra(read(folder, file));
    expect(solution.status).toBe(status);
    if (status === 'optimal') expectNear(solution.objective, Number(objective));
    else expect(['cut', 'cycle']).toContain(solution.certificate?.kind);
  });
});
