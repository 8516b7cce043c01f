import { useEffect, useState } from 'react';
import { tradeOffsOf } from '../../../state/decision/trade-offs.ts';
import { withinBudget } from '../../../state/history.ts';
import { messageOf } from '../../../state/notices.ts';
import { useSession } from '../../../state/session.ts';
import { createSolveClient } from '../../../state/solve-client.ts';
import type { TimedFrame } from '../../../model/run-result.ts';
import { gatherEvidence, type Solvers } from './evidence.ts';
import type { Lesson, LessonPage } from '../../../lessons/lesson.ts';
import type { Evidence } from '../../../lessons/quantities/scope.ts';

interface Gathered {
  readonly evidence?: Evidence;
  readonly error?: string;
}

const client = createSolveClient();

/** After an edit, the last evidence stays until the new is in; that of another problem never does. */
export function useEvidence(lesson: Lesson, page: LessonPage): Gathered {
  const { id, problem, start, reference } = useSession();
  const [gathered, setGathered] = useState<Gathered & { readonly id?: string }>({});
  useEffect(() => {
    let isCurrent = true;
    const solvers: Solvers = {
      solve: async (...question) => (isCurrent ? solveWhole(...question) : undefined),
      analyse: tradeOffsOf,
    };
    gatherEvidence(lesson, page, useSession.getState(), solvers).then(
      (evidence) => isCurrent && evidence && setGathered({ id, evidence }),
      (error: unknown) => isCurrent && setGathered({ id, error: messageOf(error) }),
    );
    return () => {
      isCurrent = false;
    };
  }, [lesson, page, id, problem, start, reference]);
  useEffect(() => () => client.cancel(), []);
  return gathered.id === id ? gathered : {};
}

const solveWhole: Solvers['solve'] = async (problem, options) => {
  let frames: readonly TimedFrame[] = [];
  const outcome = await client.solve(problem, options, (batch) => {
    frames = withinBudget(frames.concat(batch));
  });
  return outcome && { ...outcome, frames: withinBudget(frames.concat(outcome.frames)) };
};
