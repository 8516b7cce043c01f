import { expect, it } from 'vitest';
import { useCommand } from './command.ts';

const { run, read } = useCommand();
const json = (words: string, input?: string) =>
  JSON.parse(run(`solve ${words} --json`, input).stdout);

it('gives ranges by name for a program, and by arc for a network', () => {
  const { ranges, unique, curve } = json('workshop.lp --ranges --curve bound:timber');
  expect(ranges.costs.tables).toEqual([30, 67.5]);
  expect(ranges.bounds).toMatchObject({ timber: [112, 157], showroom: [9, null] });
  expect([unique, curve.name, curve.above.pieces[0]]).toEqual([
    true,
    'timber',
    { slope: 12, to: 157, optimum: 2780 },
  ]);
  const cut = json('max-flow.max --ranges --method simplex');
  expect([cut.ranges.costs.length, cut.ranges.capacities.length]).toEqual([15, 15]);
  expect(cut.worthRaising.map(({ rate }: { rate: number }) => rate)).toEqual([1, 1, 1, 1]);
  expect(cut.minimumCut.arcs).toEqual([4, 11, 14, 15]);
});

it('prints the report, and writes it below the plan', () => {
  expect(run('solve flour.min --ranges --output plan.csv').stdout).toMatch(
    /Other plans are just as good\.\n\nWorth raising:\n {2}Capacity of Hub → Old town +Each tonne more/,
  );
  expect(read('plan.csv')).toMatch(
    /\nCapacities\r?\nArc,Flow,Dual value,[^]*\nHub → Old town,40,-4,40,5,15,25,45/,
  );
});

it('gives another plan that is as good', () => {
  const [first, other] = [json('ties.min'), json('ties.min --other-plan')];
  expect(other).toMatchObject({ exactObjective: first.exactObjective, unique: false });
  expect(other.flows).not.toEqual(first.flows);
});

it('narrows a certificate down to a conflict', () => {
  const rows = 'a: x + y >= 6\n b: x <= 2\n c: y <= 3\n d: x + y <= 5.5\n e: x - y <= 9';
  const { certificate } = json('- --conflict', `Minimize\n x\nSubject To\n ${rows}\nEnd`);
  const names = Object.keys(certificate.multipliers).filter((row) => certificate.multipliers[row]);
  expect(['a b c', 'a d']).toContain(names.join(' '));
  expect(certificate.irreducible).toBe(true);
});

it.each([
  ['flour.min --ranges --reference ideal', 'not of a compromise'],
  ['flour.min --ranges --limit 2=600', 'without limits'],
  ['flour.min --curve capacity:19', 'no arc with the number "19"'],
  ['workshop.lp --curve bound:oak', 'no constraint "oak"'],
])('refuses %s', (words, cause) => {
  expect(run(`solve ${words}`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(cause),
  });
});
