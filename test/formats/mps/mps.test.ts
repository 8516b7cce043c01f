import { expect, it } from 'vitest';
import { parse } from '../../../src/index.ts';
import { tableau } from '../programs.ts';
import { file, refusal, remarks } from '../samples.ts';

const mps = (rest = '', type = 'L') =>
  `NAME t / ROWS /  N z /  ${type} r / COLUMNS /  x z 2 r 3 / RHS /  B r 0.1 / ${rest} / ENDATA`;

it.each([
  mps(),
  mps().toLowerCase(),
  `# a remark / ${mps().replace(' L r', 'LAZYCONS /  L r')}`,
  mps().replace(' B r', ' r'),
  file(mps()).replaceAll('\n ', '\n'),
  mps().replaceAll('/ ', '/     '),
  mps().replace('NAME t / ', ''),
  mps().replace('r 3', 'r 0.3D1 $ a remark'),
  mps().replace(' x z 2 r 3', '\tx\tz\t2 / * between / \tx\tr\t3'),
])('reads %j', (text) => {
  expect(tableau(text)).toEqual({
    sense: 'min',
    constant: 0,
    rows: { r: [-Infinity, 3, 0.1] },
    columns: { x: [0, 2, Infinity] },
  });
});

it.each([
  ['* sense: max', 'OBJSENSE MAX', true],
  ["*<meta origsense='MAX'>", 'negated', undefined],
])('explains the comment %s', (comment, advice, serious) => {
  const [warning] = parse(file(`${comment} / ${mps()}`)).warnings;
  expect(warning).toEqual({ message: expect.stringContaining(advice), line: 1, serious });
});

it('reads fixed MPS with spaces in names and blank name fields', () => {
  const text = [
    'ROWS',
    ' N  COST',
    ' G  MY ROW',
    'COLUMNS',
    '    MY X      COST               1.5',
    '              MY ROW               2',
    'RHS',
    '              MY ROW               4   COST                 7',
    'BOUNDS',
    ' UP           MY X                 9',
    'ENDATA',
  ].join('\n');
  expect(tableau(text)).toMatchObject({
    constant: -7,
    rows: { 'MY ROW': [4, 2, Infinity] },
    columns: { 'MY X': [0, 1.5, 9] },
  });
});

it.each([
  mps().replace('ROWS', 'OBJSENSE /     MAX / ROWS'),
  mps().replace('ROWS', 'OBJSENSE / MAXIMIZE / ROWS'),
  mps().replace('ROWS', 'OBJSENSE MAX / ROWS'),
  `OBJSENSE /  MAX / ${mps()}`,
])('maximises %j', (text) => expect(tableau(text).sense).toBe('max'));

it('takes the objective that OBJNAME names', () => {
  const text = 'OBJNAME b / ROWS /  N a /  N b / COLUMNS /  x a 1 b 2 / ENDATA';
  expect(tableau(text).columns.x[1]).toBe(2);
});

it.each([
  ['G', '0.2', 0.1, 0.3],
  ['G', '-0.2', 0.1, 0.3],
  ['L', '0.4', -0.3, 0.1],
  ['L', '-0.4', -0.3, 0.1],
  ['E', '0.2', 0.1, 0.3],
  ['E', '-0.4', -0.3, 0.1],
  ['L', '1e30', -Infinity, 0.1],
  ['G', '0', 0.1, 0.1],
])('gives a row of type %s with range %s its sides', (type, range, lower, upper) => {
  expect(tableau(mps(`RANGES /  R r ${range}`, type)).rows.r).toEqual([lower, 3, upper]);
});

it.each([
  ['UP B x 4', 0, 4],
  ['UP x 4', 0, 4],
  ['UP B x -4', -Infinity, -4],
  ['UP B x -4 /  LO B x 0', 0, -4],
  ['UP B x 1e30', 0, Infinity],
  ['LO B x -1', -1, Infinity],
  ['FX B x 2', 2, 2],
  ['FR x', -Infinity, Infinity],
  ['MI B x', -Infinity, Infinity],
  ['UP B x 4 /  PL B x', 0, Infinity],
  ['BV B x 1', 0, 1],
  ['LI B x 2 /  UI B x 5', 2, 5],
  ['UP B x 4 /  UP OTHER x 9', 0, 4],
])('reads the bound %j', (bound, lower, upper) => {
  expect(tableau(mps(`BOUNDS /  ${bound}`)).columns.x).toEqual([lower, 2, upper]);
});

it('uses only the first set of right sides and of ranges', () => {
  const text = mps(' C r 9 / RANGES /  R r 1 /  S r 5');
  expect(tableau(text).rows.r).toEqual([-0.9, 3, 0.1]);
  expect(remarks(file(text))).toMatch(/first RHS set[^]*first RANGES set/);
});

it('relaxes marked columns, which are binary unless bounded', () => {
  const text = mps().replace(
    ' x z 2 r 3',
    " M 'MARKER' 'INTORG' /  x z 2 /  M 'MARKER' 'INTEND' /  y r 1",
  );
  expect(tableau(text).columns).toEqual({ x: [0, 2, 1], y: [0, 0, Infinity] });
  expect(remarks(file(text))).toContain('relaxation');
});

it.each(['MARKER MARKER INTORG', 'M "MARKER" "INTORG"'])('reads the marker %s', (marker) => {
  expect(tableau(mps().replace(' x z', ` ${marker} /  x z`)).columns).toEqual({ x: [0, 2, 1] });
});

it('takes MARKER for a name where a row follows it', () => {
  expect(tableau(mps().replace(' x z', ' MARKER z')).columns).toHaveProperty('MARKER');
});

it('warns of a section after ENDATA', () => {
  expect(remarks(file(`${mps()} / BOUNDS /  UP B x 1`))).toMatch(/BOUNDS section comes after/);
});

it('sums an entry given twice, and says so', () => {
  const text = mps().replace('r 3', 'r 3 /  x r 4');
  expect(tableau(text).rows.r[1]).toBe(7);
  expect(remarks(file(text))).toMatch(/^7: .*summed/);
});

it('warns where only a comment asks to maximise', () => {
  expect(remarks(file(`* Maximize this / ${mps()}`))).toMatch(/^1: .*OBJSENSE MAX/);
});

it.each([
  [mps('QUADOBJ /  x x 1'), /^9: The QUADOBJ section/],
  [`${mps()} / NAME t / QSECTION z /  x x 1`, /^12: The QSECTION section/],
  [mps('SOS /  S1 SOS s 1'), /^9: The SOS section/],
  [mps('NOVELTY'), /^9: "NOVELTY" is not a section/],
  [mps('BOUNDS /  SC B x 4'), /^10: .*semi-continuous/],
  [mps('BOUNDS /  UP B y 4'), /^10: The column "y"/],
  [mps('BOUNDS /  LO B x 1e30'), /^10: Nothing can be/],
  [mps(' B r 5'), /^9: .*second value/],
  [mps().replace('r 3', 's 3'), /^6: The row "s"/],
  [mps().replace('r 3', 'r 3,5'), /^6: .*decimals with a point/],
  [mps().replace('r 3', 'r'), /^6: Expected a column/],
  [mps().replace('x z 2 r 3', 'x'), /^6: Expected a column/],
  [mps().replace('N z', 'N r'), /^4: Two rows are named "r"/],
])('refuses %j', (text, error) => expect(refusal(file(text))).toMatch(error));
