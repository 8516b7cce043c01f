import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { FrameVectors } from '../model/frame.ts';
import type { Solution } from '../model/solution.ts';
import type { RunOptions } from '../solvers/run.ts';
import { withinBudget } from './history.ts';
import { messageOf } from './notices.ts';
import { columnCount, sameMathematics, sameShape } from '../model/problem-facts.ts';
import { parameterValues, useSession, type Session, type Work } from './session.ts';
import { createSolveClient } from './solve-client.ts';
import type { TimedFrame } from '../model/run-result.ts';

/** The solve of the open problem. Its vectors always fit that problem's shape. */
export interface RunState {
  readonly status: 'running' | 'done' | 'cancelled' | 'failed';
  readonly frames: readonly TimedFrame[];
  readonly solution?: Solution;
  readonly answer?: FrameVectors;
  readonly milliseconds?: number;
  readonly error?: string;
  /** The frames are from before the last edit: they stay a moment so that dragging won't flicker. */
  readonly stale?: boolean;
}

/** A step's workings cost extra solves, which only a problem small enough to teach with repays. */
const MOST_COLUMNS_WITH_DETAIL = 5000;
const STALE_MILLISECONDS = 400;
const STARTING: RunState = { status: 'running', frames: [] };

export const useRun = create<RunState>(() => STARTING);

const client = createSolveClient();
let solved: Session | undefined;
let staleTimer: ReturnType<typeof setTimeout> | undefined;

/** From now on, solves whenever the question changes. */
export function followSession(): void {
  useSession.subscribe(solveIfChanged);
  solveIfChanged(useSession.getState());
}

export function cancelRun(): void {
  client.cancel();
  useRun.setState(
    ({ stale, frames }) => ({ status: 'cancelled', frames: stale ? [] : frames }),
    true,
  );
}

export function solveAgain(): void {
  solved = undefined;
  solveIfChanged(useSession.getState());
}

/** What to ask of the solver for this work. */
export function runOptions(work: Work): RunOptions {
  const { problem, method, objective, start, reference, weights, limits } = work;
  return {
    method,
    parameters: parameterValues(method, work.parameters[method]),
    objective,
    start,
    watch: columnCount(problem) <= MOST_COLUMNS_WITH_DETAIL ? 'detail' : 'some-vectors',
    ...(method === 'reference-point' && { reference, weights, limits }),
  };
}

function solveIfChanged(session: Session): void {
  const before = solved;
  if (before && sameQuestion(before, session)) return;
  clearTimeout(staleTimer);
  // These views run solves of their own, and should have the processor to themselves.
  if (session.view === 'decide' || session.view === 'compare') {
    solved = undefined;
    client.cancel();
    useRun.setState(STARTING, true);
    return;
  }
  solved = session;
  if (before?.id === session.id && isSmallChange(before, session)) keepFramesForAMoment();
  else useRun.setState(STARTING, true);
  void solve(session);
}

function sameQuestion(a: Session, b: Session): boolean {
  const [{ parameters: aValues, ...aRest }, { parameters: bValues, ...bRest }] = [a, b].map(
    runOptions,
  );
  const sameOptions = shallow(aValues, bValues) && shallow(aRest, bRest);
  return a.id === b.id && sameOptions && sameMathematics(a.problem, b.problem);
}

function isSmallChange(before: Session, after: Session): boolean {
  return before.method === after.method && sameShape(before.problem, after.problem);
}

function keepFramesForAMoment(): void {
  useRun.setState({ status: 'running', stale: true });
  staleTimer = setTimeout(() => {
    if (useRun.getState().stale) useRun.setState(STARTING, true);
  }, STALE_MILLISECONDS);
}

async function solve(session: Session): Promise<void> {
  let frames: readonly TimedFrame[] = [];
  const withBatch = (batch: readonly TimedFrame[]): readonly TimedFrame[] =>
    (frames = withinBudget(frames.concat(batch)));
  try {
    const outcome = await client.solve(session.problem, runOptions(session), (batch) =>
      useRun.setState({ status: 'running', frames: withBatch(batch) }, true),
    );
    if (outcome)
      useRun.setState({ ...outcome, status: 'done', frames: withBatch(outcome.frames) }, true);
  } catch (error) {
    useRun.setState({ status: 'failed', frames, error: messageOf(error) }, true);
  }
}
