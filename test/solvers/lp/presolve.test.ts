import { describe, expect, it } from 'vitest';
import { presolve } from '../../../src/solvers/lp/presolve/presolve.ts';
import { SimplexEngine } from '../../../src/solvers/lp/simplex/engine.ts';
import { provedOptimum } from '../../../src/solvers/lp/verdict.ts';
import { byMehrotra, lp } from '../../support/linear-answers.ts';
import { randomProgram } from '../../support/random-programs.ts';

const NONE = new Float64Array(0);
const plain = (values: Iterable<number>) => Array.from(values, (value) => value + 0);

/** Each is settled by presolve alone. The costs are those of a minimisation. */
const SETTLED = [
  { rule: 'an empty row', cost: '2 a', rest: '0 a <= 3\nBounds\n a >= 1', values: [1], duals: [0] },
  {
    rule: 'a row that cannot bind',
    cost: '- a - b',
    rest: 'a + b <= 9\nBounds\n a <= 1\n b <= 2',
    values: [1, 2],
    duals: [0],
  },
  {
    rule: 'a row of one entry',
    cost: '6 a',
    rest: '2 a >= 4\n 3 a >= 3',
    values: [2],
    duals: [3, 0],
  },
  { rule: 'a negative single entry', cost: '- 6 a', rest: '- 2 a >= -8', values: [4], duals: [3] },
  { rule: 'a forcing row', cost: '- 2 a - 9 b', rest: 'a + 3 b <= 0', values: [0, 0], duals: [-3] },
  {
    rule: 'a forcing row priced by its first entry',
    cost: '- 9 a - 3 b',
    rest: 'a + 3 b <= 0',
    values: [0, 0],
    duals: [-9],
  },
  {
    rule: 'a fixed column',
    cost: 'a + 5 b',
    rest: 'a + b >= 7\nBounds\n a = 3',
    values: [3, 4],
    duals: [5],
  },
  { rule: 'a dominated column', cost: 'a - b', rest: 'a + b <= 7', values: [0, 7], duals: [-1] },
  {
    rule: 'a free column of one entry',
    cost: '2 a + 5 b',
    rest: 'a + b = 7\nBounds\n a free\n b >= 1',
    values: [6, 1],
    duals: [2],
  },
  {
    rule: 'a column whose bounds are implied',
    cost: '2 a + b',
    rest: 'a + b = 7\nBounds\n b <= 3',
    values: [4, 3],
    duals: [2],
  },
  {
    rule: 'an equation of two entries',
    cost: 'a + b',
    rest: 'a - 2 b = 1\n a + b >= 7',
    values: [5, 2],
    duals: [0, 1],
  },
  {
    rule: 'a bound passed on by such an equation',
    cost: '- a - b',
    rest: 'a - 2 b = 1\nBounds\n a <= 9\n b <= 7',
    values: [9, 4],
    duals: [0.5],
  },
  {
    rule: 'a row that is a multiple of another',
    cost: '2 a + 3 b',
    rest: 'a + b >= 2\n 2 a + 2 b >= 6',
    values: [3, 0],
    duals: [0, 1],
  },
  {
    rule: 'columns that are multiples, at one price',
    cost: 'a + 2 b',
    rest: 'a + 2 b >= 7\nBounds\n a <= 3\n b <= 3',
    values: [3, 2],
    duals: [1],
  },
];

describe.each([1, -1])('with the objective times %i', (sign) => {
  it.each(SETTLED)(
    'removes $rule, and restores values and dual values',
    ({ cost, rest, values, duals }) => {
      const given = lp(`Minimize\n ${cost}\nSubject To\n ${rest}`);
      const program = {
        ...given,
        sense: sign > 0 ? 'min' : 'max',
        cost: given.cost.map((c) => sign * c),
      } as const;
      const presolved = presolve(program)!;
      expect(presolved.reduced.matrix).toMatchObject({ rowCount: 0, columnCount: 0 });
      expect(presolved.reduced.constant).toBeCloseTo(
        values.reduce((total, x, j) => total + x * program.cost[j], 0),
      );
      expect(plain(presolved.values(NONE))).toEqual(values);
      expect(plain(presolved.duals(NONE))).toEqual(plain(duals.map((y) => sign * y)));
      expect(byMehrotra(program).solution).toMatchObject({ status: 'optimal', iterations: 0 });
    },
  );
});

it.each([
  ['a row out of reach', 'a + b >= 5\nBounds\n a <= 1\n b <= 1'],
  ['single entries that cross', 'a >= 5\n a <= 4'],
  ['an unlimited column in no row', 'b >= 1'],
])('gives up on %s', (_, rest) => {
  expect(presolve(lp(`Maximize\n a\nSubject To\n ${rest}`))).toBeNull();
});

it('restores an optimal pair of random programs from that of what is left', () => {
  let removed = 0;
  for (let seed = 1; seed <= 500; seed++) {
    const program = randomProgram(seed, 4 + (seed % 12));
    const presolved = presolve(program);
    const left = presolved && new SimplexEngine({ ...program, ...presolved.reduced });
    const isOptimal = new SimplexEngine(program).solve() === 'optimal';
    expect(left?.solve() === 'optimal', `seed ${seed}`).toBe(isOptimal);
    if (!isOptimal) continue;
    const optimum = provedOptimum(
      program,
      presolved!.values(left!.values()),
      presolved!.duals(left!.duals()),
    );
    expect(optimum?.objective, `seed ${seed}`).toBeCloseTo(left!.objective(), 6);
    removed += program.rowLower.length - left!.rowCount;
  }
  expect(removed).toBeGreaterThan(500);
});

it('does not take rounding for infeasibility', () => {
  expect(
    presolve(lp('Minimize\n a\nSubject To\n a + b = 0.3\nBounds\n a = 0.1\n b = 0.2')),
  ).not.toBeNull();
});

it('leaves the program that it is given alone', () => {
  const program = lp('Minimize\n a + 5 b\nSubject To\n a + b >= 7\n 2 b <= 20\nBounds\n a = 3');
  const before = structuredClone(program);
  presolve(program);
  expect(program).toEqual(before);
});
