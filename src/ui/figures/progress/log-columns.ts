import type { Frame } from '../../../model/frame.ts';
import { eventNames, isAuxiliary, LINEAR_SOLVER_NAMES, PHASE_NAMES } from '../timeline/events.ts';
import { MEANINGS } from './meanings.ts';

interface LogColumn {
  readonly title: string;
  /** The heading in LaTeX, where the title has symbols. */
  readonly tex?: string;
  readonly meaning?: string;
  readonly digits?: number;
  /** In rem. */
  readonly width: number;
  readonly value: (frame: Frame) => number | string;
  /** The page leaves the column out unless some frame needs it. */
  readonly isNeeded?: (frame: Frame) => boolean;
}

const usesCg = (frame: Frame): boolean => frame.linearIterations > 0;

/** The iteration log, for the page and for its exports. */
export const LOG_COLUMNS: readonly LogColumn[] = [
  {
    title: 'k',
    tex: '$k$',
    meaning: 'The iteration',
    width: 2.75,
    value: (frame) => frame.iteration,
  },
  {
    title: 'Phase',
    meaning: MEANINGS.phase,
    width: 6,
    value: (frame) => PHASE_NAMES[frame.phase],
    isNeeded: isAuxiliary,
  },
  {
    title: 'Objective',
    meaning: MEANINGS.objective,
    digits: 7,
    width: 6.5,
    value: (frame) => frame.primalObjective,
  },
  {
    title: 'Dual objective',
    meaning: MEANINGS.dual,
    digits: 7,
    width: 7.25,
    value: (frame) => frame.dualObjective,
  },
  { title: 'Gap', meaning: MEANINGS.gap, width: 5.25, value: (frame) => frame.gap },
  { title: 'μ', tex: '$\\mu$', meaning: MEANINGS.mu, width: 5.25, value: (frame) => frame.mu },
  {
    title: '‖Ax − b‖',
    tex: '$\\|Ax-b\\|$',
    meaning: MEANINGS.residual,
    width: 5.25,
    value: (frame) => frame.primalResidual,
  },
  {
    title: 'Dual residual',
    meaning: MEANINGS.dualResidual,
    width: 6.75,
    value: (frame) => frame.dualResidual,
  },
  {
    title: 'αp',
    tex: '$\\alpha_p$',
    meaning: MEANINGS.step,
    width: 3.25,
    value: (frame) => frame.primalStep,
  },
  {
    title: 'αd',
    tex: '$\\alpha_d$',
    meaning: MEANINGS.step,
    width: 3.25,
    value: (frame) => frame.dualStep,
  },
  {
    title: 'CG',
    meaning: MEANINGS.linear,
    width: 2.75,
    value: (frame) => frame.linearIterations,
    isNeeded: usesCg,
  },
  {
    title: 'Solver',
    width: 5.5,
    value: (frame) => LINEAR_SOLVER_NAMES[frame.linearSolver],
    isNeeded: usesCg,
  },
  { title: 'Events', width: 8, value: (frame) => eventNames(frame).join(', ') },
];
