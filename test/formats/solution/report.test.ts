import { describe, expect, it } from 'vitest';
import {
  type Network,
  parse,
  solve,
  type SolutionFormat,
  type SolveOptions,
  writeSolution,
} from '../../../src/index.ts';
import { exampleText, file } from '../samples.ts';

function written(text: string, format: SolutionFormat, options?: SolveOptions) {
  const { problem } = parse(file(text));
  return writeSolution(problem, solve(problem, options), format);
}
const json = (text: string, options?: SolveOptions) => JSON.parse(written(text, 'json', options));

describe('the JSON fields that scripts rely on', () => {
  const ALWAYS =
    'status method objective exactObjective explanation iterations linearIterations warnings';

  it.each([
    ['flour.min', {}, 'flows potentials'],
    ['flour.min', { method: 'mehrotra' }, 'accuracy finish flows potentials'],
    [
      'flour.min',
      { reference: 'ideal' },
      'accuracy achievement objectives reference weights flows potentials',
    ],
    ['max-flow.max', {}, 'flows potentials minimumCut'],
    ['assignment.asn', {}, 'flows potentials pairs'],
    ['commodities.mcfmin', {}, 'accuracy finish flows commodities values duals'],
    ['diet.lp', {}, 'accuracy finish values duals'],
    ['diet.lp', { parameters: { maxIterations: 1 } }, 'reason'],
  ] as const)('of %s with %j', (example, options, fields) => {
    expect(Object.keys(json(exampleText(example), options)).join(' ')).toBe(`${ALWAYS} ${fields}`);
  });

  it.each([
    [
      'p min 2 1 / n 1 5 / n 2 -5 / a 1 2 0 3 1',
      {
        kind: 'cut',
        side: expect.any(String),
        nodes: [expect.any(Number)],
        arcs: [1],
        needed: 5,
        available: 3,
      },
    ],
    ['p min 1 1 / a 1 1 0 -1 -2', { kind: 'cycle', arcs: [1], costPerUnit: -2 }],
    [
      'min / x / st / a: x <= -1 / end',
      {
        kind: 'farkas',
        multipliers: { a: expect.any(Number) },
        needed: expect.any(Number),
        available: expect.any(Number),
      },
    ],
    ['min / x / st / bounds / 2 <= x <= 1 / end', { kind: 'bounds', of: 'column', name: 'x' }],
    [
      'max / x / st / a: x >= 1 / end',
      {
        kind: 'ray',
        point: { x: expect.any(Number) },
        direction: { x: expect.any(Number) },
        costPerUnit: expect.any(Number),
      },
    ],
  ])('in the certificate of %s', (text, certificate) =>
    expect(json(text).certificate).toEqual(certificate),
  );
});

it.each(['pdnet', 'pdnet-tuned', 'network-simplex'] as const)(
  '%s answers a maximum flow with its value and a cut of that capacity',
  (method) => {
    for (const text of [
      exampleText('max-flow.max'),
      'p max 3 1 / n 1 s / n 3 t / a 1 2 4',
      'p max 3 2 / n 3 s / n 1 t / a 3 2 0.5 / a 2 1 0.5',
    ]) {
      const { objective, flows, minimumCut } = json(text, { method });
      const { capacity } = parse(file(text)).problem as Network;
      expect(flows).toHaveLength(capacity.length - 1);
      expect(minimumCut.arcs.reduce((sum: number, arc: number) => sum + capacity[arc - 1], 0)).toBe(
        objective,
      );
    }
  },
);

it('answers an assignment with its pairs', () => {
  const text = 'p asn 4 4 / n 1 / n 2 / a 1 3 5 / a 1 4 1 / a 2 3 2 / a 2 4 2';
  expect(json(text)).toMatchObject({
    objective: 3,
    pairs: [
      [1, 4],
      [2, 3],
    ],
  });
});

it.each([
  ['p max 3 2 / n 1 s / n 3 t / a 1 2 5 / a 2 3 4', 'where 2 → 3 is full'],
  ['p max 2 0 / n 1 s / n 2 t', 'no path'],
  ['p asn 2 1 / n 1 / a 1 2 3', 'everyone is paired'],
  ['p asn 3 1 / n 1 / a 1 2 3', 'The two sides have 1 and 2 nodes'],
  [
    'p asn 4 2 / n 1 / n 2 / a 1 3 1 / a 2 3 1',
    /Node 4 has no possible partner|\(1 and 2\) have at most 1 possible partner /,
  ],
])('explains %s in its own terms', (text, words) => expect(json(text).explanation).toMatch(words));

it('keeps hostile names as text', () => {
  const program =
    'min / __proto__ + 2 constructor / st / toString: __proto__ + constructor >= 3 / end';
  const { values, duals } = json(program);
  expect(Object.entries(values)).toEqual([
    ['__proto__', expect.closeTo(3)],
    ['constructor', expect.closeTo(0)],
  ]);
  expect(Object.keys(duals)).toEqual(['toString']);
  expect(
    written('From,To,Supply,@Cost / =SUM(A1),,1, / __proto__,,-1, / =SUM(A1),__proto__,,2', 'csv'),
  ).toBe("From,To,Flow,Lower,Capacity,'@Cost\n'=SUM(A1),__proto__,1,0,,2\n");
});
