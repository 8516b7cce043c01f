import { FactorRefused } from '../../linalg/factor-limit.ts';
import type { Ordering } from '../../linalg/ordering.ts';
import type { Frame } from '../../model/frame.ts';
import { liftCertificate } from '../../model/lifting.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { lowered } from '../../model/lowering.ts';
import type { Problem } from '../../model/problem.ts';
import type { MethodName } from '../../model/solution.ts';
import { toLinearProgram } from '../../model/to-linear-program.ts';
import { prepare as prepareNetwork } from '../network/prepare.ts';
import type { Run, Settings } from '../solver.ts';
import { endAtVertex, endOnPath } from './ending.ts';
import { stopped, type PathEnd, type Verdict } from './verdict.ts';

export interface DriveParameters {
  readonly maxIterations: number;
  readonly crossover: boolean;
  readonly presolve: boolean;
  readonly scaling: boolean;
  readonly ordering: Ordering;
}

/**
 * Runs an interior point method on any problem: numbers its frames, ends it at a vertex, and words
 * its answer. The simplex method's frames are numbered on, but do not count as iterations.
 */
export function* drive(
  problem: Problem,
  { objective, parameters, watch }: Settings<DriveParameters>,
  method: MethodName,
  followPath: (program: LinearProgram) => Generator<Frame, PathEnd, void>,
): Run {
  const program = toLinearProgram(problem, objective);
  let [frames, pathFrames, linearIterations] = [0, 0, 0];
  function* numbered<End>(
    run: Generator<Frame, End, void>,
    most = Infinity,
  ): Generator<Frame, End | Verdict, void> {
    for (let step = run.next(); ; step = run.next()) {
      if (step.done) return step.value;
      if (frames > most && step.value.pivots === undefined) return stopped('iteration-limit');
      if (step.value.pivots === undefined) pathFrames++;
      linearIterations += step.value.linearIterations;
      yield { ...step.value, iteration: frames++ };
    }
  }
  let end: PathEnd;
  try {
    end = yield* numbered(followPath(program), parameters.maxIterations);
  } catch (error) {
    if (!(error instanceof FactorRefused)) throw error;
    end = { ...stopped(error.reason), cause: error.why };
  }
  const verdict = yield* numbered(
    parameters.crossover
      ? endAtVertex(program, end, { ...parameters, watch })
      : endOnPath(program, end, watch),
  );
  const answer = inProblemTerms(problem, objective, verdict);
  const iterations = Math.max(0, pathFrames - 1);
  return {
    exactObjective: null,
    ...answer,
    ...(end.notes && { notes: end.notes }),
    method,
    iterations,
    linearIterations,
  };
}

/** A network's proof is a cut or a cycle, which is exact and can be drawn. */
export function inProblemTerms(problem: Problem, objective: number, verdict: Verdict): Verdict {
  if (problem.kind !== 'network') return verdict;
  if (verdict.reason === 'iteration-limit' || verdict.reason === 'too-large') return verdict;
  const exact = prepareNetwork(lowered(problem).plain, [objective]);
  if (!('status' in exact) || !exact.certificate) return verdict;
  return { ...exact, certificate: liftCertificate(problem, exact.certificate) };
}
