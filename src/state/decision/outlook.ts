import { useMemo } from 'react';
import type { WhatIf } from '../../model/what-if.ts';
import { useDecision, type Decision, type DecisionBasis } from './decision.ts';
import { useSurvey, type PlanSurvey } from './survey.ts';
import { useTradeOffs } from './trade-offs.ts';
import { useWhatIfs } from './what-ifs.ts';

/** A decision among all that is on offer, with its what-ifs and without them. */
interface DecisionOutlook {
  readonly decision: Decision;
  readonly whatIfs: readonly WhatIf[];
  readonly survey?: PlanSurvey;
  readonly ghost?: Pick<PlanSurvey, 'points' | 'surface'>;
}

export function useOutlook(basis: DecisionBasis): DecisionOutlook {
  const { whatIfs, original: unchanged } = useWhatIfs();
  const { question, answer, pending } = useTradeOffs(
    whatIfs.length > 0 ? unchanged : undefined,
    'original',
  );
  const original = useMemo(
    () =>
      question && !pending && answer?.status === 'optimal'
        ? { problem: question, tradeOffs: answer }
        : undefined,
    [question, answer, pending],
  );
  const survey = useSurvey(basis.problem, 'open');
  const oldSurvey = useSurvey(original?.problem, 'original');
  const nadir = survey?.surface?.error === 0 ? survey.surface.nadir : undefined;
  const decision = useDecision({ ...basis, stale: basis.stale || pending }, { original, nadir });
  const corners = original?.tradeOffs.frontier?.corners;
  return { decision, whatIfs, survey, ghost: corners ? { points: corners } : oldSurvey };
}
