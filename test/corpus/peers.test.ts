import { readFileSync } from 'node:fs';
import loadHighs from 'highs';
import { describe, expect, it } from 'vitest';
import { lostIn } from '../../src/formats/formats.ts';
import { generate } from '../../src/generators/generate.ts';
import {
  type FormatName,
  type LinearProgram,
  type Network,
  parse,
  type Problem,
  solve,
  write,
} from '../../src/index.ts';
import { exampleText, file } from '../formats/samples.ts';
import { dataPath, expectedRows } from '../support/corpus.ts';
import { usePeers } from '../support/peers.ts';

const peers = usePeers();
const glpsol = (problem: Problem, format: FormatName, ...flags: string[]) =>
  peers.glpsol(write(problem, format), ...flags);
const lemon = (network: Network) => peers.lemon(write(network, 'dimacs'));

const highsModule = await loadHighs();

function highs(problem: Problem, format: 'lp' | 'mps', relaxed: boolean) {
  return highsModule.withModel({ format, data: write(problem, format) }, (read) => {
    read.options.set({ output_flag: false, solve_relaxation: relaxed });
    read.run();
    return read.getObjectiveValue();
  });
}

/** Each peer finds this optimum in each file, unless we warn that it cannot read that file. */
function expectInPeers(program: Problem, optimum: number, relaxed = true) {
  const flags = relaxed ? ['--nomip'] : [];
  expect(highs(program, 'lp', relaxed)).toEqual(near(optimum));
  expect(highs(program, 'mps', relaxed)).toEqual(near(optimum));
  expect(glpsol(program, 'lp', ...flags, '--lp')).toEqual(near(optimum));
  const fromMps = () => glpsol(program, 'mps', ...flags, '--freemps');
  if (lostIn(program, 'mps').join().includes('GLPK refuses')) expect(fromMps).toThrow();
  else expect(fromMps()).toEqual(near(optimum));
}

const near = (value: number) => expect.closeTo(value, 6 - Math.log10(Math.max(1, Math.abs(value))));
const example = (name: string) => parse(exampleText(name)).problem;
const shared = (...path: string[]) => parse(readFileSync(dataPath(...path))).problem;

const AWKWARD = file(
  'From,To,Supply,Lower,Capacity,Cost (€) / North mill,,9,,, / "Café ""end""",,-9,,, / Idle yard,,0,,, / ' +
    'North mill,"Café ""end""",,0,4,1 / North mill,"Café ""end""",,2,8,7 / North mill,"Café ""end""",,0,8,3 / ' +
    '"Café ""end""",North mill,,0,1,-5',
);

describe.each([
  ['parallel arcs and names with spaces', parse(AWKWARD).problem],
  ['regional', example('regional.min')],
  ['nodes from 0', shared('dimacs', 'maxflow-problems-pen_0_2__1_0.flow')],
  ['node lines after the arcs', shared('dimacs', 'network_flows-boop1.max.min')],
  ['netgen', generate('netgen')],
  ['grid', generate('grid')],
  ['mesh', generate('mesh')],
] as [string, Network][])('the network %s', (_, network) => {
  it('has our optimum in dimacs-solver, and in glpsol from each format', () => {
    const { objective } = solve(network);
    expect(lemon(network)).toBe(objective);
    expect(glpsol(network, 'dimacs', '--mincost')).toBe(objective);
    expect(glpsol(network, 'lp', '--lp')).toEqual(near(objective!));
    expect(glpsol(network, 'mps', '--freemps')).toEqual(near(objective!));
  });
});

it('a maximum flow has our value in both', () => {
  const network = example('max-flow.max') as Network;
  const { objective } = solve(network);
  expect([lemon(network), glpsol(network, 'dimacs', '--maxflow')]).toEqual([objective, objective]);
});

it.each([
  ['commodities', example('commodities.mcfmin')],
  ['timber', generate('timber')],
])('%s has our optimum in glpsol', (_, problem) => {
  expect(glpsol(problem, 'lp', '--lp')).toEqual(near(solve(problem).objective!));
});

describe.each(['lp-dialects', 'lp-reports'])('%s, written by us', (corpus) => {
  const supported = expectedRows(corpus)
    .filter(({ status }) => status === 'optimal')
    .map(({ file, objective }) => ({
      file,
      objective,
      program: shared(corpus, file) as LinearProgram,
    }));

  it.each(supported)('$file has its optimum in glpsol and HiGHS', ({ program, objective }) =>
    expectInPeers(program, Number(objective)),
  );
});

it.each([
  ['a constant', 'min / 2 x + 100 / st / x >= 3 / end', 106],
  ['a constant to maximise', 'max / 2 x - 100 / st / x <= 3 / end', -94],
  [
    'names like numbers',
    'min / info: inflow + 2 nano + e1 / st / infeed: inflow + nano + e1 >= 3 / end',
    3,
  ],
  ['an integer without a bound', 'min / - x / st / 2 x <= 7 / general / x / end', -3],
  ['a free integer', 'min / x / st / 2 x >= -7 / bounds / x free / general / x / end', -3],
  ['binaries', 'min / - x - y - z / st / 2 x + 2 z <= 3 / y <= 0.5 / binary / x z / end', -1.5],
])('a program with %s means the same to glpsol and HiGHS', (_, text, optimum) =>
  expectInPeers(parse(file(text)).problem, optimum, false),
);

it.each(['--wlp', '--wmps', '--wfreemps'])(
  'keeps the constant that glpsol writes with %s',
  (flag) => {
    const text = file(
      'NAME / ROWS /  N z /  G r / COLUMNS /  x z 2 r 1 / RHS /  B z 100 r 3 / ENDATA / ',
    );
    expect(solve(parse(peers.rewritten(text, '--freemps', flag)).problem).objective).toEqual(
      near(106),
    );
  },
);

it.each(['--wlp', '--wmps', '--wfreemps'])('reads what glpsol writes with %s', (flag) => {
  const written = peers.rewritten(
    readFileSync(dataPath('lp-dialects', 'glpk-plan.mps'), 'utf8'),
    '--mps',
    flag,
  );
  expect(solve(parse(written).problem).objective).toEqual(near(296.2166064982));
});
