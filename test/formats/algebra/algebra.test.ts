import { describe, expect, it } from 'vitest';
import { type LinearProgram, parse, solve } from '../../../src/index.ts';
import { tableau } from '../programs.ts';
import { file, refusal, remarks } from '../samples.ts';
import { STYLES } from './styles.ts';

const program = (text: string) => parse(file(text)).problem as LinearProgram;

it.each(Object.entries(STYLES))('reads %s', (_, text) => {
  const { problem, format, warnings } = parse(file(text));
  const { objective, primal } = solve(problem);
  expect([format, warnings.filter(({ serious }) => serious)]).toEqual(['algebra', []]);
  expect([objective, ...primal!]).toEqual([11, 3, 1].map((value) => expect.closeTo(value, 5)));
  // The row that does not bind must be there too.
  const cost = Float64Array.of(0, 1);
  expect(solve({ ...(problem as LinearProgram), cost }).objective).toBeCloseTo(3, 5);
});

describe('a variable is non-negative unless the text bounds it otherwise', () => {
  const I = Infinity;
  it.each([
    ['', 0, I, 0],
    ['x >= 0', 0, I, 0],
    ['x >= -2', -2, I, 0],
    ['-2 <= x', -2, I, 0],
    ['floor: x >= -2', -2, I, 0],
    ['x >= -2 / x, y >= 0', 0, I, 0],
    ['x <= 0', -I, 0, 0],
    ['x <= 0, y >= 0', -I, 0, 0],
    ['-1 <= x <= 5', -1, 5, 0],
    ['5 >= x >= 1', 1, 5, 0],
    ['0 <= x, y <= 5', 0, 5, 0],
    ['x >= -inf', -I, I, 0],
    ['x free', -I, I, 0],
    ['y >= 0, x urs', -I, I, 0],
    ['x unrestricted in sign, y ≥ 0', -I, I, 0],
    ['x and y are free', -I, I, 0],
    ['x is unrestricted in sign.', -I, I, 0],
    ['x can be negative', -I, I, 0],
    ['x free / -5 <= y <= 5', -I, I, 0],
    ['x ∈ ℝ', -I, I, 0],
    ['free x', -I, I, 0],
    ['x, y ∈ {0, 1}', 0, 1, 0],
    ['Binary / x y', 0, 1, 0],
    ['Bounds / x >= 2 / x <= 7', 2, 7, 0],
    ['x <= 4', 0, I, 1],
    ['x >= 3', 0, I, 1],
    ['x <= -1', -I, I, 1],
    ['x = -3', -I, I, 1],
    ['2x >= -4', -I, I, 1],
    ['x free / x >= 3', -I, I, 1],
  ])('%j', (text, lower, upper, moreRows) => {
    const { columns, rows } = tableau(`min x + y / x + y >= 1 / ${text}`);
    expect([columns.x, Object.keys(rows).length]).toEqual([[lower, 1, upper], 1 + moreRows]);
  });

  it('says which were taken so', () => {
    expect(parse('min a + b + c; a + b + c >= 1; b >= 0').warnings).toEqual([
      { message: expect.stringMatching(/^a and c were taken as non-negative/), assumed: true },
    ]);
    expect(remarks('min a + b; a + b >= 1; a, b >= 0')).toBe('');
  });

  it('gives a bound for some indices only to those', () => {
    const { columns } = tableau('min x1 + x2 + x3 / x1 + x2 + x3 >= 1 / x_j >= -1 (j = 1, 2)');
    expect(Object.values(columns).map(([lower]) => lower)).toEqual([-1, -1, 0]);
  });

  it.each([
    ['min: x; c: x >= -2;', 'lp_solve'],
    ['MIN X / ST / 2) X > -2 / END', 'LINDO'],
  ])('follows the notation of %j, and says so', (text, notation) => {
    expect([...program(text).columnLower]).toEqual([0]);
    expect(remarks(file(text))).toContain(`as it does in ${notation}`);
  });

  it("takes LINDO's INT as 0 or 1", () =>
    expect(tableau('MAX X / ST / X < 9 / END / INT X').columns.X).toEqual([0, 1, 1]));
});

it('minimises an objective without a sense, as lp_solve does', () =>
  expect(tableau('/* cost */ 2 x + y; / c: x + y >= 1;').sense).toBe('min'));

it('multiplies out, and moves variables left and numbers right', () => {
  expect(
    tableau(
      'min 2(x - 3) + y/4 / 3 - (x - 2y) >= 0.1(3x + 1) / x <= y <= 2x + 1 / 0.1x + 0.2x = 1',
    ),
  ).toEqual({
    sense: 'min',
    constant: -6,
    rows: {
      c1: [-2.9, -1.3, 2, Infinity],
      c2: [-Infinity, 1, -1, 0],
      c3: [-Infinity, -2, 1, 1],
      c4: [1, 0.3, 0, 1],
    },
    columns: { x: [0, 2, Infinity], y: [0, 0.25, Infinity] },
  });
});

it('keeps the names of the problem, the objectives and the rows', () => {
  expect(
    program(
      'The joinery / max total profit (€) = y + 3x / min waste [kg]: x / plant 1: x + y <= 4 / x <= 3 (demand) / y <= 2 (7)',
    ),
  ).toMatchObject({
    name: 'The joinery',
    objectiveName: 'total profit',
    objectiveUnit: '€',
    moreObjectives: [{ name: 'waste', unit: 'kg', sense: 'min' }],
    rowNames: ['plant 1', 'demand', '(7)'],
    columnNames: ['x', 'y'],
  });
});

describe('CPLEX LP or algebra', () => {
  const text = 'Maximize / x + y / Subject To / x + y/2 <= 4 / y <= 2';

  it('is CPLEX LP if it ends in End', () => {
    expect(parse(file(`${text} / End / free of charge`)).format).toBe('lp');
    expect(program(`${text} / End`).columnNames).toContain('y/2');
  });

  it.each([
    [text, '"y/2" would be the name of a variable'],
    ['min x / st / x >= -2', '"x" would have other bounds'],
    ['MIN X / ST / X + Y > 1 / END / FREE Y', '"Y" would have other bounds'],
  ])('warns where the readings of %j differ', (typed, how) => {
    expect(parse(file(typed)).format).toBe('algebra');
    expect(remarks(file(typed))).toContain(`As CPLEX LP it would be another problem: ${how}`);
  });

  it('does not warn where they agree', () =>
    expect(remarks(file('max x + y / st / x + y <= 4 / x >= 0 / 0 <= y <= 2'))).toBe(''));

  it('refuses a faulty CPLEX file, and says what would make it algebra', () =>
    expect(refusal(file('Maximize / z: x / Subject To / x <= 2 y / y <= 1 / End'))).toMatch(
      /^4: .*Without its "End" line/,
    ));

  it('says why a slide with End was not read as CPLEX LP', () =>
    expect(remarks(file('max x / s.t. x <= 2 y / y <= 1 / end'))).toMatch(
      /^2: This is not CPLEX LP/,
    ));
});

it.each([
  ['x*y <= 4', /^3: "x\*y" is not linear: it multiplies two variables/],
  ['x + 2xy <= 4', /^3: "xy" is not linear: it multiplies x by y/],
  ['x(y + 1) <= 4', /^3: "x\(y \+ 1\)" is not linear/],
  ['x + / 3y² <= 4', /^4: "y\^2" is not linear: it raises a variable to a power/],
  ['2^x <= 4', /^3: .*variable in an exponent/],
  ['x/(x + y) >= 0.3', /^3: .*divides by a variable.*multiply both sides/],
  ['sqrt(x) <= 4', /^3: .*function sqrt/],
  [String.raw`\log x \le 4`, /^3: .*function log/],
  ['max(x, y) <= 4', /^3: .*function max/],
  ['|x - y| <= 4', /^3: .*absolute value/],
  ['x ≠ 4', /^3: .*not ≠/],
  ['x/0 <= 4', /^3: This divides by 0/],
  ['x + <= 4', /^3: Expected a number or a variable/],
  ['2(x + y <= 4', /^3: Expected "\)"/],
  ['x + y', /^3: .*needs ≤, ≥ or =/],
  ['x must be at least 3', /^3: /],
  ['x is at most 3', /^3: /],
  ['1 <= x >= 0', /^3: .*same way/],
  ['x + ... + y <= 4', /^3: .*Write them all/],
  [String.raw`\sum_i x_i \le 4`, /^3: .*Write out its terms/],
  [String.raw`x \preceq y \le 4`, /^3: The LaTeX command/],
  ['x <= 4; sec x;', /^3: .*semi-continuous/],
  ['x <= 4 /* and', /^3: .*never closed/],
])('refuses %j', (row, error) =>
  expect(refusal(file(`max x + y / subject to / ${row}`))).toMatch(error),
);

it('refuses an endless run at once', () =>
  expect(refusal(`max z = x\nst\n${'- '.repeat(200_000)}x <= 1`)).toMatch(
    /^3: .*repeated too often/,
  ));

it.each([
  ['X + y <= 4', /"x" is in no constraint, and "X"/],
  ['x + y <= 40k', /^2: "k" stands only on the right/m],
  ['x + y <= 4 hours', /^2: "hours" was read as a unit/],
  ['x <= 4 y <= 6', /^2: .*read as one chain/],
  ['x + y < 4', /^2: .*no strict inequalities/],
  ['0,5x + 1,500y <= 4', /^2: "1,500" was read as 1.500/m],
  ['x + y <= 4 / Solve it by hand', /^3: "Solve it by hand" was read as a remark/],
  ['x + y <= 4 / w >= 0', /^3: "w" is in no constraint/m],
])('does not pass over %j in silence', (row, warning) =>
  expect(remarks(file(`max x + y / ${row}`))).toMatch(warning),
);
