import type { ReactElement } from 'react';
import type { Datum, Saving } from '../../../../model/sensitivity.ts';
import { useSession } from '../../../../state/session.ts';
import { datumLabel, optimumUnit } from '../../../../text/datum.ts';
import { formatAmount } from '../../../../text/numbers.ts';
import { explainSaving } from '../../../../text/sensitivity.ts';

interface SavingsProps {
  readonly savings: readonly Saving[];
  readonly selected?: number;
  readonly onSelect: (datum: Datum) => void;
}

/** The limits that are worth raising, each with a bar as long as its rate. */
export function Savings({ savings, selected, onSelect }: SavingsProps): ReactElement {
  const problem = useSession((session) => session.problem);
  const objective = useSession((session) => session.objective);
  const unit = optimumUnit(problem, objective);
  if (savings.length === 0) {
    return (
      <p className="placeholder">
        No single limit is worth raising: loosening any one of them improves nothing.
      </p>
    );
  }
  return (
    <ol className="savings" aria-label="Worth raising">
      {savings.map((saving, place) => {
        const { datum, rate, value, upTo } = saving;
        const total = rate * Math.abs(upTo - value);
        return (
          <li key={place}>
            <button aria-current={place === selected || undefined} onClick={() => onSelect(datum)}>
              <strong>{datumLabel(problem, objective, datum)}</strong>
              <span>
                {explainSaving(problem, objective, saving)}{' '}
                {total < Infinity && (
                  <span className="muted">That makes {formatAmount(total, unit, 6)}.</span>
                )}
              </span>
              <span
                className="savings-bar"
                style={{ width: `${(100 * rate) / savings[0].rate}%` }}
              />
            </button>
          </li>
        );
      })}
    </ol>
  );
}
