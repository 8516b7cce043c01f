import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse, solve, valueCurve } from '../../src/index.ts';
import { toLinearProgram } from '../../src/model/to-linear-program.ts';
import { dataPath } from '../support/corpus.ts';
import * as peer from '../support/sensitivity.ts';

const open = (file: string) => parse(readFileSync(dataPath(file))).problem;
const sample = <Item>(items: readonly Item[], count: number) =>
  items.filter((_, k) => k % Math.ceil(items.length / count) === 0);

it.each([
  'netlib/afiro.mps.gz',
  'netlib/blend.mps.gz',
  'netlib/boeing2.mps.gz',
  'netlib/scorpion.mps.gz',
  'biobjective/assignment-tuyttens-20.min',
  'biobjective/netgen-100-400-1.min',
  'dimacs/maximum-flow-10x10.dmx',
])('%s has the ranges and value curves that HiGHS finds by solving again', (file) => {
  const problem = open(file);
  const program = toLinearProgram(problem);
  const solution = solve(problem, { ranges: true });
  const { primal, ranges, worthRaising, notes = [] } = solution;
  expect(notes).not.toContain('incomplete-ranges');
  for (const index of sample([...program.cost.keys()], 8)) {
    const changed = peer.changing(program, { kind: 'cost', of: 'column', index });
    peer.expectCostRange(changed, primal!, program.cost[index], ranges!.costs[index]);
  }
  for (const { datum } of sample(worthRaising!, 3)) {
    const curve = valueCurve(problem, solution, datum, { mostPieces: 4 });
    peer.expectCurve(peer.changing(program, datum), curve);
  }
});

it.each([
  'bgdbg1',
  'bgprtr',
  'ex72a',
  'galenet',
  'itest6',
  'klein1',
  'mondou2',
  'qual',
  'refinery',
  'woodinfe',
])('%s has a conflict from which HiGHS can drop no row', (name) => {
  const program = toLinearProgram(open(`netlib-infeasible/${name}.mps.gz`));
  const { certificate } = solve(program, { conflict: true });
  if (certificate?.kind !== 'farkas') throw new Error(`A proof of the kind ${certificate?.kind}`);
  const rows = [...program.rowNames.keys()].filter((row) => certificate.multipliers[row] !== 0);
  expect(certificate.irreducible).toBe(true);
  peer.expectConflict(program, rows);
});
