import type { Network } from '../../../model/network.ts';
import type { Problem } from '../../../model/problem.ts';
import type { NoTradeOffs, TradeOffs } from '../../../model/trade-off.ts';
import { COMPROMISE_METHOD, whyNot } from '../../../solvers/methods.ts';
import { resolveAspiration } from '../../../solvers/multiobjective/achievement.ts';
import { bestOnFrontier } from '../../../solvers/multiobjective/frontier-search.ts';
import type { RunOptions } from '../../../solvers/run.ts';
import { firstAspiration, measuresOf } from '../../../state/decision/measure.ts';
import { runOptions } from '../../../state/run.ts';
import { parameterValues, type Work } from '../../../state/session.ts';
import type { RunResult } from '../../../model/run-result.ts';
import type { Lesson, LessonRun, LessonPage } from '../../../lessons/lesson.ts';
import type { Evidence } from '../../../lessons/quantities/scope.ts';

/** Each gives undefined if a newer request has overtaken it. */
export interface Solvers {
  solve(problem: Problem, options: RunOptions): Promise<RunResult | undefined>;
  analyse(network: Network): Promise<TradeOffs | NoTradeOffs | undefined>;
}

/** The choices that make the workbench show this run. */
export function choicesFor(
  { method, parameters, start }: LessonRun,
  work: Work,
): Pick<Work, 'method' | 'parameters' | 'start'> {
  return { method, parameters: { ...work.parameters, [method]: parameters }, start };
}

/** Makes every run of the lesson on the open problem. Undefined if overtaken. */
export async function gatherEvidence(
  lesson: Lesson,
  page: LessonPage,
  work: Work,
  solvers: Solvers,
): Promise<Evidence | undefined> {
  const { problem, objective } = work;
  const outcomes = new Map<string, RunResult>();
  for (const [name, run] of lesson.runs) {
    if (whyNot(run.method, problem)) continue;
    // The start of the run on show may have been dragged.
    const start = name === page.use ? work.start : run.start;
    const outcome = await solvers.solve(
      problem,
      runOptions({ ...work, ...choicesFor(run, work), start }),
    );
    if (!outcome) return undefined;
    outcomes.set(name, outcome);
  }
  const weighs = lesson.pages.some(({ show }) => show.includes('trade-offs'));
  if (!weighs || problem.kind !== 'network' || problem.objectives.length < 2)
    return { problem, objective, outcomes };
  const analysis = await solvers.analyse(problem);
  if (analysis?.status !== 'optimal') return analysis && { problem, objective, outcomes };
  return {
    problem,
    objective,
    outcomes,
    tradeOffs: analysis,
    planFor: planner(problem, analysis, work),
  };
}

function planner(
  network: Network,
  { frontier, payoff }: TradeOffs,
  work: Work,
): Evidence['planFor'] {
  if (!frontier) return undefined;
  const shown = work.reference ?? firstAspiration(measuresOf(network, payoff));
  const { sigma } = parameterValues(COMPROMISE_METHOD, work.parameters[COMPROMISE_METHOD]);
  return (reference = shown) =>
    bestOnFrontier(
      frontier,
      resolveAspiration(payoff, { reference, weights: work.weights }),
      Number(sigma),
    );
}
