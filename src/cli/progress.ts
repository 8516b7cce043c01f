import type { Frame } from '../model/frame.ts';
import type { Solution } from '../model/solution.ts';
import type { Task } from '../solvers/sensitivity/task.ts';
import type { Run } from '../solvers/solver.ts';
import { warn } from './console.ts';

const MILLISECONDS_BETWEEN_UPDATES = 400;
export const CLEAR_LINE = '\r\x1b[K';

/** Drives the run, with a line for each frame if traced, or else progress on a terminal. */
export function follow(run: Run, trace = false): Solution {
  if (!trace)
    return drive(
      run,
      ({ iteration, gap }) => `Iteration ${iteration}, gap ${gap.toExponential(1)}`,
    );
  for (let step = run.next(); ; step = run.next()) {
    if (step.done) return step.value;
    warn(traceLine(step.value));
  }
}

export function followTask<Result>(task: Task<Result>): Result {
  return drive(task, (share) => `Analysing the answer: ${Math.floor(100 * share)}%`);
}

function drive<Step, Result>(
  work: Generator<Step, Result, void>,
  describe: (step: Step) => string,
): Result {
  const { isTTY } = process.stderr;
  let lastUpdate = performance.now();
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) {
      if (isTTY) process.stderr.write(CLEAR_LINE);
      return step.value;
    }
    if (isTTY && performance.now() - lastUpdate > MILLISECONDS_BETWEEN_UPDATES) {
      lastUpdate = performance.now();
      process.stderr.write(CLEAR_LINE + describe(step.value));
    }
  }
}

/** Each figure has its name beside it, so that there is no heading to skip. */
function traceLine(frame: Frame): string {
  const short = (value: number): string => value.toExponential(1).padEnd(7);
  const long = (value: number): string => value.toExponential(7).padStart(14);
  return [
    `${String(frame.iteration).padStart(4)} ${frame.phase.padEnd(8)}`,
    `primal ${long(frame.primalObjective)}`,
    `dual ${long(frame.dualObjective)}`,
    `mu ${short(frame.mu)}`,
    `gap ${short(frame.gap)}`,
    `residuals ${short(frame.primalResidual)} ${short(frame.dualResidual)}`,
    `steps ${frame.primalStep.toFixed(2)} ${frame.dualStep.toFixed(2)}`,
    `${frame.linearSolver} ${frame.linearIterations}`,
    ...frame.events,
  ].join('  ');
}
