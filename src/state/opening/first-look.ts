import { objectiveCount } from '../../model/problem-facts.ts';
import type { Work } from '../session.ts';

const MOST_COLUMNS = 12;

/** A pasted program that can be drawn whole is there to be looked at: its region, and the path through it. */
export function firstLook({ problem }: Pick<Work, 'problem'>): Partial<Work> {
  if (problem.kind !== 'lp' || objectiveCount(problem) > 1) return {};
  const { cost, rowLower, rowUpper } = problem;
  const equations = rowLower.filter((lower, i) => lower === rowUpper[i]).length;
  const canBeDrawn =
    cost.length >= 2 && cost.length <= MOST_COLUMNS && cost.length - equations <= 3;
  return canBeDrawn ? { tab: 'geometry', method: 'path-following' } : {};
}
