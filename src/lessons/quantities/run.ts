import type { FrameEvent } from '../../model/frame.ts';
import { columnCount, rowCount } from '../../model/problem-facts.ts';
import { lastIterate, outcomeOf, type Quantities, type Scope } from './scope.ts';

/** Of the problem, and of a run as a whole. */
export const ofRun: Quantities = {
  variables: ({ problem }) => columnCount(problem),
  constraints: ({ problem }) => rowCount(problem),
  arcs: ({ problem }) => (problem.kind === 'lp' ? undefined : problem.tail.length),
  nodes: ({ problem }) => (problem.kind === 'lp' ? undefined : problem.nodeCount),
  optimum: (scope) => outcomeOf(scope)?.solution.objective ?? undefined,
  iterations: (scope) => outcomeOf(scope)?.solution.iterations,
  'all-cg-steps': (scope) => outcomeOf(scope)?.solution.linearIterations,
  start: () => 0,
  end: (scope) => outcomeOf(scope) && lastIterate(scope),
  answer: (scope) => outcomeOf(scope)?.frames.length,
  balanced: (scope) => stopOf(scope, 'primal-feasible'),
  centred: (scope) => stopOf(scope, 'centred', scope.nth),
  centres: (scope) => stopsOf(scope, 'centred')?.length,
  'tree-proof': (scope) => stopOf(scope, 'primal-basic-optimal'),
  'flow-proof': (scope) => stopOf(scope, 'max-flow-optimal'),
};

function stopOf(scope: Scope, event: FrameEvent, nth = 1): number | undefined {
  return stopsOf(scope, event)?.[nth - 1];
}

function stopsOf(scope: Scope, event: FrameEvent): number[] | undefined {
  return outcomeOf(scope)?.frames.flatMap(({ events }, stop) =>
    events.includes(event) ? stop : [],
  );
}
