import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readProblem } from '../../src/formats/read.ts';
import { toLinearProgram } from '../../src/model/to-linear-program.ts';
import { run, type RunOptions } from '../../src/solvers/run.ts';
import { finish } from '../../src/solvers/solver.ts';
import { dataPath, expectedRows } from '../support/corpus.ts';
import { expectCertified, expectNear } from '../support/linear-answers.ts';

/** Each of these takes seconds or more; `npm run bench` solves those that have an optimum. */
const SLOW = /^(qap|dfl001|pilot87|pilot\.|maros-r7|fit2p|truss|d2q06c|gosh)/;

function solve(folder: string, file: string, options: RunOptions, mayStop = false) {
  const { status, objective } = expectedRows(folder).find((row) => row.file === file)!;
  const program = toLinearProgram(readProblem(readFileSync(dataPath(folder, file))).problem);
  const solution = finish(run(program, options));
  if (mayStop && solution.status === 'stopped') return solution;
  expect(solution.status, file).toBe(status);
  expectCertified(program, solution, file);
  if (status === 'optimal') expectNear(solution.objective, Number(objective), file);
  return solution;
}

describe.each(['netlib', 'netlib-infeasible'])('simplex on %s', (folder) => {
  it.each(expectedRows(folder).filter(({ file }) => !SLOW.test(file)))('$file', ({ file }) => {
    solve(folder, file, { method: 'simplex' });
  });
});

it.each(['dantzig', 'bland'])(
  'the textbook’s method solves small real programs by %s',
  (pricing) => {
    for (const name of ['afiro', 'adlittle', 'blend', 'boeing2', 'kb2', 'recipe', 'share2b']) {
      solve('netlib', `${name}.mps.gz`, { method: 'simplex', parameters: { pricing } });
    }
  },
);

it.each(expectedRows('lp-hard'))('$file is $status, and no method says otherwise', ({ file }) => {
  for (const method of ['mehrotra', 'simplex', 'affine', 'affine-2'] as const) {
    solve('lp-hard', file, { method });
    if (method === 'simplex' || (file.startsWith('tall') && method !== 'mehrotra')) continue;
    solve('lp-hard', file, { method, parameters: { crossover: false } }, true);
  }
});

it.each([
  ['kennington-cre-a', 'crossover'],
  ['kennington-ken-11', 'crossover'],
  ['kennington-osa-07', 'crossover'],
  ['meszaros-seymour', 'crossover'],
  ['meszaros-r05', 'crossover'],
  ['meszaros-nsct1', 'take-over'],
])('%s ends by a %s', (name, by) => {
  expect(solve('lp-large', `${name}.mps.gz`, {}).finish?.by).toBe(by);
});
