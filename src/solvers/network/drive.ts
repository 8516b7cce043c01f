import type { Frame } from '../../model/frame.ts';
import type { MethodName } from '../../model/solution.ts';
import type { Run } from '../solver.ts';
import type { PreparedNetwork } from './flow-problem.ts';
import type { FlowVerdict } from './verdict.ts';

/** Runs a method on the prepared network, if there is anything left to solve, and counts its work. */
export function* drive(
  method: MethodName,
  prepared: PreparedNetwork | FlowVerdict,
  solve: (prepared: PreparedNetwork) => Generator<Frame, FlowVerdict, void>,
): Run {
  const work = { method, iterations: 0, linearIterations: 0 };
  if ('status' in prepared) return { ...prepared, ...work };
  const frames = solve(prepared);
  for (;;) {
    const { done, value } = frames.next();
    if (done) return { ...value, ...work };
    work.iterations = value.iteration;
    work.linearIterations += value.linearIterations;
    yield value;
  }
}
