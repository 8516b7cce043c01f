import { lowered } from './lowering.ts';
import { arcLabel, nodeLabel } from './network.ts';
import type { Problem } from './problem.ts';
import { limitedSites } from './sites.ts';

/** The length of a frame's x: arcs, variables, or arcs times commodities. */
export function columnCount(problem: Problem): number {
  if (problem.kind === 'lp') return problem.cost.length;
  return problem.tail.length * (problem.kind === 'network' ? 1 : problem.commodities.length);
}

/** The length of a frame's y. */
export function rowCount(problem: Problem): number {
  if (problem.kind === 'lp') return problem.rowLower.length;
  const limits = limitedSites(problem).length;
  if (problem.kind === 'network') return problem.nodeCount + limits;
  return problem.nodeCount * problem.commodities.length + problem.tail.length + limits;
}

/** A network method may also speak of an arc that the lowering added. */
export function arcName(problem: Problem, arc: number): string {
  if (problem.kind === 'lp') return problem.columnNames[arc];
  if (problem.kind !== 'network' || arc < problem.tail.length) return arcLabel(problem, arc);
  const { kind, node } = lowered(problem).helpers[arc - problem.tail.length];
  const unused = problem.supply[node] > 0 ? 'spare supply' : 'unmet demand';
  return `${nodeLabel(problem, node)}’s ${kind === 'spare' ? unused : kind}`;
}

export function objectiveCount(problem: Problem): number {
  if (problem.kind === 'network') return problem.objectives.length;
  return 1 + (problem.moreObjectives?.length ?? 0);
}

/** Whether vectors that belong to one can be drawn on the other. */
export function sameShape(a: Problem, b: Problem): boolean {
  return a.kind === b.kind && columnCount(a) === columnCount(b) && rowCount(a) === rowCount(b);
}

const LOOKS = new Set(['name', 'nodeNames', 'positions', 'coordinates', 'arcIds', 'arcModes']);

/** Whether the two differ in names and positions at most. Edits share the arrays that they keep. */
export function sameMathematics(a: Problem, b: Problem): boolean {
  const fields = [...Object.keys(a), ...Object.keys(b)] as (keyof Problem)[];
  return fields.every((field) => LOOKS.has(field) || a[field] === b[field]);
}
