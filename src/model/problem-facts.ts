import { arcLabel } from './network.ts';
import { objectivesOf } from './objectives.ts';
import type { Problem } from './problem.ts';

/** The length of a frame's x: arcs, variables, or arcs times commodities. */
export function columnCount(problem: Problem): number {
  if (problem.kind === 'lp') return problem.cost.length;
  return problem.tail.length * (problem.kind === 'network' ? 1 : problem.commodities.length);
}

/** The length of a frame's y. */
export function rowCount(problem: Problem): number {
  if (problem.kind === 'lp') return problem.rowLower.length;
  if (problem.kind === 'network') return problem.nodeCount;
  return problem.nodeCount * problem.commodities.length + problem.tail.length;
}

export function arcName(problem: Problem, arc: number): string {
  return problem.kind === 'lp' ? problem.columnNames[arc] : arcLabel(problem, arc);
}

export function objectiveCount(problem: Problem): number {
  return objectivesOf(problem).length;
}

/** Whether vectors that belong to one can be drawn on the other. */
export function sameShape(a: Problem, b: Problem): boolean {
  return a.kind === b.kind && columnCount(a) === columnCount(b) && rowCount(a) === rowCount(b);
}

const LOOKS = new Set(['name', 'nodeNames', 'positions']);

/** Whether the two differ in names and positions at most. Edits share the arrays that they keep. */
export function sameMathematics(a: Problem, b: Problem): boolean {
  const fields = [...Object.keys(a), ...Object.keys(b)] as (keyof Problem)[];
  return fields.every((field) => LOOKS.has(field) || a[field] === b[field]);
}
