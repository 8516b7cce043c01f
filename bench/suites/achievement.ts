import { generate } from '../../src/generators/generate.ts';
import type { Network } from '../../src/model/network.ts';
import type { Problem } from '../../src/model/problem.ts';
import { DEFAULT_SIGMA, resolveAspiration } from '../../src/solvers/multiobjective/achievement.ts';
import { analyseTradeOffs } from '../../src/solvers/multiobjective/trade-offs.ts';
import { achievementProgram } from '../achievement-lp.ts';
import { checkAnswers, type Effort, runHighs, runOurs } from '../contenders.ts';
import { type Input, problemsIn, saved } from '../inputs.ts';
import { figure, printTable, ratio, type Summary, time } from '../report.ts';

/** The largest network with several objectives, for its ideal point and the default weights. */
export function achievement(folder: string | undefined, effort: Effort): Summary[] {
  const inputs = folder ? problemsIn(folder, 'reference-points', hasTradeOffs) : [generated()];
  const input = inputs.sort((a, b) => a.problem.tail.length - b.problem.tail.length).at(-1);
  const tradeOffs = input && analyseTradeOffs(input.problem);
  if (!input || tradeOffs?.status !== 'optimal') return [];

  const { name, path, problem } = input;
  const goal = resolveAspiration(tradeOffs.payoff, { reference: 'ideal' });
  const program = saved(name, achievementProgram(problem, goal, DEFAULT_SIGMA), 'mps');
  const [ours] = runOurs([path], goal, effort);
  const [highs] = runHighs([program.path], effort);
  printTable(
    'The achievement problem: solve time in milliseconds',
    ['Network', '`reference-point`', 'First run', 'highs-js', 'MB', 'highs-js, MB', 'Answers'],
    [
      [
        name,
        time(ours),
        figure(ours.firstMilliseconds),
        `${time(highs)} (${highs.algorithm})`,
        figure(ours.megabytes),
        figure(highs.megabytes),
        checkAnswers([ours, highs]),
      ],
    ],
  );
  return [
    [`\`reference-point\` on ${name}, CG steps`, ours.cgSteps ?? NaN],
    [`\`reference-point\` ÷ highs-js on ${name}`, ratio(ours, highs)],
  ];
}

function hasTradeOffs(problem: Problem): problem is Network {
  return problem.kind === 'network' && problem.objectives.length > 1;
}

function generated(): Input<Network> {
  const network = generate('netgen', { size: 1500, degree: 7, costs: 2 }) as Network;
  return saved('netgen-1500', network, 'dimacs');
}
