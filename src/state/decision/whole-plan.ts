import { max, sum } from 'd3-array';
import { useMemo } from 'react';
import { signOf } from '../../model/network.ts';
import type { Problem } from '../../model/problem.ts';
import type { WholePlan } from '../../model/trade-off.ts';
import { shortfalls } from '../../solvers/multiobjective/achievement.ts';
import { wholeStepsOnFrontier } from '../../solvers/multiobjective/frontier-flows.ts';
import {
  bestOnFrontier,
  conflictOnFrontier,
} from '../../solvers/multiobjective/frontier-search.ts';
import { useSession } from '../session.ts';
import { deciderService, useReply } from './background.ts';
import type { PickedPlan } from './plan.ts';
import type { Preferences } from './preferences.ts';
import type { Weighed } from './trade-offs.ts';

export interface Rounding {
  /** If asked for: null where there is none, and 'over-limit' where the nearest breaks a limit. */
  readonly whole?: WholePlan | null | 'over-limit';
  readonly pending: boolean;
  readonly error?: string;
}

/** How often a limit is tightened in search of a whole plan on its right side. */
const MOST_TIGHTENINGS = 12;
const ROUND_OFF = 1e-12;

const rounder = deciderService((api, { values }: { problem: Problem; values: Float64Array }) =>
  api.nearestWholePlan(values),
);

/** Whole steps along the frontier where there are any, and otherwise a search in the worker. */
export function useWholePlan(
  weighed: Weighed,
  preferences: Preferences,
  efficient: PickedPlan | undefined,
  moving: boolean,
): Rounding {
  const { problem, tradeOffs } = weighed;
  const wanted = useSession((session) => session.wholeUnits) && problem.kind === 'network';
  const values = wanted ? efficient?.values : undefined;
  const stepped = useMemo(
    () => values && wholeWithinLimits(weighed, preferences, values),
    [weighed, preferences, values],
  );
  const search = useMemo(
    () => (values && !stepped ? { problem, values } : undefined),
    [problem, values, stepped],
  );
  const { answer, pending, error } = useReply(rounder, search, moving);
  const whole = stepped ?? answer;
  const breaks = whole && overshoot(tradeOffs, preferences, whole).some((by) => by > 0);
  return { whole: breaks ? 'over-limit' : whole, pending, error };
}

/** Where rounding crosses a limit, the limit is drawn in until rounding goes the other way. */
function wholeWithinLimits(
  { tradeOffs }: Weighed,
  preferences: Preferences,
  values: Float64Array,
): WholePlan | undefined {
  const { frontier } = tradeOffs;
  let { limits } = preferences;
  for (let round = 0; frontier?.pivots && round < MOST_TIGHTENINGS; round++) {
    if (conflictOnFrontier(frontier, limits)) break;
    const place = bestOnFrontier(frontier, { ...preferences, limits }, preferences.sigma);
    const whole = wholeStepsOnFrontier(frontier, place);
    if (!whole) break;
    const excess = overshoot(tradeOffs, preferences, whole);
    if (excess.every((by) => by === 0)) {
      const changes = whole.flows.map((flow, arc) => Math.abs(flow - values[arc]));
      return { ...whole, distance: sum(changes), largestChange: max(changes) ?? 0 };
    }
    limits = limits.map((limit, q) =>
      limit === null ? null : limit - signOf(frontier.senses[q]) * excess[q] * 4 ** round,
    );
  }
  return undefined;
}

function overshoot(
  { payoff }: Weighed['tradeOffs'],
  { limits }: Preferences,
  { objectives }: WholePlan,
): number[] {
  const levels = objectives.map((value, q) => limits[q] ?? value);
  return shortfalls(payoff.senses, objectives, levels).map((by, q) =>
    by > ROUND_OFF * Math.abs(levels[q]) ? by : 0,
  );
}
