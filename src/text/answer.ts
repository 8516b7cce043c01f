import type { Problem } from '../model/problem.ts';
import type { Solution } from '../model/solution.ts';
import { adviseOnSupply } from './cut.ts';
import { explainLimitConflict } from './trade-offs.ts';
import { explainVerdict } from './verdict.ts';

/** The verdict's reason, with any advice that follows from it. */
export function explainAnswer(problem: Problem, solution: Solution): string[] {
  if (solution.limitConflict) return [explainLimitConflict(problem, solution.limitConflict)];
  return [explainVerdict(problem, solution), ...adviseOnSupply(problem, solution.status)];
}
