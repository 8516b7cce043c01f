import { useMemo } from 'react';
import { signOf } from '../../model/network.ts';
import type { Limits, ObjectivePoint, Wish } from '../../model/trade-off.ts';
import { COMPROMISE_METHOD } from '../../solvers/methods.ts';
import { reservationWeights, resolveAspiration } from '../../solvers/multiobjective/achievement.ts';
import { parameterValues, useSession } from '../session.ts';
import { useDeciding } from './aspiration.ts';
import { firstAspiration, measuresOf, shareOf, snap, strideOf, type Measure } from './measure.ts';
import type { Weighed } from './trade-offs.ts';

/** All that the decision maker has said, which picks one plan. Lists are by objective. */
export interface Preferences {
  readonly reference: ObjectivePoint;
  readonly weights: readonly number[];
  readonly sigma: number;
  readonly limits: Limits;
  /** If these set the weights. Each is worse than its aspiration. */
  readonly reservation?: ObjectivePoint;
}

/** In spans: how far behind the aspirations the reservation levels first stand, at the least. */
const LEAST_FIRST_GAP = 0.15;

/** The preferences as they follow the pointer, and as they last came to rest. */
export function usePreferences({ problem, tradeOffs: { payoff } }: Weighed): {
  readonly question: Preferences;
  readonly resting: Preferences;
} {
  const reference = useSession((session) => session.reference);
  const weights = useSession((session) => session.weights);
  const limits = useSession((session) => session.limits);
  const reservation = useSession((session) => session.reservation);
  const chosen = useSession((session) => session.parameters[COMPROMISE_METHOD]);
  const draft = useDeciding((deciding) => deciding.draft);
  const draftLimits = useDeciding((deciding) => deciding.draftLimits);
  const draftReservation = useDeciding((deciding) => deciding.draftReservation);
  const measures = useMemo(() => measuresOf(problem, payoff), [problem, payoff]);
  const resting = useMemo(() => {
    const said = {
      ...resolveAspiration(payoff, { reference: reference ?? firstAspiration(measures), weights }),
      sigma: Number(parameterValues(COMPROMISE_METHOD, chosen).sigma),
      limits: limits ?? measures.map(() => null),
    };
    return withReservation(said, reservation, measures);
  }, [payoff, measures, reference, weights, limits, reservation, chosen]);
  const question = useMemo(() => {
    if (!(draft || draftLimits || draftReservation)) return resting;
    const moved = { reference: draft ?? resting.reference, limits: draftLimits ?? resting.limits };
    return withReservation({ ...resting, ...moved }, draftReservation ?? reservation, measures);
  }, [resting, draft, draftLimits, draftReservation, reservation, measures]);
  return { question, resting };
}

/** The user's reservation levels, or else levels that would leave the weights as they are. */
export function reservationOf(
  { reservation, reference, weights }: Preferences,
  measures: readonly Measure[],
): ObjectivePoint {
  if (reservation) return reservation;
  const toReach = measures.map((measure, q) => {
    const share = Math.max(0.75 * (1 - shareOf(reference[q], measure)), LEAST_FIRST_GAP);
    return share * measure.span * weights[q];
  });
  return measures.map((measure, q) =>
    snap(reference[q] + (signOf(measure.sense) * Math.min(...toReach)) / weights[q], measure),
  );
}

/** What a solver needs to know. The reservation levels have gone into the weights. */
export function wishOf({ reservation, ...wish }: Preferences): Wish {
  return wish;
}

export function hasLimits(limits: Limits | undefined): boolean {
  return limits?.some((limit) => limit !== null) ?? false;
}

/** An aspiration that reaches its reservation level pushes it along. */
function withReservation(
  preferences: Preferences,
  levels: ObjectivePoint | undefined,
  measures: readonly Measure[],
): Preferences {
  if (!levels) return preferences;
  const { reference } = preferences;
  const reservation = measures.map((measure, q) => {
    const sign = signOf(measure.sense);
    return sign * (levels[q] - reference[q]) > 0
      ? levels[q]
      : reference[q] + sign * strideOf(measure);
  });
  return { ...preferences, reservation, weights: reservationWeights(reference, reservation) };
}
