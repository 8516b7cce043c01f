import { expect, it } from 'vitest';
import { tableau } from '../programs.ts';
import { file, refusal, remarks } from '../samples.ts';

const lp = (row = 'x + 2 y <= 4', rest = '') =>
  `Maximize /  3 x - y / Subject To /  ${row} / ${rest} / End`;

it.each([
  lp(),
  'MAXIMUM obj: 3x-y / such that / c1: x+2y =< 4 / END',
  'max / 3 * x + -1 y / st. / x + / 2e0 y < / 4 \\ a remark / end / ignored',
  'max / 3·x–y / st / x + 2×y <= 4 / end',
  'maximise: / 3 x − y / s.t.: / 4 => x + 2 y / end',
  'Maximize 3 x - y subject to x + 2 y + 1 ≤ 5 / End',
  'Maximize / obj: / +3 x / -1 y / ST / c1: / +1 x / +2 y / <= +4 / bound / end',
])('reads %j', (text) => {
  expect(tableau(text)).toEqual({
    sense: 'max',
    constant: 0,
    rows: { c1: [-Infinity, 1, 2, 4] },
    columns: { x: [0, 3, Infinity], y: [0, -1, Infinity] },
  });
});

it('keeps the lower bound of 0 under a negative upper bound, as CPLEX does', () => {
  const text = lp('x + y <= 4', 'Bounds / x <= -1');
  expect(tableau(text).columns.x).toEqual([0, 3, -1]);
  expect(remarks(file(text))).toContain('negative upper bound');
});

it.each(['end', 'bin', 'gen', 'int'])('reads a row that opens with the variable %s', (name) => {
  expect(tableau(lp(`${name} - x >= 3`)).rows.c1).toEqual([3, -1, 0, 1, Infinity]);
});

it("reads MOSEK's ranges, and passes over an empty section", () => {
  expect(tableau(lp('r:: 1 <= x <= 2', 'sos')).rows.r).toEqual([1, 1, 0, 2]);
});

it.each([
  [lp('2(x + y) <= 4'), /^4: "\(x" was read as the name/],
  [lp('x/2 + y <= 4'), /^4: "x\/2" was read as the name/],
  [lp('2(x) + y <= 4'), /^4: "\(x\)" was read as the name/],
  [lp('x,y <= 4'), /^4: "x,y" was read as the name.*no lists/],
  [lp('x + y; <= 4'), /^4: "y;" was read as the name.*punctuation/],
  [lp('x + y <= 4', 'Binary / x, y'), /^6: "x," was read as the name/],
  [lp('x² + y <= 4'), /^4: .*no powers/],
  [lp('$2x + y <= 4'), /^4: .*currency sign/],
  [lp('X + y <= 4'), /"x" is in no constraint, and "X" is another variable/],
  [lp('x + y <= 4 / End / FREE x'), /^6: .*after "End"/],
  [lp('x <= 4 / End / y <= 2'), /^6: .*after "End"/],
  [lp('x <= 4 / \\* constant term = 5 *\\'), /^5: .*constant stands in a comment/],
])('does not misread %j in silence', (text, warning) =>
  expect(remarks(file(text))).toMatch(warning),
);

it('has no doubts about the names that modelling tools write', () =>
  expect(remarks(file(lp('x + X + y + f(x,y) + g[x,y] + h_1,2 + a.b + x#1 <= 4')))).toBe(''));

it('refuses a fraction', () =>
  expect(refusal(file(lp('x + 1/2 <= 4')))).toMatch(/^4: .*no fractions/));

it('adds a bare constant to the objective', () => {
  expect(tableau('minimum / 2 + x - 0.5 / st / x >= 1 / end')).toMatchObject({
    sense: 'min',
    constant: 1.5,
  });
});

it.each([
  ['-1 <= x - y <= 2', [-1, 1, -1, 2]],
  ['2 >= x >= -inf', [-Infinity, 1, 0, 2]],
  ['x == 3', [3, 1, 0, 3]],
  ['x + y + x > -1', [-1, 2, 1, Infinity]],
])('reads the row %j', (row, expected) => expect(tableau(lp(row)).rows.c1).toEqual(expected));

it('starts a new row at a sign that follows a right side', () => {
  expect(tableau(lp('x >= 1 / - y >= -2 / 3 >= x / - y >= 0')).rows).toEqual({
    c1: [1, 1, 0, Infinity],
    c2: [-2, 0, -1, Infinity],
    c3: [0, 1, -1, 3],
  });
});

it.each([
  ['Bounds / x free', -Infinity, Infinity],
  ['Bounds / -infinity <= x <= +inf', -Infinity, Infinity],
  ['Bounds / x = 2', 2, 2],
  ['Bounds / 5 >= x', 0, 5],
  ['Bounds / -1 <= x / x <= 1e30', -1, Infinity],
  ['Binaries / y x', 0, 1],
  ['Generals / x', 0, Infinity],
])('reads %j', (rest, lower, upper) => {
  expect(tableau(lp(undefined, rest)).columns.x).toEqual([lower, 3, upper]);
});

it('takes keywords as names where they can only be names', () => {
  const { rows, columns } = tableau(
    'min / x[a-b] + end / st / max: bin + end >= 1 / bounds / bin <= 4 / end',
  );
  expect(Object.keys(rows)).toEqual(['max']);
  expect(columns).toEqual({ 'x[a-b]': [0, 1, Infinity], end: [0, 1, Infinity], bin: [0, 0, 4] });
});

it.each([
  [lp('x + x <= 1'), /^4: .*summed/],
  [lp('a: x <= 1 / a: y <= 1'), /now "a_2"/],
  [lp(undefined, 'General / x'), /relaxation/],
  [lp(undefined, 'Bounds / X <= 1'), /^6: .*in no row/],
])('warns of %j', (text, warning) => expect(remarks(file(text))).toMatch(warning));

it.each([
  [lp().replace('- y', '+ [ x ^ 2 ] /2'), /^2: This is a quadratic term/],
  [lp('x * y <= 1'), /^4: This is a quadratic term/],
  [lp('x = 1 -> y <= 1'), /^4: This is an indicator/],
  [lp(undefined, 'SOS / s1: S1:: x:1'), /^5: The section "SOS"/],
  [lp(undefined, 'semi-continuous / x'), /^5: .*semi-continuous/],
  [
    lp(undefined, 'General Constraints / r: x = MAX ( y )'),
    /^5: The section "General Constraints"/,
  ],
  [lp('x >= 2 y / + x <= 1'), /^4: Expected the end of the constraint/],
  [lp('x >= y'), /^4: Expected a number/],
  [lp('x y <= 1'), /^4: .*found "y"/],
  [lp('x + <= 1'), /^4: Expected a variable/],
  [lp('x <= 0,5'), /^4: .*decimals with a point/],
  [lp('1 <= x >= 0'), /^4: .*same way/],
  [lp('x + y'), /^4: .*end of the section/],
  [lp(undefined, 'Minimize / x'), /^5: This is a second objective/],
])('refuses %j', (text, error) => expect(refusal(file(text))).toMatch(error));
