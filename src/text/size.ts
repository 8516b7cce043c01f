import { givenArcCount } from '../model/network.ts';
import { columnCount, objectiveCount, rowCount } from '../model/problem-facts.ts';
import type { Problem } from '../model/problem.ts';
import { plural } from './plural.ts';

/** Such as "10 nodes · 18 arcs · 2 objectives". */
export function describeSize(problem: Problem): string {
  const parts =
    problem.kind === 'lp'
      ? [plural(columnCount(problem), 'variable'), plural(rowCount(problem), 'constraint')]
      : [plural(problem.nodeCount, 'node'), plural(givenArcCount(problem), 'arc')];
  if (problem.kind === 'multicommodity') {
    parts.push(plural(problem.commodities.length, 'commodity', 'commodities'));
  }
  if (objectiveCount(problem) > 1) parts.push(plural(objectiveCount(problem), 'objective'));
  return parts.join(' · ');
}
