import { writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { useCommand } from '../cli/command.ts';

const { path, read, run, shell } = useCommand();
const near = (value: number) => expect.closeTo(value, 4);
const [number, text] = [expect.any(Number), expect.any(String)];

const FILES = {
  'two.min': 'p min 2 2\nn 1 5\nn 2 -5\na 1 2 0 3 1\na 1 2 0 9 4',
  'goals.csv': 'From,To,Capacity,Cost,CO2\nA,B,20,2,5\nA,B,6,3,1',
  'sites.csv': 'Node,Supply\nA,10\nB,-10',
  'commas.csv': 'From;To;Cost\nA;B;1,500',
  'short.min': 'p min 2 1\nn 1 5\nn 2 -5\na 1 2 0 3 1',
  'surplus.min': 'p min 2 1\nn 1 6\nn 2 -5\na 1 2 0 9 1',
  'cycle.min': 'p min 2 2\na 1 2 0 -1 -1\na 2 1 0 -1 -2',
  'pipe.max': 'p max 3 2\nn 1 s\nn 3 t\na 1 2 7\na 2 3 4',
  'jobs.asn': 'p asn 4 4\nn 1\nn 2\na 1 3 1\na 1 4 5\na 2 3 5\na 2 4 2',
  'shop.lp': 'Maximize\n 3 x + 2 y\nSubject To\n wood: x + y <= 4\n hours: 2 x + y <= 6\nEnd',
  'clash.lp': 'Minimize\n x\nSubject To\n low: x + y >= 4\n high: x + y <= 2\nEnd',
  'crossed.lp': 'Minimize\n x\nSubject To\n c: x + y >= 1\nBounds\n 3 <= x <= 2\nEnd',
  'open.lp': 'Maximize\n x + y\nSubject To\n c: x - y <= 1\nEnd',
};
beforeAll(() => {
  for (const [name, content] of Object.entries(FILES)) writeFileSync(path(name), `${content}\n`);
});

const GOALS = 'goals.csv --nodes sites.csv';

describe('the JSON of version 1', () => {
  it.each([
    [
      'solve two.min',
      0,
      {
        status: 'optimal',
        method: 'pdnet',
        warnings: [],
        objective: 11,
        exactObjective: '11',
        explanation: text,
        iterations: number,
        linearIterations: number,
        solveMilliseconds: number,
        flows: [3, 2],
        potentials: [number, number],
      },
    ],
    [
      'solve pipe.max',
      0,
      { objective: 4, flows: [4, 4], minimumCut: { nodes: [1, 2], arcs: [2] } },
    ],
    [
      'solve jobs.asn',
      0,
      {
        objective: 3,
        pairs: [
          [1, 3],
          [2, 4],
        ],
      },
    ],
    [
      'solve shop.lp',
      0,
      {
        method: 'mehrotra',
        objective: near(10),
        exactObjective: null,
        values: { x: near(2), y: near(2) },
        duals: { wood: near(1), hours: near(1) },
        accuracy: { primalResidual: number, dualResidual: number, gap: number, tolerance: number },
      },
    ],
    [
      'solve commodities.mcfmin',
      0,
      {
        flows: expect.any(Array),
        commodities: expect.arrayContaining([
          expect.objectContaining({
            name: text,
            flows: expect.any(Array),
            potentials: expect.any(Array),
          }),
        ]),
        values: expect.any(Object),
        duals: expect.any(Object),
      },
    ],
    [`solve ${GOALS} --objective 2`, 0, { objective: 26, flows: [4, 6] }],
    [
      `solve ${GOALS} --reference 20,26 --weights 4,1`,
      0,
      {
        method: 'reference-point',
        achievement: near(2.40048),
        objectives: [near(23), near(38)],
        reference: [20, 26],
        weights: [near(0.8), near(0.2)],
      },
    ],
    [`solve ${GOALS} --reference ideal`, 0, { reference: [20, 26] }],
    [`solve ${GOALS} --reference nadir`, 0, { reference: [26, 50] }],
    ['solve commas.csv --nodes sites.csv --decimal-mark ,', 0, { objective: 15 }],
    ['solve - --method network-simplex < two.min', 0, { method: 'network-simplex', objective: 11 }],
    [
      'solve short.min',
      2,
      {
        status: 'infeasible',
        objective: null,
        certificate: {
          kind: 'cut',
          side: text,
          nodes: [number],
          arcs: [1],
          needed: 5,
          available: 3,
        },
      },
    ],
    ['solve surplus.min', 2, { certificate: { kind: 'cut', imbalance: 1 } }],
    [
      'solve cycle.min',
      3,
      { certificate: { kind: 'cycle', arcs: [number, number], costPerUnit: -3 } },
    ],
    [
      'solve clash.lp',
      2,
      {
        certificate: {
          kind: 'farkas',
          multipliers: { low: number, high: number },
          needed: number,
          available: number,
        },
      },
    ],
    ['solve crossed.lp', 2, { certificate: { kind: 'bounds', of: 'column', name: 'x' } }],
    [
      'solve open.lp',
      3,
      {
        status: 'unbounded',
        certificate: {
          kind: 'ray',
          point: { x: number },
          direction: { y: number },
          costPerUnit: number,
        },
      },
    ],
    ['solve diet.lp --set maxIterations=1', 4, { status: 'stopped', reason: 'iteration-limit' }],
    [
      `frontier ${GOALS}`,
      0,
      {
        ideal: [20, 26],
        nadir: [26, 50],
        corners: [
          [20, 50],
          [26, 26],
        ],
      },
    ],
  ])('%s --json', (words, exit, fields) => {
    const { status, stdout } = run(`${words} --json`);
    expect(JSON.parse(stdout)).toMatchObject(fields);
    expect(status).toBe(exit);
  });

  it('says why there is no frontier', () => {
    writeFileSync(path('many.csv'), 'Node,Supply\nA,30\nB,-30\n');
    const { status, stdout } = run('frontier goals.csv --nodes many.csv --json');
    const fields = { status: 'infeasible', explanation: text, certificate: { kind: 'cut' } };
    expect([status, JSON.parse(stdout)]).toMatchObject([2, fields]);
  });
});

describe('the other flags of version 1', () => {
  it('traces on standard error, and writes the solution in three forms', () => {
    const { stderr, stdout } = run('solve shop.lp --trace --json --output shop.json');
    expect(stderr.split('\n').length).toBeGreaterThan(JSON.parse(stdout).iterations);
    expect(JSON.parse(read('shop.json')).objective).toBeCloseTo(10);
    shell('for form in sol csv; do central-path solve two.min --output two.$form; done');
    expect(read('two.sol')).toMatch(/^s 11\nf 1 2 3\nf 1 2 2$/m);
    expect(read('two.csv')).toMatch(/^\W*From,To,/);
  });

  it.each(['dimacs', 'csv', 'lp', 'mps'])('converts with --format %s', (format) => {
    const { stdout } = run(`convert ${GOALS} - --format ${format} | central-path solve - --json`);
    expect(JSON.parse(stdout).objective).toBeCloseTo(20);
  });

  it('converts by the extension, gzipped or not', () => {
    run('convert commodities.mcfmin copy.txt --format multicommodity');
    run('convert copy.txt copy.mps.gz');
    const optimum = (file: string) => JSON.parse(run(`solve ${file} --json`).stdout).objective;
    expect(optimum('copy.mps.gz')).toBeCloseTo(optimum('commodities.mcfmin'), 3);
  });

  it.each([
    ['netgen --size 16 --degree 3 --costs 2 --format dimacs', 32754861],
    ['grid --size 3 --costs 2 --format csv', 11503],
    ['mesh --size 3 --costs 2 --format mps', -483448],
    ['multicommodity --size 8 --degree 3 --commodities 2 --format multicommodity', 14131320],
    ['timber --size 3 --periods 4 --format lp', 5791279.14],
  ])('generates the same %s', (words, optimum) => {
    run(`generate ${words} --seed 7 --output made.txt`);
    expect(JSON.parse(run('solve made.txt --json').stdout).objective / optimum).toBeCloseTo(1, 6);
  });

  it('keeps the flags of serve, and status 1 for wrong usage', () => {
    expect(run('serve --help').stdout).toMatch(/--port[^]*--open/);
    expect(run('--version').stdout).toMatch(/^\d+\.\d+\.\d+/);
    expect(run('solve missing.min').status).toBe(1);
  });
});
