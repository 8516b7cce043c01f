import { useMemo, useState, type ReactElement } from 'react';
import { absorbImbalance, hasSurplus } from '../../model/edit-balance.ts';
import { editProblem, useSession } from '../../state/session.ts';
import { balancingOffer, explainImbalance } from '../../text/cut.ts';
import { Icon } from '../kit/Icon.tsx';

/** Supplies that exceed the demand are usually capacities. Solve and Edit say so by their answer. */
export function SurplusOffer(): ReactElement | null {
  const problem = useSession((session) => session.problem);
  const id = useSession((session) => session.id);
  const isSaid = useSession(({ view }) => view === 'solve' || view === 'edit');
  const [dismissed, setDismissed] = useState<string>();
  const surplus = useMemo(() => (hasSurplus(problem) ? problem : undefined), [problem]);
  if (!surplus || isSaid || dismissed === id) return null;
  return (
    <div className="notice" data-tone="warning" role="alert">
      <div>
        <strong>Are the supplies capacities?</strong>
        <p>{explainImbalance(surplus)}</p>
      </div>
      <button className="button primary" onClick={() => editProblem(absorbImbalance(surplus))}>
        {balancingOffer(surplus)}
      </button>
      <button className="button quiet" aria-label="Dismiss" onClick={() => setDismissed(id)}>
        <Icon name="close" />
      </button>
    </div>
  );
}
