import { expose, releaseProxy, transfer, type Remote } from 'comlink';
import type { Problem } from '../src/model/problem.ts';
import type { RunOptions } from '../src/solvers/run.ts';
import { buffersOf } from '../src/state/history.ts';
import { stream, type Deliver } from '../src/state/stream.ts';
import type { RunResult } from '../src/model/run-result.ts';

const api = {
  async solve(
    problem: Problem,
    options: RunOptions,
    deliver: Deliver,
  ): Promise<RunResult | undefined> {
    const outcome = await stream(problem, options, (frames) =>
      deliver(transfer(frames, buffersOf(frames.map(({ vectors }) => vectors)))),
    ).finally(() => release(deliver));
    const vectors = [outcome?.answer, ...(outcome?.frames ?? []).map((frame) => frame.vectors)];
    return outcome && transfer(outcome, buffersOf(vectors));
  },
};

/** The page's callback holds every frame, and lives until this side lets go of it. */
function release(deliver: Deliver): void {
  (deliver as Remote<Deliver>)[releaseProxy]();
}

export type SolveApi = typeof api;

expose(api);
