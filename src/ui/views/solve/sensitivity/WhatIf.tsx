import { useCallback, useState, type ReactElement } from 'react';
import type { Datum, ValueCurve } from '../../../../model/sensitivity.ts';
import { curve as inquiry, isQuick } from '../../../../state/inquiries.ts';
import { useSession } from '../../../../state/session.ts';
import { datumWords } from '../../../../text/datum.ts';
import { asStated, explainCurve } from '../../../../text/sensitivity.ts';
import { nameWithUnit } from '../../../../text/units.ts';
import { useGoal } from '../../../figures/progress/goal.ts';
import { Select } from '../../../kit/Select.tsx';
import type { EditableField } from '../inspect/inspection.ts';
import { CurveChart } from './CurveChart.tsx';
import { chooseDatum, isSameDatum } from './chosen-datum.ts';
import { useAsking, useOptimum } from './use-answer.ts';
import { Working } from './Working.tsx';

interface WhatIfProps {
  readonly datum: Datum;
  /** The others that could be chosen, and this one. */
  readonly fields: readonly Pick<Required<EditableField>, 'label' | 'datum'>[];
}

/** The optimum as a function of the chosen number, in a sentence and a chart. */
export function WhatIf({ datum, fields }: WhatIfProps): ReactElement {
  const problem = useSession((session) => session.problem);
  const objective = useSession((session) => session.objective);
  const goal = useGoal();
  const { status, result, error } = inquiry.useState();
  const { kind, of, index } = datum;
  const ask = useCallback(() => inquiry.ask({ kind, of, index }), [kind, of, index]);
  const [optimum, quick] = [useOptimum(), isQuick(problem)];
  useAsking(quick && optimum, ask);
  // The last curve stays while an edit is solved, so that the card does not jump.
  const [last, setLast] = useState<ValueCurve>();
  if (result && result !== last) setLast(result);
  const traced = quick ? (result ?? last) : result;
  const curve = traced && !error && isSameDatum(traced.datum, datum) ? traced : undefined;
  const { noun, unit } = datumWords(problem, objective, datum);
  return (
    <div className="what-if-curve" aria-busy={curve !== result}>
      <label className="row">
        <strong>What if it changed?</strong>
        <Select
          label="Number to vary"
          options={fields.map((field, value) => {
            const isDemand = datumWords(problem, objective, field.datum).sign < 0;
            return {
              value,
              label: isDemand ? field.label.replace('Supply', 'Demand') : field.label,
            };
          })}
          value={fields.findIndex((field) => isSameDatum(field.datum, datum))}
          onChange={(chosen) => chooseDatum(fields[chosen].datum)}
        />
      </label>
      <p role="status">{curve ? explainCurve(problem, objective, curve) : error}</p>
      {curve && (
        <CurveChart
          curve={asStated(problem, objective, curve)}
          xLabel={nameWithUnit(
            kind === 'cost' && problem.kind !== 'lp' ? `${noun} per unit` : noun,
            unit,
          )}
          yLabel={nameWithUnit('Optimum', goal.unit)}
        />
      )}
      {!curve && status === 'running' && <Working label="Tracing…" onCancel={inquiry.cancel} />}
      {!curve && status !== 'running' && (!quick || status === 'cancelled') && (
        <button className="button" onClick={() => void ask()}>
          Trace the optimum
        </button>
      )}
    </div>
  );
}
