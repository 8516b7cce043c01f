import { sum } from 'd3-array';
import { randomExponential, randomLcg } from 'd3-random';
import { useMemo } from 'react';
import type { Compromise } from '../../model/solution.ts';
import type { Payoff } from '../../model/trade-off.ts';
import {
  DEFAULT_SIGMA,
  defaultWeights,
  neighbourReferences,
} from '../../solvers/multiobjective/achievement.ts';
import { bestOnFrontier } from '../../solvers/multiobjective/frontier-search.ts';
import { useDeciding } from './aspiration.ts';
import { decideService, useReply, type Service } from './background.ts';
import type { Decision } from './decision.ts';
import { inConflict } from './measure.ts';
import type { Question } from '../../solvers/multiobjective/solve-aspiration.ts';

interface Batch {
  readonly question: Question;
  readonly references: readonly (readonly number[])[];
}

const SURVEY_SIZE = 60;
const SURVEY_MILLISECONDS = 2000;
const NONE: readonly Compromise[] = [];

const batchService = (milliseconds?: number): Service<Batch, Compromise[]> =>
  decideService((api, { question, references }: Batch) =>
    api.solveAspirations(question, references, milliseconds),
  );
const suggester = batchService();
const surveyor = batchService(SURVEY_MILLISECONDS);

export interface Neighbours {
  /** By objective: the plan for an aspiration that asks more of it. Empty until they are found. */
  readonly plans: readonly Compromise[];
  readonly error?: string;
}

/** Wierzbicki's perturbed reference points, solved; undefined unless they are asked for. */
export function useNeighbours(decision: Decision): Neighbours | undefined {
  const { tradeOffs, question, plan, sigma, moving, pending } = decision;
  const { frontier, payoff } = tradeOffs;
  const suggesting = useDeciding((deciding) => deciding.suggesting);
  const ready = suggesting && (frontier || !(moving || pending));
  const compromise = ready ? plan?.compromise : undefined;
  const batch = useMemo(
    () => compromise && { question, references: neighbourReferences(payoff, compromise) },
    [payoff, question, compromise],
  );
  const reply = useReply(suggester, frontier ? undefined : batch);
  if (!suggesting) return undefined;
  if (!frontier || !batch) {
    return reply.pending ? { plans: NONE } : { plans: reply.answer ?? NONE, error: reply.error };
  }
  const { weights } = question;
  return {
    plans: batch.references.map((reference) =>
      bestOnFrontier(frontier, { reference, weights }, sigma),
    ),
  };
}

/** Where no frontier can be drawn, a spread of efficient plans shows what is on offer. */
export function useSurvey({
  tradeOffs,
  resting,
  measures,
}: Decision): readonly (readonly number[])[] {
  const { frontier, payoff } = tradeOffs;
  const { problem } = resting;
  const batch = useMemo(() => {
    if (frontier || !inConflict(measures)) return undefined;
    const weights = defaultWeights(payoff);
    const parameters = { sigma: DEFAULT_SIGMA };
    return {
      question: { problem, reference: payoff.ideal, weights, parameters },
      references: mixturesOfExtremes(payoff),
    };
  }, [problem, frontier, payoff, measures]);
  const { answer, pending } = useReply(surveyor, batch);
  return useMemo(
    () => [...payoff.rows, ...((!pending && answer) || NONE).map(({ objectives }) => objectives)],
    [payoff, answer, pending],
  );
}

/** Spread evenly between the pay-off table's rows, and the same every time. */
function mixturesOfExtremes({ rows }: Payoff): number[][] {
  const draw = randomExponential.source(randomLcg(1))(1);
  return Array.from({ length: SURVEY_SIZE }, () => {
    const shares = rows.map(() => draw());
    return rows.map((_, q) => sum(rows, (row, k) => shares[k] * row[q]) / sum(shares));
  });
}
