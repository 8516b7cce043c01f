import { objectivesOf } from '../model/objectives.ts';
import type { Problem } from '../model/problem.ts';
import type { NoTradeOffs } from '../model/trade-off.ts';

export function explainNoTradeOffs(problem: Problem, { status, objective }: NoTradeOffs): string {
  const { name } = objectivesOf(problem)[objective];
  if (status === 'infeasible') return 'No plan meets the supplies and demands within the bounds.';
  if (status === 'stopped') return `The best value of ${name} could not be proved.`;
  return `${name} can be improved without end, round a cycle of unlimited arcs, so it has no ideal value.`;
}
