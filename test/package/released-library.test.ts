import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { checkout, useCommand } from '../cli/command.ts';

const { path, shell } = useCommand();
const released = (file: string) => join(checkout, 'test/fixtures/released', file);

it('compiles and runs a program written against version 1', () => {
  // Beside the package's own package.json, "central-path" names the built package.
  fs.copyFileSync(released('program.ts'), path('program.ts'));
  const compile = 'node_modules/.bin/tsc --strict --module nodenext --target es2022 program.ts';
  const { stdout, status } = shell(`${compile} && node program.js`);
  expect(stdout).toBe(fs.readFileSync(released('program.txt'), 'utf8'));
  expect(status).toBe(0);
});

it('takes every value of every parameter of version 1', async () => {
  const { iterate, parse } = await import(path('dist/node/index.js'));
  const { problem } = parse(fs.readFileSync(path('flour.min')));
  const tables = JSON.parse(fs.readFileSync(released('parameters.json'), 'utf8'));
  for (const [method, table] of Object.entries<Record<string, unknown[]>>(tables)) {
    for (const [name, values] of Object.entries(table)) {
      for (const value of values) {
        const start = () => iterate(problem, { method, parameters: { [name]: value } });
        expect(start, `${method}: ${name}=${value}`).not.toThrow();
      }
    }
  }
});
