import { useMemo } from 'react';
import type { Network } from '../../model/network.ts';
import type { Problem } from '../../model/problem.ts';
import type { Compromise } from '../../model/solution.ts';
import type { FrontierPlace, TradeOffs, WholePlan } from '../../model/trade-off.ts';
import { resolveAspiration } from '../../solvers/multiobjective/achievement.ts';
import {
  flowsOnFrontier,
  wholeStepsOnFrontier,
} from '../../solvers/multiobjective/frontier-flows.ts';
import { bestOnFrontier } from '../../solvers/multiobjective/frontier-search.ts';
import { parameterValues, useSession } from '../session.ts';
import { useDeciding } from './aspiration.ts';
import { decideService, useReply } from './background.ts';
import type { FoundPlan } from './kept-plans.ts';
import { firstAspiration, measuresOf, type Measure } from './measure.ts';
import type { Question, Solved } from '../../solvers/multiobjective/solve-aspiration.ts';
import { useMathematics } from './trade-offs.ts';

/** The efficient plan that a reference point picks. */
export interface Plan {
  readonly compromise: Compromise;
  readonly values: Float64Array;
  /** With two objectives. */
  readonly place?: FrontierPlace;
}

export interface Decision {
  readonly network: Network;
  readonly tradeOffs: TradeOffs;
  readonly measures: readonly Measure[];
  /** Follows the pointer. */
  readonly question: Question;
  /** Stays where the reference point last came to rest. */
  readonly resting: Question;
  readonly moving: boolean;
  readonly sigma: number;
  readonly plan?: Plan;
  /** If asked for; null where there is none. */
  readonly whole?: WholePlan | null;
  /** The plan in whole units if there is one, or else the efficient plan. */
  readonly shown?: { readonly values: Float64Array; readonly objectives: readonly number[] };
  /** What is shown answers an earlier question. */
  readonly pending: boolean;
  /** The interior point iterates, once the reference point is at rest. */
  readonly trail?: Solved['trail'];
  readonly error?: string;
}

const solver = decideService((api, question: Question) => api.solveAspiration(question));
const rounder = decideService((api, [network, flows]: readonly [Network, Float64Array]) =>
  api.nearestWholePlan(network, flows),
);

/**
 * With two objectives the plan is looked up on the frontier, at once, and the interior point method
 * runs on release for its trail. With more, the method finds the plan too.
 */
export function useDecision(network: Network, tradeOffs: TradeOffs): Decision {
  const mathematics = useMathematics(network);
  const { frontier, payoff } = tradeOffs;
  const measures = useMemo(() => measuresOf(mathematics, payoff), [mathematics, payoff]);
  const resting = useRestingQuestion(mathematics, tradeOffs, measures);
  const draft = useDeciding((deciding) => deciding.draft);
  const question = useMemo(
    () => (draft ? { ...resting, reference: draft } : resting),
    [resting, draft],
  );
  const moving = draft !== undefined;
  const sigma = Number(question.parameters.sigma);

  const reply = useReply(solver, frontier ? resting : question, moving);
  const lookedUp = useMemo((): Plan | undefined => {
    if (!frontier) return undefined;
    const best = bestOnFrontier(frontier, question, sigma);
    return { compromise: best, place: best, values: flowsOnFrontier(frontier, best) };
  }, [frontier, question, sigma]);
  const plan = lookedUp ?? (reply.question?.problem === mathematics ? reply.answer : undefined);
  const rounded = useWholePlan(mathematics, tradeOffs, plan, moving);
  const values = rounded.whole?.flows ?? plan?.values;
  const objectives = (rounded.whole ?? plan?.compromise)?.objectives;

  return {
    network,
    tradeOffs,
    measures,
    question,
    resting,
    moving,
    sigma,
    plan,
    whole: rounded.whole,
    shown: values && objectives && { values, objectives },
    pending: rounded.pending || (!frontier && reply.pending),
    trail: moving || reply.pending ? undefined : reply.answer?.trail,
    error: (reply.pending ? undefined : reply.error) ?? rounded.error,
  };
}

/** The plan that is shown, with what it was found from; undefined while that is still changing. */
export function planToKeep(decision: Decision): FoundPlan | undefined {
  const { question, sigma, shown, whole, pending } = decision;
  if (!shown || pending) return undefined;
  const { reference, weights } = question;
  const { values: flows, objectives } = shown;
  return { reference, weights, sigma, wholeUnits: Boolean(whole), objectives, flows };
}

function useRestingQuestion(
  problem: Problem,
  { payoff }: TradeOffs,
  measures: readonly Measure[],
): Question {
  const reference = useSession((session) => session.reference);
  const weights = useSession((session) => session.weights);
  const chosen = useSession((session) => session.parameters['reference-point']);
  return useMemo(
    () => ({
      problem,
      ...resolveAspiration(payoff, { reference: reference ?? firstAspiration(measures), weights }),
      parameters: parameterValues('reference-point', chosen),
    }),
    [problem, payoff, measures, reference, weights, chosen],
  );
}

/** Whole steps along the frontier where there are any, and otherwise a search in the worker. */
function useWholePlan(
  network: Network,
  { frontier }: TradeOffs,
  efficient: Plan | undefined,
  moving: boolean,
): Pick<Decision, 'whole' | 'pending' | 'error'> {
  const plan = useSession((session) => session.wholeUnits) ? efficient : undefined;
  const stepped = useMemo(
    () => frontier && plan?.place && wholeStepsOnFrontier(frontier, plan.place),
    [frontier, plan],
  );
  const search = useMemo(
    () => (plan && !stepped ? ([network, plan.values] as const) : undefined),
    [network, plan, stepped],
  );
  const { question, answer, pending, error } = useReply(rounder, search, moving);
  return { whole: stepped ?? (question?.[0] === network ? answer : undefined), pending, error };
}
