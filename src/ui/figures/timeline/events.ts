import type { Frame, FrameEvent, LinearSolverName, Phase } from '../../../model/frame.ts';

export const LINEAR_SOLVER_NAMES: Record<LinearSolverName, string> = {
  none: '',
  cholesky: 'Cholesky',
  diagonal: 'diagonal',
  tree: 'tree',
  'tree-diagonal': 'tree + diagonal',
  'approximate-cholesky': 'approx. Cholesky',
  bordered: 'bordered tree',
};

export const PHASE_NAMES: Record<Phase, string> = {
  'phase-1': 'phase I',
  centring: 'centring',
  interior: '',
  simplex: 'simplex',
  certificate: 'proof search',
};

const EVENT_NAMES: Record<FrameEvent, string> = {
  'primal-feasible': 'primal feasible',
  'dual-feasible': 'dual feasible',
  'phase-1-done': 'phase I done',
  'preconditioner-changed': 'preconditioner',
  'primal-basic-optimal': 'tree proves it',
  'max-flow-optimal': 'max flow proves it',
  'arcs-dropped': 'arcs dropped',
  crossover: 'crossover',
  'take-over': 'simplex takes over',
  'fallback-step': 'fallback step',
  'certificate-search': 'search for a proof',
  centred: 'centred',
  embedded: 'self-dual embedding',
  'no-interior': 'no interior',
  'bounding-row': 'bounding row',
  converged: 'converged',
};

/** Whether the frame's figures are those of a problem that the method has made up. */
export function isAuxiliary({ phase }: Frame): boolean {
  return phase === 'phase-1' || phase === 'certificate';
}

/** What happened at this frame, in a few words each. */
export function eventNames({ events, linearSolver, vectors }: Frame): string[] {
  return events.map((event) => {
    if (event === 'primal-feasible' && vectors?.tree) return 'flows balance';
    const name = EVENT_NAMES[event];
    return event === 'preconditioner-changed'
      ? `${LINEAR_SOLVER_NAMES[linearSolver]} ${name}`
      : name;
  });
}
