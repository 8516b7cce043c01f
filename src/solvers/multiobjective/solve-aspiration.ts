import type { Problem } from '../../model/problem.ts';
import type { Compromise, Solution } from '../../model/solution.ts';
import type { ObjectivePoint } from '../../model/trade-off.ts';
import type { ParameterValues } from '../check-parameters.ts';
import { run } from '../run.ts';
import type { WeightedReference } from './achievement.ts';

/** All that decides which plan a reference point picks. */
export interface AspirationQuestion extends WeightedReference {
  readonly problem: Problem;
  readonly parameters: ParameterValues;
}

export interface SolvedAspiration {
  readonly compromise: Compromise;
  /** By arc or variable. */
  readonly values: Float64Array;
  /** The objectives' values at each iterate. */
  readonly trail: readonly ObjectivePoint[];
}

/** Runs the interior point method. Where it proves no optimum, its verdict says why. */
export function solveAspiration({
  problem,
  ...options
}: AspirationQuestion): SolvedAspiration | Solution {
  const solver = run(problem, options);
  const trail = [];
  let step = solver.next();
  for (; !step.done; step = solver.next()) {
    if (step.value.objectives) trail.push(step.value.objectives);
  }
  const { compromise, primal } = step.value;
  return compromise && primal ? { compromise, values: primal, trail } : step.value;
}
