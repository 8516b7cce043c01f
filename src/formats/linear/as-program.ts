import type { LinearProgram } from '../../model/linear-program.ts';
import { objectivesOf } from '../../model/objectives.ts';
import type { Problem } from '../../model/problem.ts';
import { toLinearProgram } from '../../model/to-linear-program.ts';
import type { Format } from '../format.ts';
import { hasRanks } from './objectives.ts';

/** A network becomes the linear program of its first objective. */
export function asProgram(write: (program: LinearProgram) => string): Format['writers'] {
  const writeAny = (problem: Problem): string => write(toLinearProgram(problem));
  return { lp: write, network: writeAny, multicommodity: writeAny };
}

export function* lostAsProgram(problem: Problem): Generator<string> {
  const objectives = objectivesOf(problem);
  if (problem.kind === 'lp' && hasRanks(problem))
    yield 'The objectives are written as Gurobi and CPLEX read them. GLPK and HiGHS do not read that form.';
  if (problem.kind !== 'lp' && objectives.length > 1)
    yield `A network is written as a linear program with one objective: only ${objectives[0].name} was written.`;
  if (problem.kind === 'network' && problem.longNumbers)
    yield 'Numbers with more digits than a double holds were rounded.';
}
