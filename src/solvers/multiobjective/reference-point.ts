import { FactorRefused } from '../../linalg/factor-limit.ts';
import { ArcClass, type Frame, type Watch } from '../../model/frame.ts';
import type { Network } from '../../model/network.ts';
import { objectivesOf } from '../../model/objectives.ts';
import type { Problem } from '../../model/problem.ts';
import { drive } from '../network/drive.ts';
import type { PreparedNetwork } from '../network/flow-problem.ts';
import { prepare } from '../network/prepare.ts';
import { runLowered } from '../network/run-lowered.ts';
import { describeBasis } from '../network/simplex/frames.ts';
import { userFlows } from '../network/user-units.ts';
import { stopped, type FlowVerdict } from '../network/verdict.ts';
import type { Aspiration, Run, Settings } from '../solver.ts';
import { checkedAspiration } from './achievement.ts';
import {
  type AchievementProblem,
  poseAchievement,
  pricedCost,
  pricedPotentials,
} from './achievement-problem.ts';
import { type FinishedPlan, finishPlan, provePlan } from './finish-plan.ts';
import type { ReferencePointParameters } from './parameters.ts';
import { followPath, type BorderedPathEnd } from './path/follow-path.ts';
import { limitedObjectives } from './program/extend.ts';
import { programReferencePoint } from './program/reference-point.ts';
import { limitCycles } from './unlimited-cycles.ts';

/** The efficient plan that comes closest to an aspiration, or beats it by most. */
export function referencePoint(
  problem: Problem,
  given: Aspiration,
  settings: Settings<ReferencePointParameters>,
): Run {
  const aspiration = checkedAspiration(
    given,
    objectivesOf(problem).map(({ sense }) => sense),
  );
  return problem.kind === 'network' && limitedObjectives(given.limits ?? []).length === 0
    ? runLowered((plain, own) => solve(plain, aspiration, own), problem, settings)
    : programReferencePoint(problem, aspiration, settings);
}

function* solve(
  network: Network,
  aspiration: Aspiration,
  settings: Settings<ReferencePointParameters>,
): Run {
  const { sigma } = settings.parameters;
  let prepared = prepare(network, [...network.objectives.keys()], { assumeFeasible: true });
  if ('status' in prepared) prepared = limitCycles(network, aspiration, sigma, prepared);

  return yield* drive('reference-point', prepared, function* (flowProblem: PreparedNetwork) {
    const problem = poseAchievement(flowProblem, aspiration, sigma);
    if ('status' in problem) return problem;
    try {
      const end = yield* followPath(problem, settings);
      if (!end) return stopped('iteration-limit');
      return yield* crossOver(network, problem, end, settings.watch);
    } catch (error) {
      if (error instanceof FactorRefused) return stopped(error.reason);
      throw error;
    }
  });
}

/** From the end of the path to the proved optimum, shown as one more frame. */
function* crossOver(
  network: Network,
  problem: AchievementProblem,
  { iterate, forest, iterations }: BorderedPathEnd,
  watch: Watch,
): Generator<Frame, FlowVerdict, void> {
  const { x, s } = iterate.arcs;
  const atUpper = Uint8Array.from(x, (flow, arc) => Number(flow > s[arc]));
  const v = Array.from(iterate.border.z.subarray(0, -1));
  const plan = finishPlan(problem, v, { treeArcs: forest.parentArc, atUpper });
  const verdict = provePlan(network, problem, plan);
  if (!verdict.compromise) return verdict;
  const { achievement, objectives } = verdict.compromise;
  yield {
    ...describePlan(problem, plan, watch),
    iteration: iterations + 1,
    primalObjective: achievement,
    dualObjective: achievement,
    objectives,
  };
  return verdict;
}

/** The last basis, with the mixed flows in place of its own. */
function describePlan(problem: AchievementProblem, plan: FinishedPlan, watch: Watch): Frame {
  const { flow, multipliers, simplex } = plan;
  const priced = { ...problem, cost: pricedCost(problem, multipliers) };
  const { vectors, ...figures } = describeBasis(priced, simplex, watch);
  const frame = { ...figures, gap: 0, pivots: simplex.pivots, events: ['crossover'] as const };
  if (!vectors) return frame;
  const x = userFlows(problem, flow);
  const s = vectors.s.map((room, arc) => Math.max(room + vectors.x[arc] - x[arc], 0));
  const classes = vectors.classes.map((kind, arc) =>
    x[arc] === vectors.x[arc] ? kind : ArcClass.active,
  );
  const y = pricedPotentials(problem, simplex.potentials());
  return { ...frame, vectors: { ...vectors, x, s, y, classes } };
}
