/** The questions that follow an answer. Each is put to a worker, and is void once the run changes. */
import { proxy, type Remote } from 'comlink';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { SensitivityApi, SolvedProblem } from '../../workers/sensitivity.ts';
import { columnCount, rowCount } from '../model/problem-facts.ts';
import type { Problem } from '../model/problem.ts';
import type { Datum } from '../model/sensitivity.ts';
import { LatestWorker } from './latest-worker.ts';
import { messageOf } from './notices.ts';
import { seek } from './playback.ts';
import { useRun } from './run.ts';
import { useSession } from './session.ts';

interface InquiryState<Result> {
  readonly status: 'idle' | 'running' | 'done' | 'cancelled' | 'failed';
  /** Of the work, where that is known. */
  readonly share?: number;
  readonly result?: Result;
  readonly error?: string;
}

interface Inquiry<Result, Question = void> {
  readonly useState: UseBoundStore<StoreApi<InquiryState<Result>>>;
  readonly ask: (question: Question) => Promise<Result | undefined>;
  readonly cancel: () => void;
}

type Request<Result, Question> = (
  api: Remote<SensitivityApi>,
  solved: SolvedProblem,
  onProgress: (share: number) => void,
  question: Question,
) => Promise<Result>;

/** Up to so many variables and constraints, the page inquires without being asked to. */
const QUICK_SIZE = 20_000;

export function isQuick(problem: Problem): boolean {
  return columnCount(problem) + rowCount(problem) <= QUICK_SIZE;
}

export const report = inquiry((api, solved, onProgress) => api.report(solved, proxy(onProgress)));
export const curve = inquiry((api, solved, _, datum: Datum) => api.curve(solved, datum));
export const conflict = inquiry((api, solved, onProgress) =>
  api.conflict(solved, proxy(onProgress)),
);

let plansSought = 0;
export const otherPlan = inquiry((api, solved) => api.otherPlan(solved, plansSought++));

/** The proof that the run came with gives way to the conflict, wherever it is shown. */
export async function findConflict(): Promise<void> {
  const solution = await conflict.ask();
  if (solution) useRun.setState({ solution });
}

export async function showOtherPlan(): Promise<void> {
  const other = otherPlan.useState.getState().result ?? (await otherPlan.ask());
  if (!other) return;
  useRun.setState(other);
  seek(Infinity);
}

function inquiry<Result, Question = void>(
  request: Request<Result, Question>,
): Inquiry<Result, Question> {
  const useState = create<InquiryState<Result>>(() => ({ status: 'idle' }));
  const worker = new LatestWorker<SensitivityApi>(
    () => new Worker(new URL('../../workers/sensitivity.ts', import.meta.url), { type: 'module' }),
  );
  const end = (status: 'idle' | 'cancelled'): void => {
    worker.cancel();
    useState.setState({ status }, true);
  };
  useRun.subscribe((now, before) => {
    if (now.solution !== before.solution || now.status !== before.status) end('idle');
  });

  async function ask(question: Question): Promise<Result | undefined> {
    const { status, solution } = useRun.getState();
    if (status !== 'done' || !solution) return undefined;
    const { problem, objective } = useSession.getState();
    useState.setState({ status: 'running' }, true);
    try {
      const result = await worker.request((api, isCurrent) => {
        const onProgress = (share: number): void =>
          void (isCurrent() && useState.setState({ share }));
        return request(api, { problem, solution, objective }, onProgress, question);
      });
      if (result !== undefined) useState.setState({ status: 'done', result }, true);
      return result;
    } catch (error) {
      useState.setState({ status: 'failed', error: messageOf(error) }, true);
      return undefined;
    }
  }

  return { useState, ask, cancel: () => end('cancelled') };
}
