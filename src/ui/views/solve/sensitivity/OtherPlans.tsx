import type { ReactElement } from 'react';
import { isQuick, otherPlan, showOtherPlan } from '../../../../state/inquiries.ts';
import { useSession } from '../../../../state/session.ts';
import { explainUniqueness } from '../../../../text/sensitivity.ts';
import { useAsking, useOptimum } from './use-answer.ts';

/** Says so where the optimum is not the only one. */
export function OtherPlans(): ReactElement | null {
  const quick = useSession(({ problem }) => isQuick(problem));
  const optimum = useOptimum();
  const other = otherPlan.useState((state) => state.result);
  useAsking(quick && optimum, otherPlan.ask);
  return other || optimum?.unique === false ? <OtherPlanOffer /> : null;
}

export function OtherPlanOffer(): ReactElement {
  return (
    <p className="other-plans">
      {explainUniqueness(false)}{' '}
      <button className="link" onClick={() => void showOtherPlan()}>
        Show another
      </button>
    </p>
  );
}
