import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, it } from 'vitest';
import { parse, solve } from '../../src/index.ts';
import { gallery } from '../../src/model/gallery.ts';
import { examplePath, exampleText } from './samples.ts';

it('lists every example', () => {
  expect(gallery.map(({ file }) => basename(file)).sort()).toEqual(
    readdirSync(examplePath('.')).sort(),
  );
});

it.each(gallery)('$id opens without a remark, and ends as its name says', ({ id, file }) => {
  const { problem, warnings } = parse(exampleText(basename(file)));
  expect(warnings).toEqual([]);
  expect(solve(problem).status).toBe(/^(infeasible|unbounded)/.exec(id)?.[0] ?? 'optimal');
});
