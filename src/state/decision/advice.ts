/** Questions about the plan on show: its neighbours, its limits' prices, and what would improve it. */
import { useMemo } from 'react';
import type { ModelFigure } from '../../model/model-figures.ts';
import type { Compromise } from '../../model/solution.ts';
import type { LimitPrice, ObjectiveWish, ObjectivePoint, Opening } from '../../model/trade-off.ts';
import { figureBehind } from '../../model/what-if.ts';
import { neighbourReferences } from '../../solvers/multiobjective/achievement.ts';
import { bestOnFrontier } from '../../solvers/multiobjective/frontier-search.ts';
import { useDeciding } from './aspiration.ts';
import { deciderService, useReply, type Reply } from './background.ts';
import type { Decision } from './decision.ts';
import type { Asked } from './plan.ts';
import { hasLimits, wishOf } from './preferences.ts';

export interface Neighbours {
  /** By objective: the plan for an aspiration that asks more of it. Empty until they are found. */
  readonly plans: readonly Compromise[];
  readonly error?: string;
}

export type LimitPrices = Reply<Asked, LimitPrice[]>;

/** A figure that holds the plan back. */
export interface Bottleneck extends Opening {
  readonly figure: ModelFigure;
}

const MOST_BOTTLENECKS = 5;
/** Some of the bounds that bind are not the user's to ease, such as a flow's being at least 0. */
const MOST_OPENINGS = 20;
const NONE: readonly never[] = [];

const suggester = deciderService(
  (api, { wish, references }: Asked & { references: readonly ObjectivePoint[] }) =>
    api.compromises(references.map((reference) => ({ ...wish, reference }))),
);
const pricer = deciderService((api, { wish }: Asked) => api.limitPrices(wish));
const adviser = deciderService(async (api, { problem, wish }: Asked) =>
  (await api.worthRaising(wish, MOST_OPENINGS))
    .flatMap((opening): Bottleneck[] => {
      const figure = figureBehind(problem, opening);
      return figure ? [{ ...opening, figure }] : [];
    })
    .slice(0, MOST_BOTTLENECKS),
);
const steerer = deciderService(
  (api, { wish, from, marks }: Asked & { from: ObjectivePoint; marks: readonly ObjectiveWish[] }) =>
    api.steer(wish, from, marks),
);

/** Wierzbicki's perturbed reference points, solved; undefined unless they are asked for. */
export function useNeighbours(decision: Decision): Neighbours | undefined {
  const { solved: problem, tradeOffs, question: preferences, plan, moving, pending } = decision;
  const { frontier, payoff } = tradeOffs;
  const suggesting = useDeciding((deciding) => deciding.suggesting);
  const ready = suggesting && (frontier || !(moving || pending));
  const compromise = ready ? plan?.compromise : undefined;
  const batch = useMemo(
    () =>
      compromise && {
        problem,
        wish: wishOf(preferences),
        references: neighbourReferences(payoff, compromise),
      },
    [problem, payoff, preferences, compromise],
  );
  const reply = useReply(suggester, frontier ? undefined : batch);
  if (!suggesting) return undefined;
  if (!frontier || !batch) {
    return reply.pending ? { plans: NONE } : { plans: reply.answer ?? NONE, error: reply.error };
  }
  return {
    plans: batch.references.map((reference) =>
      bestOnFrontier(frontier, { ...preferences, reference }, preferences.sigma),
    ),
  };
}

/** One for each limit that binds. They follow a drag as fast as they can. */
export function useLimitPrices(decision: Decision): LimitPrices {
  const { question, conflict } = decision;
  return useReply(pricer, useAsked(decision, hasLimits(question.limits) && !conflict), true);
}

export function useBottlenecks(decision: Decision): Reply<Asked, Bottleneck[]> {
  return useReply(adviser, useAsked(decision, Boolean(decision.plan)));
}

/** The plan that is better, no worse or perhaps worse, as each objective is marked. */
export function nextPlan(
  { solved: problem, resting: preferences }: Decision,
  from: ObjectivePoint,
  marks: readonly ObjectiveWish[],
): Promise<Compromise | undefined> {
  return steerer.ask({ problem, wish: wishOf(preferences), from, marks });
}

function useAsked({ solved, question }: Decision, wanted: boolean): Asked | undefined {
  return useMemo(
    () => (wanted ? { problem: solved, wish: wishOf(question) } : undefined),
    [solved, question, wanted],
  );
}
