import { useMemo } from 'react';
import type { Problem } from '../../model/problem.ts';
import type { Compromise } from '../../model/solution.ts';
import type { FrontierPlace, LimitConflict, NoPlan, Plan, Wish } from '../../model/trade-off.ts';
import { flowsOnFrontier } from '../../solvers/multiobjective/frontier-flows.ts';
import {
  bestOnFrontier,
  conflictOnFrontier,
} from '../../solvers/multiobjective/frontier-search.ts';
import { deciderService, useReply, type Service } from './background.ts';
import { wishOf, type Preferences } from './preferences.ts';
import type { Weighed } from './trade-offs.ts';

/** The efficient plan that some preferences pick. */
export interface PickedPlan {
  readonly compromise: Compromise;
  /** By arc or variable. Those of a program may come a moment after its objectives. */
  readonly values?: Float64Array;
  /** With two objectives. */
  readonly place?: FrontierPlace;
}

export interface PlanSearch {
  readonly plan?: PickedPlan;
  /** In place of a plan. */
  readonly conflict?: LimitConflict;
  /** Some of it answers an earlier question. */
  readonly pending: boolean;
  readonly error?: string;
}

export interface Asked {
  readonly problem: Problem;
  readonly wish: Wish;
}

const UNPROVED =
  'No plan for this aspiration could be proved. Move it a little, or rescale the data.';

const planner = (): Service<Asked, Plan | NoPlan> =>
  deciderService<Asked, Plan | NoPlan>((api, { wish }) => api.plan(wish));
const planners = { open: planner(), original: planner() };

/**
 * With two objectives the plan is looked up on the frontier, at once. A worker's warm-started
 * simplex method finds the values that the frontier does not hold, and every plan for more.
 */
export function usePlan(
  weighed: Weighed | undefined,
  preferences: Preferences,
  which: keyof typeof planners,
): PlanSearch {
  const problem = weighed?.problem;
  const frontier = weighed?.tradeOffs.frontier;
  const needsValues = which === 'open';
  const lookedUp = useMemo((): Omit<PlanSearch, 'pending'> | undefined => {
    if (!frontier) return undefined;
    const conflict = conflictOnFrontier(frontier, preferences.limits);
    if (conflict) return { conflict };
    const best = bestOnFrontier(frontier, preferences, preferences.sigma);
    const values = needsValues && frontier.pivots ? flowsOnFrontier(frontier, best) : undefined;
    return { plan: { compromise: best, place: best, values } };
  }, [frontier, preferences, needsValues]);
  const isComplete = Boolean(lookedUp && (!needsValues || lookedUp.conflict || frontier?.pivots));
  const asked = useMemo(
    () => (problem && !isComplete ? { problem, wish: wishOf(preferences) } : undefined),
    [problem, preferences, isComplete],
  );
  const { answer, pending, error } = useReply(planners[which], asked, true);
  return useMemo(() => {
    if (isComplete || !problem) return { ...lookedUp, pending: false };
    const found = answer?.status === 'optimal' ? answer : undefined;
    const conflict = answer?.status === 'optimal' ? undefined : answer?.conflict;
    const plan = lookedUp?.plan ? { ...lookedUp.plan, values: found?.values } : found;
    const failed = !pending && !found && !conflict;
    return {
      plan,
      conflict: plan ? undefined : conflict,
      pending,
      error: failed ? (error ?? UNPROVED) : undefined,
    };
  }, [problem, lookedUp, isComplete, answer, pending, error]);
}
