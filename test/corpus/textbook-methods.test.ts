import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readProblem } from '../../src/formats/read.ts';
import { run, type RunOptions } from '../../src/solvers/run.ts';
import { finish } from '../../src/solvers/solver.ts';
import { dataPath, expectedRows } from '../support/corpus.ts';
import { expectNear } from '../support/linear-answers.ts';

const RULES = ['fixed', 'long-step', 'predictor-corrector', 'short-step'];
const METHODS: [string, RunOptions][] = [
  ...RULES.map((rule): [string, RunOptions] => [
    rule,
    { method: 'path-following', parameters: { rule } },
  ]),
  ['barrier', { method: 'barrier' }],
];

describe.each(METHODS)('%s', (_, { method, parameters }) => {
  /** Holds the answer to the folder's expected.tsv. */
  function solve(folder: string, file: string, crossover: boolean, mayStop = false) {
    const { status, objective } = expectedRows(folder).find((row) => row.file === file)!;
    const { problem } = readProblem(readFileSync(dataPath(folder, file)));
    const solution = finish(run(problem, { method, parameters: { ...parameters, crossover } }));
    if (mayStop && solution.status === 'stopped') return;
    expect(solution.status, file).toBe(status);
    if (status === 'optimal') expectNear(solution.objective, Number(objective), file);
    else expect(solution.certificate, file).toBeDefined();
  }

  it('solves NETLIB’s smaller problems by itself, those with no interior or endless optima too', () => {
    const names =
      'afiro adlittle blend boeing2 brandy capri e226 israel kb2 recipe sc205 scorpion share2b vtpbase';
    for (const name of names.split(' ')) solve('netlib', `${name}.mps.gz`, false);
  });

  it('proves problems infeasible by itself', () => {
    for (const name of ['bgdbg1', 'bgprtr', 'ex73a', 'galenet', 'itest6', 'klein1', 'woodinfe'])
      solve('netlib-infeasible', `${name}.mps.gz`, false);
  });

  it('is never wrong on badly scaled programs, and finishes them with the simplex method', () => {
    for (const { file } of expectedRows('lp-hard').filter((row) =>
      /^(affine|bigm|dust)/.test(row.file),
    )) {
      solve('lp-hard', file, false, true);
      solve('lp-hard', file, true);
    }
  });
});
