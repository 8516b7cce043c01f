import { expect, it } from 'vitest';
import { lostIn } from '../../../src/formats/formats.ts';
import { parse, type ParseOptions, write } from '../../../src/index.ts';
import { objectivesOf } from '../../../src/model/objectives.ts';
import { file, refusal, remarks, SHOP } from '../samples.ts';

const read = (text: string, options?: ParseOptions) =>
  objectivesOf(parse(file(text), options).problem).map((each) => ({
    ...each,
    cost: [...each.cost],
  }));
const mps = (rows: string) =>
  `NAME / OBJSENSE MAX / ROWS / ${rows} /  L r / COLUMNS /  x a 1 b 2 /  x r 1 / RHS /  B b -5 r 4 / ENDATA`;

it("reads Gurobi's LP form, where a negative weight reverses the sense", () => {
  expect(read(SHOP)).toEqual([
    {
      name: 'profit',
      unit: '',
      sense: 'max',
      cost: [30, 20],
      constant: 0,
      rank: { priority: 2, weight: 1, absoluteTolerance: 0, relativeTolerance: 0.01 },
    },
    {
      name: 'waste',
      unit: '',
      sense: 'min',
      cost: [3, 1],
      constant: 5,
      rank: { priority: 1, weight: -1 },
    },
  ]);
});

it.each([
  'Minimize multi-objectives /  a: /   x /  b: /  /  c: /   2 y / Subject To / x + y >= 1 / End',
  'Minimize /  a: x /  b: 0 /  c: y /  + y / Subject To / x + y >= 1 / End',
])('reads objectives without attributes or terms in %j', (text) => {
  expect(read(text).map(({ name, cost, rank }) => [name, cost, rank])).toEqual([
    ['a', [1, 0], undefined],
    ['b', [0, 0], undefined],
    ['c', [0, 2], undefined],
  ]);
});

it('reads N rows with four numbers as objectives', () => {
  const text = mps(' N a 2 1 0 0 /  N b 1 -3 0.5 0.1');
  expect(read(text)[1]).toMatchObject({
    sense: 'min',
    constant: 5,
    rank: { priority: 1, weight: -3, absoluteTolerance: 0.5, relativeTolerance: 0.1 },
  });
  expect(remarks(file(text))).toContain('the other way round');
});

it('takes spare N rows as objectives only in a .mop file, or on request', () => {
  const text = mps(' N a /  N b');
  expect(read(text)).toHaveLength(1);
  expect(parse(file(text)).hasSpareRows).toBe(true);
  for (const options of [{ name: 'two.MOP.gz' }, { allObjectives: true }])
    expect(read(text, options)[1]).toEqual({
      name: 'b',
      unit: '',
      sense: 'max',
      cost: [2],
      constant: 5,
    });
  expect(read(text.replace('ROWS', 'OBJNAME b / ROWS'), { name: 'two.mop' })[0].name).toBe('b');
});

it('gives unranked objectives levels for other solvers, and names those that cannot read them', () => {
  const { problem } = parse(file(mps(' N a /  N b')), { allObjectives: true });
  expect(write(problem, 'lp')).toMatch(/^ a: Priority=2 [^]*^ b: Priority=1 /m);
  expect(lostIn(problem, 'mps').join()).toContain('GLPK and HiGHS');
});

it.each([
  [SHOP.replace('waste', 'profit'), /^4: Two objectives are named "profit"/],
  [SHOP.replace('Weight=-1', 'Weight=heavy'), /^4: Expected a number/],
  [SHOP.replace('Weight=-1', 'Priority=3'), /^4: Priority is given twice/],
  [SHOP.replace('AbsTol=0', 'AbsTol=-1'), /^2: A tolerance cannot be negative/],
  [mps(' N a 2 1 /  N b'), /^4: .*no number or four/],
])('refuses %j', (text, error) => expect(refusal(file(text))).toMatch(error));
