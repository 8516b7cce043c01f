import { useEffect } from 'react';
import type { LimitedAnswer } from '../../../../model/objective-limits.ts';
import type { Solution } from '../../../../model/solution.ts';
import { useRun } from '../../../../state/run.ts';

/** A drag solves many times a second, and only the answer at which it rests is worth inquiring into. */
const REST_MILLISECONDS = 120;

/** Not a compromise, nor the best within limits or by priorities. */
export function isPlainOptimum(solution: (Solution & LimitedAnswer) | undefined): boolean {
  return (
    solution?.status === 'optimal' && !solution.compromise && !solution.limits && !solution.levels
  );
}

/** The answer to the problem as it is now, if that is one objective's optimum. */
export function useOptimum(): Solution | undefined {
  return useRun(({ status, solution }) =>
    status === 'done' && isPlainOptimum(solution) ? solution : undefined,
  );
}

/** Calls `ask`, which must be stable, once the answer has stood for a moment. */
export function useAsking(answer: Solution | undefined | false, ask: () => unknown): void {
  useEffect(() => {
    const timer = answer ? setTimeout(ask, REST_MILLISECONDS) : undefined;
    return () => clearTimeout(timer);
  }, [answer, ask]);
}
