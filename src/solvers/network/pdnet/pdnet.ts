import type { Frame } from '../../../model/frame.ts';
import type { Network } from '../../../model/network.ts';
import type { Run, Settings } from '../../solver.ts';
import { optimum } from '../answer.ts';
import { drive } from '../drive.ts';
import type { PreparedNetwork } from '../flow-problem.ts';
import { prepare } from '../prepare.ts';
import { stopped, type FlowVerdict } from '../verdict.ts';
import { crossover } from './crossover.ts';
import { advance, completeDirection, normalRhs, stepLengths } from './newton.ts';
import type { PdnetParameters } from './parameters.ts';
import { measure, scalingWeights, zeroPoint } from './point.ts';
import { leansToUpper } from './primal-basic-rule.ts';
import { PdnetReporter, type PdnetStep } from './reporter.ts';
import { chosenStart, paperStart } from './start.ts';
import { StoppingRules } from './stopping-rules.ts';
import { TruncatedSolver } from './truncated-solver.ts';

/** Steps this short, in both spaces, mean that round-off has taken over. */
const STALLED = 1e-8;

/** The truncated primal-infeasible dual-feasible method of Portugal et al. (2008). */
export function* pdnet(network: Network, settings: Settings<PdnetParameters>): Run {
  const prepared = prepare(network, [settings.objective]);
  return yield* drive('pdnet', prepared, (problem) => followPath(problem, settings));
}

function* followPath(
  problem: PreparedNetwork,
  settings: Settings<PdnetParameters>,
): Generator<Frame, FlowVerdict, void> {
  const { parameters, watch } = settings;
  const { centring, stepFactor, followToGap, gapTolerance, maxIterations } = parameters;
  const point = chosenStart(problem, settings.start) ?? paperStart(problem);
  const direction = zeroPoint(problem);
  const theta = new Float64Array(problem.tail.length);
  const solver = new TruncatedSolver(problem, parameters, watch === 'detail');
  const { forest } = solver;
  const rules = new StoppingRules(problem, parameters);
  const reporter = new PdnetReporter(problem, settings, { point, direction, theta, forest });

  let iteration = 0;
  for (let step: PdnetStep | null = null; ; iteration++) {
    const standing = measure(problem, point, centring);
    const { mu, relativeGap, infeasibility } = standing;
    scalingWeights(point, theta);
    solver.update(theta);
    yield reporter.frame(iteration, standing, rules.test(point, standing, theta, forest), step);

    if (rules.optimum && (followToGap === 0 || relativeGap < followToGap)) break;
    if (relativeGap < gapTolerance || (rules.optimum && iteration >= maxIterations)) break;
    if (iteration >= maxIterations) return stopped('iteration-limit');

    const work = solver.solve(normalRhs(problem, point, theta, mu), direction.y, infeasibility);
    completeDirection(problem, point, theta, mu, direction);
    step = { ...work, ...stepLengths(point, direction, stepFactor) };
    if (!(step.primal + step.dual > STALLED)) break;
    advance(point, direction, step);
  }
  if (rules.optimum) return optimum(problem, rules.optimum);

  // The path has run out of digits before either rule could tell the last arcs apart.
  const atUpper = Uint8Array.from(theta, (_, arc) => Number(leansToUpper(point, arc)));
  const guess = { treeArcs: forest.parentArc, atUpper, potential: point.y };
  return yield* crossover(problem, guess, iteration + 1, watch);
}
