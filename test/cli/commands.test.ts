import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { workbook } from '../support/workbook.ts';
import { useCommand } from './command.ts';

const { run, shell, read, path } = useCommand();
const json = (words: string, input?: string | Buffer) =>
  JSON.parse(run(`${words} --json`, input).stdout);
const TWO_ARCS = 'p min 2 2\nn 1 5\nn 2 -5\na 1 2 0 3 1\na 1 2 0 9 4.5\n';

describe('solve', () => {
  it('reads a workbook, and maximises when told to', () => {
    const Profit = ',East,West,Supply / Mill,4,6,9 / Farm,5,3,9 / Demand,2,3,';
    writeFileSync(path('plan.xlsx'), workbook({ Profit }));
    expect(run('solve plan.xlsx').stderr).toMatch(/WARNING: Profit!B2:C3: .*--maximise 1/);
    expect(json('solve plan.xlsx --maximise 1')).toMatchObject({ objective: 28 });
  });

  it('tells a person the answer', () => {
    expect(run('solve -', TWO_ARCS)).toEqual({
      status: 0,
      stdout: expect.stringMatching(
        /^2 nodes, 2 arcs\nOptimal: Cost = 12\nChecked exactly.*\nFlows:\n {2}1 → 2 {2}3\n/,
      ),
      stderr: '',
    });
  });

  it('reads gzip from standard input, and keeps all but JSON off standard output', () => {
    const { stdout, stderr } = run(
      'solve - --json --trace',
      gzipSync(TWO_ARCS.replace('2 2', '2 3')),
    );
    const { warnings, iterations, ...rest } = JSON.parse(stdout);
    expect(rest).toMatchObject({
      method: 'pdnet',
      flows: [3, 2],
      solveMilliseconds: expect.any(Number),
    });
    expect(warnings).toEqual([expect.stringMatching(/^<stdin>:1: WARNING: .*cut short/)]);
    expect(stderr.startsWith(warnings[0])).toBe(true);
    expect(stderr.match(/ mu /g)).toHaveLength(iterations + 1);
  });

  it.each([
    ['infeasible.min', 2, 'infeasible'],
    ['unbounded.min', 3, 'unbounded'],
    ['diet.lp --set maxIterations=1', 4, 'stopped'],
  ])('%s exits with %i', (words, code, status) => {
    const result = run(`solve ${words} --json`);
    expect([result.status, JSON.parse(result.stdout)]).toMatchObject([
      code,
      { status, objective: null },
    ]);
  });

  it('takes a method and an objective', () => {
    const { ideal } = json('frontier flour.min');
    expect(json('solve flour.min --objective 2 --method network-simplex')).toMatchObject({
      method: 'network-simplex',
      objective: ideal[1],
    });
  });

  it('takes a reference point, weights and parameters', () => {
    const words = '--reference -5,900 --weights 1,3 --set sigma=1e-5 --set linearSolver=cholesky';
    expect(json(`solve flour.min ${words}`)).toMatchObject({
      status: 'optimal',
      reference: [-5, 900],
      weights: [0.25, 0.75],
    });
  });

  it('writes the solution by extension', () => {
    run('solve - --output two.sol', TWO_ARCS);
    expect(read('two.sol')).toMatch(/^c .*\ns 12\nf 1 2 3\nf 1 2 2\n$/);
    run('solve flour.min --output flour-plan.csv');
    expect(read('flour-plan.csv')).toMatch(/^\ufeffFrom,To,Flow,Lower,Capacity,Cost \(€\)/);
  });

  it('leaves the old file whole if the new one cannot be written to its end', () => {
    writeFileSync(path('kept.json'), 'old');
    const before = readdirSync(path('.'));
    const { status, stderr } = shell(
      'trap "" XFSZ; ulimit -f 1; central-path solve regional.min --output kept.json',
    );
    expect([status, stderr]).toEqual([1, 'kept.json: File too large.\n']);
    expect(read('kept.json')).toBe('old');
    expect(readdirSync(path('.'))).toEqual(before);
  });
});

it('takes limits and reservation levels, and lists a surface', () => {
  const capped = json('solve energy-mix.lp --objective 2 --limit 1=400 --limit 3=200');
  expect(capped.objectives[0]).toBeCloseTo(400, 6);
  expect(capped.objective).toBe(capped.objectives[1]);
  const { weights } = json('solve flour.min --reference 600,300 --reservation 700,600');
  expect(weights).toEqual([0.75, 0.25]);
  expect(run('solve flour.min --limit 2=1')).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('The nearest that can hold is CO₂ at most 345 kg.'),
  });
  expect(run('solve flour.min --limit 2').stderr).toMatch(/K=VALUE/);
  const { ideal, corners } = json('frontier relief.min');
  expect([corners.length, corners[0].length, corners[0][0]]).toEqual([64, 3, ideal[0]]);
});

it('lists a frontier by rising first objective', () => {
  expect(json('frontier -', 'p min 2 2\nn 1 5\nn 2 -5\na 1 2 0 5 1 4\na 1 2 0 5 3 2')).toEqual({
    ideal: [5, 10],
    nadir: [15, 20],
    corners: [
      [5, 20],
      [15, 10],
    ],
  });
});

it('converts, and says what is lost', () => {
  expect(run('convert flour.min flour.mps.gz').stderr).toMatch(
    /^flour.mps.gz: warning: .*only Cost/,
  );
  expect(String(gunzipSync(readFileSync(path('flour.mps.gz'))))).toContain('ENDATA');
  expect(json('solve flour.mps.gz').objective).toBeCloseTo(json('solve flour.min').objective, 3);
});

it('writes all of a large output to a pipe, and stops quietly if that closes', () => {
  expect(shell('central-path generate netgen --size 5000 | grep -c ^a').stdout).toBe('40000\n');
  expect(shell('central-path generate netgen --size 5000 | head -c 1')).toEqual({
    status: 0,
    stdout: 'c',
    stderr: '',
  });
});

it.each([
  ['solve missing.min', /^missing.min: No such file/],
  ['solve -', /^<stdin>:2: There is no node 3/],
  ['solve flour.min --method ellipsoid', /no method "ellipsoid". Choose from: pdnet/],
  ['solve flour.min --set speed=2', /speed/],
  ['solve flour.min --objective 3', /no objective 3/],
  ['solve flour.min --reference 1,2 --weights 1,0', /weight/i],
  ['solve flour.min --output flour.min', /the input file/],
  ['solve diet.lp --output diet.sol', /Choose csv or json/],
  ['solve flour.min --fast', /unknown option/],
  ['frontier diet.lp', /two objectives/],
  ['convert diet.lp diet.min', /cannot become a network/],
  ['generate grid --periods 3', /has no "periods"/],
  ['slove flour.min --json', /"slove" is not a command/],
  ['serve --prot 1', /no option --prot/],
  ['flour.min', /central-path solve flour.min/],
])('refuses %s in one message', (words, message) => {
  const result = run(words, 'p min 2 1\na 1 3 0 1 1');
  expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/^\s+at |Unexpected/m);
});

describe('questions about an answer', () => {
  it('gives ranges by name for a program, and by arc for a network', () => {
    const { ranges, unique, curve } = json('solve workshop.lp --ranges --curve bound:timber');
    expect(ranges.costs.tables).toEqual([30, 67.5]);
    expect(ranges.bounds).toMatchObject({ timber: [112, 157], showroom: [9, null] });
    expect([unique, curve.name, curve.above.pieces[0]]).toEqual([
      true,
      'timber',
      { slope: 12, to: 157, optimum: 2780 },
    ]);
    const cut = json('solve max-flow.max --ranges --method simplex');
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
    const [first, other] = [json('solve ties.min'), json('solve ties.min --other-plan')];
    expect(other).toMatchObject({ exactObjective: first.exactObjective, unique: false });
    expect(other.flows).not.toEqual(first.flows);
  });

  it('narrows a certificate down to a conflict', () => {
    const rows = 'a: x + y >= 6\n b: x <= 2\n c: y <= 3\n d: x + y <= 5.5\n e: x - y <= 9';
    const { certificate } = json('solve - --conflict', `Minimize\n x\nSubject To\n ${rows}\nEnd`);
    const names = Object.keys(certificate.multipliers).filter(
      (row) => certificate.multipliers[row],
    );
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
});
