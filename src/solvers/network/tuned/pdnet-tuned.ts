import { routeSupplies } from '../../../graph/max-flow.ts';
import type { Frame } from '../../../model/frame.ts';
import type { Network } from '../../../model/network.ts';
import type { Run, Settings } from '../../solver.ts';
import { drive } from '../drive.ts';
import { infeasibility } from '../feasibility.ts';
import type { PreparedNetwork } from '../flow-problem.ts';
import { crossover } from '../pdnet/crossover.ts';
import { chosenStart } from '../pdnet/start.ts';
import { prepare } from '../prepare.ts';
import { stopped, type FlowVerdict } from '../verdict.ts';
import { takeClippedStep } from './clipped-step.ts';
import { LiveArcs } from './live-arcs.ts';
import { isSteady, Pace } from './pace.ts';
import type { TunedParameters } from './parameters.ts';
import { TunedReporter, type TunedStep } from './reporter.ts';
import { RisingSolver } from './rising-solver.ts';
import { levelStart, withImpliedCapacities } from './start.ts';
import { IterateSurvey } from './survey.ts';

/** PDNET's Newton direction, with a step length for each arc, ending in a short crossover. */
export function* pdnetTuned(network: Network, settings: Settings<TunedParameters>): Run {
  const prepared = prepare(network, [settings.objective], { assumeFeasible: true });
  return yield* drive('pdnet-tuned', prepared, (problem) =>
    followPath(withImpliedCapacities(problem), settings),
  );
}

function* followPath(
  problem: PreparedNetwork,
  settings: Settings<TunedParameters>,
): Generator<Frame, FlowVerdict, void> {
  const { parameters, watch } = settings;
  const { centring, stepFactor, dropArcs, maxIterations } = parameters;
  const live = new LiveArcs(problem, chosenStart(problem, settings.start) ?? levelStart(problem));
  const survey = new IterateSurvey(live);
  const solver = new RisingSolver(live, parameters);
  const { forest } = solver;
  const pace = new Pace(problem.nodeCount, parameters.crossoverGap);
  const reporter = new TunedReporter(problem, settings, live, forest);
  const dy = new Float64Array(problem.nodeCount);

  let iteration = 0;
  for (let step: TunedStep | null = null; ; iteration++) {
    const { theta } = live;
    const standing = survey.measure(centring);
    const { mu } = standing;
    const outlook = pace.judge(standing, step, theta.length);
    const cut = outlook === 'stalled' && findCause(problem);
    if (cut) return cut;
    if (outlook === 'go') solver.update(theta);
    if (outlook !== 'go' || (!solver.keepsForest && reporter.showsVectors(iteration)))
      forest.grow(theta);
    yield reporter.frame(iteration, standing, survey.dualResidual, step);
    if (outlook !== 'go') break;
    if (iteration >= maxIterations) return stopped('iteration-limit');

    const work = solver.solve(survey.rhs, dy, standing);
    live.recall(dy, mu);
    step = { ...work, ...takeClippedStep(live, { dy, mu, stepFactor }, pace.mostGap(standing)) };
    if (dropArcs && solver.keepsForest && isSteady(standing, step)) live.dropSettled(forest);
  }
  const lastWatch = reporter.showsVectors(iteration + 1) ? watch : 'figures';
  return yield* crossover(problem, live.basis(forest), iteration + 1, lastWatch);
}

/** The usual cause of a stall is that there is no feasible flow. */
function findCause(problem: PreparedNetwork): FlowVerdict | null {
  const { flow, unrouted } = routeSupplies(problem, problem.capacity, problem.supply);
  return unrouted > 0 ? infeasibility(problem, flow) : null;
}
