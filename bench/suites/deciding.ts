import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { median, quantile } from 'd3-array';
import { readProblem } from '../../src/formats/read.ts';
import type { Problem } from '../../src/model/problem.ts';
import { defaultWeights } from '../../src/solvers/multiobjective/achievement.ts';
import { Decider } from '../../src/solvers/multiobjective/decider.ts';
import type { Effort } from '../contenders.ts';
import { figure, printTable, type Summary } from '../report.ts';

const EXAMPLES = join(import.meta.dirname, '../../public/examples');
/** The pointer crosses the chart, from one end of the frontier to the other, in so many moves. */
const MOVES = 100;

/** What Decide waits for, in processor time: the frontier, a move of the pointer, and the surface. */
export function deciding(folder: string | undefined, { repeats }: Effort): Summary[] {
  const pathOf = (file: string, example: string): string =>
    folder && existsSync(join(folder, 'molp', file))
      ? join(folder, 'molp', file)
      : join(EXAMPLES, example);
  const [two, three] = [
    pathOf('netlib-25fv47-2.mop.gz', 'forest.lp'),
    pathOf('netlib-share2b-3.vlp', 'energy-mix.lp'),
  ];
  const [twoName, threeName] = [two, three].map((path) => basename(path).split('.')[0]);

  let corners = 0;
  const solid = read(three);
  const surfaces = Array.from({ length: repeats }, () =>
    timed(() => {
      for (const surface of new Decider(solid).surfaces()) corners = surface.corners.length;
    }),
  );
  const drag = dragOn(read(two));
  const slowMove = quantile(drag.moves, 0.95) ?? NaN;
  printTable(
    'Deciding: processor time in milliseconds',
    ['Model', 'Question', 'Time'],
    [
      [twoName, `The frontier, of ${drag.corners} corners`, figure(drag.frontier)],
      [twoName, 'The first plan', figure(drag.first)],
      [twoName, `A move of the reference point, median of ${MOVES}`, figure(median(drag.moves))],
      [twoName, 'The same, 95th percentile', figure(slowMove)],
      [threeName, `The surface, of ${corners} corners`, figure(median(surfaces))],
      [threeName, 'The same, first run', figure(surfaces[0])],
    ],
  );
  return [];
}

function dragOn(problem: Problem): {
  corners: number;
  frontier: number;
  first: number;
  moves: number[];
} {
  const decider = new Decider(problem);
  const frontier = timed(() => decider.tradeOffs());
  const result = decider.tradeOffs();
  if (result.status !== 'optimal') throw new Error(`${problem.name} has no frontier.`);
  const [from, to] = result.payoff.rows;
  const weights = defaultWeights(result.payoff);
  const [first, ...moves] = Array.from({ length: MOVES + 1 }, (_, move) => {
    const reference = from.map((value, q) => value + (move / MOVES) * (to[q] - value));
    return timed(() => {
      if (decider.plan({ reference, weights }).status !== 'optimal')
        throw new Error('No plan was proved.');
    });
  });
  return { corners: result.frontier?.corners.length ?? 0, frontier, first, moves };
}

function read(path: string): Problem {
  return readProblem(readFileSync(path), { name: basename(path) }).problem;
}

function timed(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}
