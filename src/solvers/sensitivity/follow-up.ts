import { InputError } from '../../model/input-error.ts';
import { hasPriorities } from '../../model/objectives.ts';
import type { Problem } from '../../model/problem.ts';
import type { Solution } from '../../model/solution.ts';
import { COMPROMISE_METHOD } from '../methods.ts';
import type { RunOptions } from '../run.ts';
import { withRanges } from './analysis.ts';
import { withConflict } from './conflict.ts';
import type { Task } from './task.ts';

/** What to find out once there is an answer. */
export interface FollowUps {
  /** For an optimum: `ranges`, `unique` and `worthRaising`. */
  readonly ranges?: boolean;
  /** For an infeasible problem: a certificate from which no constraint can go. */
  readonly conflict?: boolean;
}

/** So that a question without an answer is refused before the solve, and not after it. */
export function checkAnalysable(problem: Problem, options: RunOptions): void {
  const { reference, method, limits = [], objective } = options;
  const refuse = (what: string): never => {
    throw new InputError(`Sensitivity is that of one objective’s optimum, ${what}.`);
  };
  if (reference !== undefined || method === COMPROMISE_METHOD) refuse('not of a compromise');
  if (limits.some((limit) => typeof limit === 'number')) refuse('without limits on objectives');
  if (objective === undefined && hasPriorities(problem))
    refuse('so choose one of those that have priorities');
}

export function* followUp(
  problem: Problem,
  solution: Solution,
  { ranges, conflict, objective }: FollowUps & Pick<RunOptions, 'objective'>,
): Task<Solution> {
  if (solution.status === 'infeasible' && conflict) return yield* withConflict(problem, solution);
  return ranges ? yield* withRanges(problem, solution, objective) : solution;
}
