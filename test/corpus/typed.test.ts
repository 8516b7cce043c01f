import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parse, solve, write } from '../../src/index.ts';
import { dataPath, expectedRows } from '../support/corpus.ts';

const read = (folder: string, file: string) =>
  parse(readFileSync(dataPath(folder, file)), { name: file });

describe.each(['slides', 'typed-lps'])('%s', (folder) => {
  it.each(expectedRows(folder))('$file gives $objective', ({ file, objective }) => {
    const { problem, format, warnings } = read(folder, file);
    expect([format, warnings.filter(({ serious }) => serious)]).toEqual(['algebra', []]);
    expect(solve(problem).objective! / Number(objective)).toBeCloseTo(1, 6);
    expect(parse(write(problem, 'algebra')).problem).toEqual(problem);
  });
});

it.each(expectedRows('lp-dialects'))(
  '$file is not taken for algebra, but survives it',
  ({ file }) => {
    const { problem, format } = read('lp-dialects', file);
    expect(format).toBe(file.split('.').at(-1));
    expect(parse(write(problem, 'algebra')).problem).toEqual(problem);
  },
);
