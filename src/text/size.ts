import { givenArcCount } from '../model/network.ts';
import { columnCount, rowCount } from '../model/problem-facts.ts';
import type { Problem } from '../model/problem.ts';
import { plural } from './plural.ts';

/** Such as "10 nodes · 18 arcs · 2 objectives". */
export function describeSize(problem: Problem): string {
  if (problem.kind === 'lp') {
    return `${plural(columnCount(problem), 'variable')} · ${plural(rowCount(problem), 'constraint')}`;
  }
  const graph = `${plural(problem.nodeCount, 'node')} · ${plural(givenArcCount(problem), 'arc')}`;
  if (problem.kind === 'multicommodity') {
    return `${graph} · ${plural(problem.commodities.length, 'commodity', 'commodities')}`;
  }
  return problem.objectives.length > 1
    ? `${graph} · ${problem.objectives.length} objectives`
    : graph;
}
