import type { LinearProgram } from '../../model/linear-program.ts';
import type { Problem } from '../../model/problem.ts';
import { toLinearProgram } from '../../model/to-linear-program.ts';
import type { Format } from '../format.ts';

/** A network becomes the linear program of its first objective. */
export function asProgram(write: (program: LinearProgram) => string): Format['writers'] {
  const writeAny = (problem: Problem): string => write(toLinearProgram(problem));
  return { lp: write, network: writeAny, multicommodity: writeAny };
}

export function* lostAsProgram(problem: Problem): Generator<string> {
  if (problem.kind !== 'network') return;
  if (problem.objectives.length > 1)
    yield `A linear program has one objective: only ${problem.objectives[0].name} was written.`;
  if (problem.longNumbers) yield 'Numbers with more digits than a double holds were rounded.';
}
