import type { Problem } from '../model/problem.ts';
import type { Solution } from '../model/solution.ts';
import { adviseOnSupply } from './cut.ts';
import { explainVerdict } from './verdict.ts';

/** The verdict's reason, with any advice that follows from it. */
export function explainAnswer(problem: Problem, solution: Solution): string[] {
  const advice = solution.limitConflict ? [] : adviseOnSupply(problem, solution.status);
  return [explainVerdict(problem, solution), ...advice];
}
