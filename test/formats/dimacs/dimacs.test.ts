import { describe, expect, it } from 'vitest';
import { readDimacs } from '../../../src/formats/dimacs/read.ts';
import { type Multicommodity, parse, solve, write } from '../../../src/index.ts';
import { file, refusal, remarks } from '../samples.ts';

const read = (lines: string) => readDimacs(file(lines)).problem;
const CLEAN = 'p min 3 2 / n 1 4 / n 3 -4 / a 1 2 0 5 1.5 / a 2 3 1 -1 -2';

describe('minimum-cost flow', () => {
  it('reads every field', () => {
    expect(read(CLEAN)).toEqual({
      kind: 'network',
      name: '',
      nodeCount: 3,
      firstNodeNumber: 1,
      tail: Int32Array.of(0, 1),
      head: Int32Array.of(1, 2),
      supply: Float64Array.of(4, 0, -4),
      lower: Float64Array.of(0, 1),
      capacity: Float64Array.of(5, Infinity),
      objectives: [{ name: 'Cost', unit: '', sense: 'min', cost: Float64Array.of(1.5, -2) }],
    });
  });

  it.each([
    CLEAN.toUpperCase(),
    CLEAN.replaceAll(/ (?=[-\d])/g, '\t'),
    CLEAN.replaceAll(' / ', ' c a remark /   '),
    `comment / c==== / # more / ${CLEAN} # done`,
    'p min 3 2 / n 1 +4.0 / n 3 −4. / a 1 2 0 5e0 15E-1 / a 2 3 1 Inf -.2D1',
  ])('reads the same from %j', (text) => expect(parse(file(text)).problem).toEqual(read(CLEAN)));

  it.each([
    [CLEAN.replace('3 2', '3 1'), /^1: .*announces 1 arc, but the file has 2/],
    ['p min 3 2 / a 1 2 0 5 1.5 / a 2 3 1 -1 -2 / n 1 4 / n 3 -4', /^4: .*after the arcs.*1 more/],
    ['p min 3 2 / n 0 4 / n 2 -4 / a 0 1 0 5 1.5 / a 1 2 1 -1 -2', /^2: .*numbered from 0/],
    [`c @node 9 Far / ${CLEAN}`, /^1: This comment was ignored/],
  ])('warns of %j', (text, warning) => {
    expect(remarks(file(text))).toMatch(warning);
    expect({ ...read(text), firstNodeNumber: 1 }).toEqual(read(CLEAN));
  });

  it('makes missing arcs a serious warning', () => {
    expect(readDimacs(file(CLEAN.replace('3 2', '3 9'))).warnings).toMatchObject([
      { line: 1, serious: true },
    ]);
  });

  it('takes −1 as itself above a negative lower bound', () => {
    expect(read('p min 2 1 / a 1 2 -5 -1 1').capacity[0]).toBe(-1);
  });

  it('reads labels from comments, and finds a place for a node without one', () => {
    const labels = 'c @objective 1 max "Net gain" € / c @node 1 "A b" 10 20 / c @node 2 Mill 50 80';
    expect(read(`${labels} / ${CLEAN}`)).toMatchObject({
      objectives: [{ name: 'Net gain', unit: '€', sense: 'max' }],
      nodeNames: ['A b', 'Mill', ''],
      positions: Float64Array.of(10, 20, 50, 80, 10, 180),
    });
  });

  it('keeps a total beyond 2⁶⁴ exact', () => {
    const network = read(
      'p min 2 1 / n 1 9007199254740993 / n 2 -9007199254740993 / a 1 2 0 inf 10001',
    );
    expect(solve(network).exactObjective).toBe(String(9007199254740993n * 10001n));
  });

  it('writes nodes from 1, as other programs need them', () => {
    expect(write(read('p min 2 1 / a 0 1 0 inf 3'), 'dimacs')).toBe(
      file('c @first-node 0 / p min 2 1 / a 1 2 0 -1 3 / '),
    );
  });
});

it('reads a maximum flow and an assignment in their own terms', () => {
  expect(solve(read('p max 3 2 / n 1 s / n 3 T / a 1 2 7 / a 2 3 5')).objective).toBe(5);
  expect(
    solve(read('p asn 4 4 / n 1 / n 2 / a 1 3 1 / a 1 4 2 / a 2 3 2 / a 2 4 9')).objective,
  ).toBe(4);
});

it('tells commodities from objectives by the problem line', () => {
  const problem = parse(
    file('p min 2 1 2 0 1 0 7 / n 1 5 2 3 / n 2 -5 -2 -3 / a 1 2 0 9 4 10 20'),
  ).problem;
  expect((problem as Multicommodity).commodities[1]).toEqual({
    name: 'Commodity 2',
    supply: Float64Array.of(3, -3),
    capacity: Float64Array.of(4),
    cost: Float64Array.of(20),
  });
});

it.each([
  ['n 1 4 / a 1 2 0 1 1', /^1: The problem line.* is missing/],
  ['p min 2 1 / a 1 2 0 1 3 /2', /^2: The cost "\/2" is not a number/],
  ['p sp 2 1', /^1: .*"sp" is not one of/],
  ['p min 2', /^1: The number of arcs is missing/],
  ['p min 2 0 / p min 2 0', /^2: This is a second problem line/],
  ['p min 2 1 / a 1 3 0 1 1', /^2: There is no node 3/],
  ['p min 2 2 / a 0 1 0 1 1 / a 1 2 0 1 1', /^3: .*both node 0 and node 2/],
  ['p min 2 1 / a 1 1.5 0 1 1', /^2: The head node must be a whole number/],
  ['p min 2 1 / a 1 2 5 1', /^2: Expected "a TAIL HEAD LOWER CAPACITY COST"/],
  ['p min 2 1 / a 1 2 3 2 1', /^2: The capacity 2 is below the lower bound 3/],
  ['p min 2 1 / a 1 2 0 1 1,5', /^2: .*write decimals with a point/],
  ['p min 2 1 / a 1 2 0 1 0x10', /^2: The cost "0x10" is not a number/],
  ['p min 2 1 / a 1 2 0 1 inf', /^2: The cost must be finite/],
  ['p min 2 1 / a 1 2 0 1 1e-999', /^2: .*beyond the range/],
  ['p min 2 2 / a 1 2 0 1 1 2 / a 1 2 0 1 1', /^3: This arc has 1 cost, but the first arc has 2/],
  ['p min 2 0 / n 1 1 / n 1 2', /^3: Node 1 has a second "n" line/],
  ['p min 2 0 /  / stray', /^3: .*not "stray"/],
  ['c @objective 1 most / p min 2 0', /^1: Expected @objective/],
  ['p max 2 1 / n 1 s / a 1 2 3', /needs a source.* and a sink/],
  ['p max 2 0 / n 1 s / n 1 t', /^3: .*both source and sink/],
  ['p asn 4 1 / n 1 / n 2 / a 1 2 4', /^4: In an assignment/],
  ['p asn 2 1 / n 1 / a 2 1 4', /^3: In an assignment/],
  ['p min 2 1 2 1 0 0 0 / a 1 2 0 9 4 1', /^2: Expected .*CAPACITY×2/],
])('refuses %j', (text, error) => expect(refusal(file(text))).toMatch(error));
