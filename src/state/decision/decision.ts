import { useMemo } from 'react';
import type { Problem } from '../../model/problem.ts';
import type { ObjectivePoint, TradeOffs } from '../../model/trade-off.ts';
import { COMPROMISE_METHOD } from '../../solvers/methods.ts';
import { parameterValues, useSession } from '../session.ts';
import { deciderService, useReply } from './background.ts';
import type { FoundPlan } from './kept-plans.ts';
import { measuresOf, type Measure } from './measure.ts';
import { usePlan, type PlanSearch } from './plan.ts';
import { hasLimits, usePreferences, type Preferences } from './preferences.ts';
import type { Weighed } from './trade-offs.ts';
import { useWholePlan, type Rounding } from './whole-plan.ts';
import type { AspirationQuestion } from '../../solvers/multiobjective/solve-aspiration.ts';

/** A problem and its trade-offs, as the page knows them. */
export interface DecisionBasis extends Weighed {
  /** The open problem, with today's names and places. `problem` has its figures, unless `stale`. */
  readonly open: Problem;
  /** The trade-offs are from before the last change, and stay until the new ones are in. */
  readonly stale: boolean;
}

export interface Decision extends PlanSearch, Pick<Rounding, 'whole'> {
  /** The open problem, with its what-ifs. */
  readonly problem: Problem;
  /** What the workers are asked about. It stays the same object while only looks change. */
  readonly solved: Problem;
  readonly tradeOffs: TradeOffs;
  readonly measures: readonly Measure[];
  /** Follows the pointer. */
  readonly question: Preferences;
  /** Stays as the handles last came to rest. */
  readonly resting: Preferences;
  readonly moving: boolean;
  /** The plan in whole units if there is one, or else the efficient plan. */
  readonly shown?: { readonly objectives: ObjectivePoint; readonly values?: Float64Array };
  /** The plan that is shown has been rounded. */
  readonly rounded: boolean;
  /** The plan that the same preferences pick without the what-ifs. */
  readonly before?: PlanSearch;
}

interface Surroundings {
  /** The problem without its what-ifs. Its ranges set the first weights, so that plans compare. */
  readonly original?: Weighed;
  /** The true worst values, where the pay-off table has only an estimate. */
  readonly nadir?: ObjectivePoint;
}

const tracer = deciderService((api, { problem, ...question }: AspirationQuestion) =>
  api.trail(question),
);

export function useDecision(
  basis: DecisionBasis,
  { original, nadir }: Surroundings = {},
): Decision {
  const { open, problem, stale } = basis;
  const weighed = useMemo(
    () => ({ problem, tradeOffs: basis.tradeOffs }),
    [problem, basis.tradeOffs],
  );
  const tradeOffs = useMemo((): TradeOffs => {
    const found = weighed.tradeOffs;
    return nadir ? { ...found, payoff: { ...found.payoff, nadir, nadirIsExact: true } } : found;
  }, [weighed, nadir]);
  const measures = useMemo(() => measuresOf(open, tradeOffs.payoff), [open, tradeOffs]);
  const { question, resting } = usePreferences(original ?? weighed);
  const moving = question !== resting;
  const search = usePlan(weighed, question, 'open');
  const before = usePlan(original, question, 'original');
  const { whole, ...rounding } = useWholePlan(weighed, question, search.plan, moving);
  const rounded = typeof whole === 'object' ? whole : null;
  const objectives = (rounded ?? search.plan?.compromise)?.objectives;
  return {
    ...search,
    problem: open,
    solved: problem,
    tradeOffs,
    measures,
    question,
    resting,
    moving,
    whole,
    rounded: rounded !== null,
    shown: objectives && { objectives, values: rounded?.flows ?? search.plan?.values },
    before: original && before,
    pending: stale || search.pending || rounding.pending,
    error: search.error ?? rounding.error,
  };
}

/** The objectives' values at the interior point method's iterates, once the handles are at rest. */
export function useTrail(decision: Decision): readonly ObjectivePoint[] | undefined {
  const { solved: problem, resting, moving, conflict } = decision;
  const chosen = useSession((session) => session.parameters[COMPROMISE_METHOD]);
  const question = useMemo(() => {
    const { reference, weights, limits } = resting;
    const parameters = parameterValues(COMPROMISE_METHOD, chosen);
    return { problem, reference, weights, parameters, ...(hasLimits(limits) && { limits }) };
  }, [problem, resting, chosen]);
  const { answer, pending } = useReply(tracer, conflict ? undefined : question);
  return moving || pending ? undefined : answer;
}

/** The plan that is shown, with what it was found from; undefined while that is still changing. */
export function planToKeep(decision: Decision): FoundPlan | undefined {
  const { question, shown, rounded, pending } = decision;
  if (!shown?.values || pending) return undefined;
  const { limits, ...preferences } = question;
  return {
    ...preferences,
    ...(hasLimits(limits) && { limits }),
    wholeUnits: rounded,
    objectives: shown.objectives,
    flows: shown.values,
  };
}
