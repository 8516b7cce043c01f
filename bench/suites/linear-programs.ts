import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { max, sum } from 'd3-array';
import { MEHROTRA } from '../../scripts/papers/published.ts';
import { generate } from '../../src/generators/generate.ts';
import type { Problem } from '../../src/model/problem.ts';
import {
  checkAnswers,
  type Effort,
  type HighsResult,
  runHighs,
  runHighsBy,
  runOurs,
} from '../contenders.ts';
import { type Input, problemsIn, saved } from '../inputs.ts';
import {
  figure,
  geometricMean,
  printTable,
  ratio,
  showTable,
  type Summary,
  time,
} from '../report.ts';
import type { Result } from '../trial.ts';

const PAPER_PROBLEMS = new Set(Object.keys(MEHROTRA));
/** NETLIB's three with dense factors. Both simplex methods take minutes on them. */
const DENSE = new Set(['qap12', 'qap15', 'dfl001']);
const COLUMNS = ['Problem', 'Central Path', 'highs-js', 'Ratio', 'Iterations', 'Answers'];

interface Race {
  readonly name: string;
  readonly ours: Result;
  readonly highs: HighsResult;
}

/** The default method, vertex included, on NETLIB. */
export function linearPrograms(folder: string | undefined, effort: Effort): Summary[] {
  const inputs = netlibOr(folder);
  const paper = race(
    inputs.filter(({ name }) => PAPER_PROBLEMS.has(name)),
    effort,
  );
  const others = race(
    inputs.filter(({ name }) => !PAPER_PROBLEMS.has(name)),
    effort,
  );
  const all = [...paper, ...others];
  showTable('Solve time in milliseconds', COLUMNS, all.map(row));
  printTable(
    'The densest and the worst, in milliseconds',
    COLUMNS,
    [
      ...all.filter(({ name }) => DENSE.has(name)),
      ...worstOf(all.filter(({ name }) => !DENSE.has(name))),
    ].map(row),
  );
  const total = (of: 'ours' | 'highs'): Result => ({
    ...paper[0][of],
    status: paper.find((each) => each[of].status !== 'optimal')?.[of].status ?? 'optimal',
    milliseconds: sum(paper, (each) => each[of].milliseconds),
  });
  const ofPaper: Summary[] =
    paper.length === 0
      ? []
      : [
          [`The ${paper.length} of Mehrotra (1992), in total, ms`, total('ours').milliseconds],
          ['The same ÷ highs-js', ratio(total('ours'), total('highs'))],
        ];
  return [...ofPaper, meanRatio(others, 'others'), meanRatio(all, 'in all')];
}

/** The same on Kennington's and Mészáros's programs. */
export function largePrograms(folder: string | undefined, effort: Effort): Summary[] {
  if (!folder || !existsSync(join(folder, 'lp-large'))) return [];
  const races = race(problemsIn(folder, 'lp-large', isProgram), effort);
  printTable('Solve time in milliseconds', COLUMNS, races.map(row));
  return [meanRatio(races, 'programs'), ['The worst of them', max(races, ratioOf) ?? NaN]];
}

/** Our simplex method against that of highs-js. */
export function simplex(folder: string | undefined, effort: Effort): Summary[] {
  const inputs = netlibOr(folder).filter(({ name }) => !DENSE.has(name));
  const paths = inputs.map(({ path }) => path);
  const ours = runOurs(paths, { method: 'simplex' }, effort);
  const highs = runHighsBy('simplex', paths, effort);
  const races = inputs.map(({ name }, k) => ({ name, ours: ours[k], highs: highs[k] }));
  showTable('Solve time in milliseconds', COLUMNS, races.map(row));
  printTable('The worst, in milliseconds', COLUMNS, worstOf(races).map(row));
  return [meanRatio(races, 'programs')];
}

function netlibOr(folder: string | undefined): Input[] {
  if (folder) return problemsIn(folder, 'netlib', isProgram);
  const choices = [
    ['timber', 200],
    ['timber', 5000],
    ['multicommodity', 100],
    ['multicommodity', 1000],
  ] as const;
  return choices.map(([family, size]) =>
    saved(`${family}-${size}`, generate(family, { size }), 'mps'),
  );
}

function isProgram(problem: Problem): problem is Problem {
  return problem.kind !== 'network';
}

/** Each solver takes all the problems in one process. */
function race(inputs: readonly Input[], effort: Effort): Race[] {
  const paths = inputs.map(({ path }) => path);
  const [ours, highs] = [runOurs(paths, {}, effort), runHighs(paths, effort)];
  return inputs.map(({ name }, k) => ({ name, ours: ours[k], highs: highs[k] }));
}

function ratioOf({ ours, highs }: Race): number {
  return ratio(ours, highs);
}

function worstOf(races: readonly Race[]): Race[] {
  return races.toSorted((a, b) => ratioOf(b) - ratioOf(a)).slice(0, 4);
}

function meanRatio(races: readonly Race[], which: string): Summary {
  const ratios = races.map(ratioOf).filter((each) => each !== Infinity);
  const without =
    ratios.length < races.length ? `, without ${races.length - ratios.length} unfinished` : '';
  return [
    `Time ÷ highs-js, geometric mean of ${races.length} ${which}${without}`,
    geometricMean(ratios),
  ];
}

function row({ name, ours, highs }: Race): (string | number)[] {
  const peer = `${time(highs)} (${highs.algorithm})`;
  return [
    name,
    time(ours),
    peer,
    figure(ratio(ours, highs)),
    ours.iterations ?? '–',
    checkAnswers([ours, highs]),
  ];
}
