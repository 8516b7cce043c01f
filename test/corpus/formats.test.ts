import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { formatsFor } from '../../src/formats/formats.ts';
import { parse, solve, write } from '../../src/index.ts';
import { dataPath, expectedRows } from '../support/corpus.ts';

const read = (folder: string, file: string) => parse(readFileSync(dataPath(folder, file)));
const readable = (folder: string) =>
  expectedRows(folder).filter(({ status }) => status !== 'invalid');

describe.each(['lp-dialects', 'lp-reports', 'multicommodity'])('%s', (folder) => {
  it.each(expectedRows(folder))('$file is $status', ({ file, status, objective }) => {
    const solution = solve(read(folder, file).problem);
    expect(solution.status).toBe(status);
    if (status !== 'optimal') return;
    const error = Math.abs(solution.objective! - Number(objective));
    expect(error).toBeLessThanOrEqual(1e-6 * Math.max(1, Math.abs(Number(objective))));
  });
});

describe.each(['dimacs', 'flow-reports', 'lp-dialects', 'lp-reports', 'multicommodity'])(
  '%s',
  (folder) => {
    it.each(readable(folder))('$file comes back whole from our own writers', ({ file }) => {
      const { problem } = read(folder, file);
      const formats = formatsFor(problem).slice(0, problem.kind === 'lp' ? 2 : 1);
      for (const format of formats) expect(parse(write(problem, format)).problem).toEqual(problem);
    });
  },
);

it.each(readable('dimacs'))(
  '$file has its size, and the warnings that it should',
  ({ file, nodes, note }) => {
    const { problem, warnings } = read('dimacs', file);
    const said = warnings.map(({ message }) => message).join();
    expect(problem).toHaveProperty('nodeCount', Number(nodes));
    expect(said.includes('announces')).toBe(note.includes('header announces'));
    expect(said.includes('numbered from 0')).toBe(note.includes('numbered from 0'));
    expect(said.includes('after the arcs')).toBe(note.includes('node lines after arcs'));
  },
);

it.each([
  ['coinsample-exmip1.mps', 'relaxation'],
  ['highs-fixed-binary.lp', 'relaxation'],
  ['glpk-murtagh.mps', 'maximis'],
  ['haskell-mip-test-negative-upper-bound.mps', 'negative upper bound'],
  ['moi-duplicate_coefficient.mps', 'summed'],
])('%s warns of "%s"', (file, words) => {
  expect(JSON.stringify(read('lp-dialects', file).warnings)).toContain(words);
});
