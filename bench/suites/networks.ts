import { generate } from '../../src/generators/generate.ts';
import type { Network } from '../../src/model/network.ts';
import type { Problem } from '../../src/model/problem.ts';
import {
  checkAnswers,
  type Effort,
  type HighsResult,
  runHighs,
  runLemon,
  runOurs,
} from '../contenders.ts';
import { type Input, problemsIn, saved } from '../inputs.ts';
import { figure, geometricMean, printTable, ratio, type Summary, time } from '../report.ts';
import type { Result } from '../trial.ts';

/** The summary is of networks of at least this many arcs, where there are any. */
const LARGE = 100_000;
/** The paper's method is here for comparison, and runs once. */
const MOST_PDNET_SECONDS = 10;

interface Race {
  readonly name: string;
  readonly arcs: number;
  readonly pdnet: Result;
  readonly tuned: Result;
  readonly simplex: Result;
  readonly highs: HighsResult;
  readonly lemon: Result | null;
}

export function networks(folder: string | undefined, effort: Effort): Summary[] {
  const inputs = folder ? problemsIn(folder, 'generated', isPlainNetwork) : generated();
  const races = inputs.map((input) => race(input, effort)).sort((a, b) => a.arcs - b.arcs);
  if (races.length === 0) return [];
  printTimes(races);
  printDetails(races);
  const large = races.filter(({ arcs }) => arcs >= LARGE);
  return summary(large.length > 0 ? large : races);
}

function isPlainNetwork(problem: Problem): problem is Network {
  return problem.kind === 'network' && problem.objectives.length === 1;
}

function generated(): Input<Network>[] {
  const choices = [
    ['netgen', 1024],
    ['netgen', 16_384],
    ['netgen', 65_536],
    ['grid', 180],
    ['mesh', 240],
  ] as const;
  return choices.map(([family, size]) =>
    saved(`${family}-${size}`, generate(family, { size }) as Network, 'dimacs'),
  );
}

function race({ name, path, problem }: Input<Network>, effort: Effort): Race {
  console.error(`${name}…`);
  const brief = { repeats: 1, seconds: Math.min(effort.seconds, MOST_PDNET_SECONDS) };
  const [pdnet, tuned, simplex] = (['pdnet', 'pdnet-tuned', 'network-simplex'] as const).map(
    (method) => runOurs([path], { method }, method === 'pdnet' ? brief : effort)[0],
  );
  const [highs] = runHighs([path], effort);
  const lemon = suitsLemon(problem) ? runLemon(saved(name, problem, 'dimacs').path, effort) : null;
  return { name, arcs: problem.tail.length, pdnet, tuned, simplex, highs, lemon };
}

/** It minimises, over finite integers. */
function suitsLemon({ posedAs, supply, lower, capacity, objectives }: Network): boolean {
  const lists = [supply, lower, capacity, objectives[0].cost];
  return (
    !posedAs &&
    objectives[0].sense === 'min' &&
    lists.every((list) => list.every(Number.isSafeInteger))
  );
}

function printTimes(races: readonly Race[]): void {
  printTable(
    'Networks: solve time in milliseconds',
    [
      'Network',
      'Arcs',
      '`pdnet`',
      '`pdnet-tuned`',
      '`network-simplex`',
      'highs-js',
      'LEMON',
      'Tuned ÷ highs-js',
      'Tuned ÷ LEMON',
      'Simplex ÷ LEMON',
      'Answers',
    ],
    races.map(({ name, arcs, pdnet, tuned, simplex, highs, lemon }) => [
      name,
      arcs.toLocaleString('en-GB'),
      ...[pdnet, tuned, simplex].map(time),
      `${time(highs)} (${highs.algorithm})`,
      time(lemon),
      ...[ratio(tuned, highs), ratio(tuned, lemon), ratio(simplex, lemon)].map(figure),
      checkAnswers([pdnet, tuned, simplex, highs, lemon]),
    ]),
  );
}

function printDetails(races: readonly Race[]): void {
  const work = ({
    iterations = '–',
    cgSteps = '–',
  }: Partial<Record<'iterations' | 'cgSteps', string | number>>): string =>
    `${iterations} (${cgSteps})`;
  printTable(
    'Networks: work and peak memory',
    [
      'Network',
      '`pdnet` iterations (CG steps)',
      'Tuned iterations (CG steps)',
      'Crossover, % of time',
      'Tuned, first run, ms',
      'Tuned, MB',
      'Simplex, MB',
      'highs-js, MB',
    ],
    races.map(({ name, pdnet, tuned, simplex, highs }) => [
      name,
      work(pdnet),
      work(tuned),
      ...[crossoverPercent(tuned), tuned.firstMilliseconds].map(figure),
      ...[tuned, simplex, highs].map(({ megabytes }) => figure(megabytes)),
    ]),
  );
}

function crossoverPercent({ crossoverShare = NaN }: Result): number {
  return 100 * crossoverShare;
}

function summary(races: readonly Race[]): Summary[] {
  const worst = (of: (race: Race) => number): number => Math.max(...races.map(of));
  const mean = (of: (race: Race) => number): number => geometricMean(races.map(of));
  const firstRun = ({ tuned }: Race): Result => ({
    ...tuned,
    milliseconds: tuned.firstMilliseconds,
  });
  const over = `of ${races.length}`;
  return [
    [`\`pdnet-tuned\` ÷ highs-js, worst ${over}`, worst(({ tuned, highs }) => ratio(tuned, highs))],
    [
      `\`pdnet-tuned\` ÷ LEMON, geometric mean ${over}`,
      mean(({ tuned, lemon }) => ratio(tuned, lemon)),
    ],
    ['The same, worst', worst(({ tuned, lemon }) => ratio(tuned, lemon))],
    [
      'The mean again, first run in a fresh process',
      mean((race) => ratio(firstRun(race), race.lemon)),
    ],
    [
      `Crossover, % of \`pdnet-tuned\`'s time, worst ${over}`,
      worst(({ tuned }) => crossoverPercent(tuned)),
    ],
    [
      `\`network-simplex\` ÷ LEMON, geometric mean ${over}`,
      mean(({ simplex, lemon }) => ratio(simplex, lemon)),
    ],
  ];
}
