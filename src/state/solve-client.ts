import { proxy } from 'comlink';
import type { SolveApi } from '../../workers/solve.ts';
import type { Problem } from '../model/problem.ts';
import type { RunOptions } from '../solvers/run.ts';
import { copyToSend } from './hand-over.ts';
import { LatestWorker } from './latest-worker.ts';
import type { RunResult, TimedFrame } from '../model/run-result.ts';

export interface SolveClient {
  /** Undefined where a newer solve or `cancel` came first. Rejects with a message fit to show. */
  solve(
    problem: Problem,
    options: RunOptions,
    onFrames: (frames: readonly TimedFrame[]) => void,
  ): Promise<RunResult | undefined>;
  cancel(): void;
}

/** A solver with a worker of its own. */
export function createSolveClient(): SolveClient {
  const worker = new LatestWorker<SolveApi>(
    () => new Worker(new URL('../../workers/solve.ts', import.meta.url), { type: 'module' }),
  );
  return {
    solve: (problem, options, onFrames) =>
      worker.request(async (api, isCurrent) => {
        const deliver = (frames: TimedFrame[]): boolean => {
          if (isCurrent()) onFrames(frames);
          return isCurrent();
        };
        return api.solve(await copyToSend(problem), options, proxy(deliver));
      }),
    cancel: () => worker.cancel(),
  };
}
