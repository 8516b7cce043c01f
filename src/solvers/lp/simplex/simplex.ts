import type { Problem } from '../../../model/problem.ts';
import { toLinearProgram } from '../../../model/to-linear-program.ts';
import type { Run, Settings } from '../../solver.ts';
import { inProblemTerms } from '../drive.ts';
import { pivotFromSlacks } from './method.ts';
import type { RevisedSimplexParameters } from './parameters.ts';

/** The revised simplex method. Its iterations are its pivots and bound flips. */
export function* simplex(problem: Problem, settings: Settings<RevisedSimplexParameters>): Run {
  const { objective, parameters, watch } = settings;
  const run = pivotFromSlacks(toLinearProgram(problem, objective), parameters, watch);
  let iterations = 0;
  let step = run.next();
  for (; !step.done; step = run.next()) {
    iterations = step.value.iteration;
    yield step.value;
  }
  const verdict = inProblemTerms(problem, objective, step.value);
  return { exactObjective: null, ...verdict, method: 'simplex', iterations, linearIterations: 0 };
}
