import type { Frame, Watch } from '../../model/frame.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import type { TakeOverCause } from '../../model/solution.ts';
import { checkParameters } from '../check-parameters.ts';
import { finish } from '../solver.ts';
import { searchCertificate } from './certificate-search.ts';
import { unreduced } from './presolve/presolve.ts';
import { SimplexEngine } from './simplex/engine.ts';
import { basisFrame, vertexFigures, vertexVectors } from './simplex/frames.ts';
import { pivotFromSlacks, type SimplexTrial } from './simplex/method.ts';
import { revisedSimplexParameters } from './simplex/parameters.ts';
import type { PathEnd, PrimalDualPair, Verdict } from './verdict.ts';

/** A crossover is one frame, unless it is so long that the caller needs signs of life. */
const PIVOTS_PER_FRAME = 2000;
/** A near-optimum that breaks a row by more than this may be that of an infeasible program. */
const DOUBTFUL_RESIDUAL = 1e-8;

interface EndingOptions {
  readonly watch: Watch;
  readonly presolve: boolean;
  readonly scaling: boolean;
}

type Ended = Generator<Frame, Verdict, void>;

/** How every interior point method ends: at a vertex, wherever and however its path stopped. */
export function* endAtVertex(program: LinearProgram, end: PathEnd, options: EndingOptions): Ended {
  const { nearest, cause = 'stalled', ...verdict } = end;
  if (verdict.finish) return verdict;
  if (verdict.primal && verdict.dual) {
    const pair = { values: verdict.primal, duals: verdict.dual };
    const vertex = yield* crossOverFrom(program, pair, options.watch);
    return vertex.status === 'stopped' ? verdict : vertex;
  }
  if (verdict.certificate?.kind === 'ray') {
    // Its point is feasible only within the tolerance.
    const engine = new SimplexEngine({ ...program, cost: program.cost.map(() => 0) });
    const feasibility = engine.verdict(finish(engine.startFrom(verdict.certificate.point)));
    return feasibility.status === 'infeasible' ? feasibility : verdict;
  }
  if (verdict.status !== 'stopped' || verdict.reason === 'iteration-limit') return verdict;
  if (nearest) {
    const vertex = yield* crossOverFrom(program, nearest, options.watch, cause);
    if (vertex.status !== 'stopped') return vertex;
  }
  return yield* takeOver(program, cause, options);
}

/** Without the simplex method, only a search for a certificate can clear up a doubtful optimum. */
export function* endOnPath(program: LinearProgram, end: PathEnd, watch: Watch): Ended {
  const { nearest, cause, ...verdict } = end;
  if (!verdict.accuracy || verdict.accuracy.primalResidual <= DOUBTFUL_RESIDUAL) return verdict;
  // The search joins the run only if it finds something.
  if (finish(searchCertificate(program, 'figures'))?.status !== 'infeasible') return verdict;
  return (yield* searchCertificate(program, watch)) ?? verdict;
}

function* crossOverFrom(
  program: LinearProgram,
  { values, duals }: PrimalDualPair,
  watch: Watch,
  cause?: TakeOverCause,
): Ended {
  const engine = new SimplexEngine(program);
  const describe = (): Frame =>
    basisFrame(program, unreduced(program), engine.optimiser.tableau, watch);
  const steps = engine.startFrom(values, duals);
  let step = steps.next();
  for (; !step.done; step = steps.next()) {
    if (engine.pivots % PIVOTS_PER_FRAME === 0) yield { ...describe(), pivots: engine.pivots };
  }
  const verdict = engine.verdict(step.value);
  if (verdict.status === 'stopped') return verdict;
  const { pivots } = engine;
  const { objective, primal, dual } = verdict;
  const frame = objective === null ? describe() : vertexFigures(objective, pivots);
  yield {
    ...frame,
    ...(watch !== 'figures' &&
      primal &&
      dual && { vectors: vertexVectors(program, primal.slice(), dual.slice()) }),
    pivots,
    events: [cause ? 'take-over' : 'crossover'],
  };
  return {
    ...verdict,
    finish: cause ? { by: 'take-over', cause, pivots } : { by: 'crossover', pivots },
  };
}

export function* takeOver(
  program: LinearProgram,
  cause: TakeOverCause,
  options: EndingOptions,
  trial?: SimplexTrial,
): Ended {
  const { watch, presolve, scaling } = options;
  const parameters = checkParameters(revisedSimplexParameters, { presolve, scaling });
  const run = pivotFromSlacks(program, parameters, watch, trial);
  let pivots = 0;
  let step = run.next();
  for (; !step.done; step = run.next()) {
    const { iteration, events } = step.value;
    pivots = iteration;
    yield { ...step.value, pivots, events: pivots === 0 ? ['take-over', ...events] : events };
  }
  return { ...step.value, finish: { by: 'take-over', cause, pivots } };
}
