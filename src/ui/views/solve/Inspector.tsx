import type { ReactElement } from 'react';
import { select, useFocus, type Selection } from '../../../state/focus.ts';
import { useMoment } from '../../../state/moment.ts';
import { useRun } from '../../../state/run.ts';
import { editProblem, useSession } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { formatNumber } from '../../../text/numbers.ts';
import { Icon } from '../../kit/Icon.tsx';
import { NumberField } from '../../kit/NumberField.tsx';
import { Term } from '../../kit/Term.tsx';
import { inspectArc } from './inspect/arc.ts';
import type { Inspected, Inspection } from './inspect/inspection.ts';
import { inspectNode } from './inspect/node.ts';
import { inspectConstraint, inspectVariable } from './inspect/program.ts';
import { chooseDatum, isSameDatum, useChosenDatum } from './sensitivity/chosen-datum.ts';
import { isPlainOptimum } from './sensitivity/use-answer.ts';
import { WhatIf } from './sensitivity/WhatIf.tsx';

/** With many commodities, the others are reached by the choice above the curve. */
const MOST_FIELDS = 6;

/** The selected arc, node, variable or constraint: its figures now, and its data to change. */
export function Inspector(): ReactElement | null {
  const selection = useFocus((focus) => focus.selection);
  const problem = useSession((session) => session.problem);
  const objective = useSession((session) => session.objective);
  const { vectors: latest, atAnswer } = useMoment();
  // A verdict without an optimum has no plan, and the last iterate must not pass for one.
  const isRefuted = useRun(({ solution }) => atAnswer && solution?.certificate !== undefined);
  const vectors = isRefuted ? undefined : latest;
  const isOptimal = useRun(({ solution }) => isPlainOptimum(solution));
  const chosen = useChosenDatum((state) => state.datum);
  if (!selection) return null;
  const { title, figures, sentence, fields } = inspect(
    { problem, objective, vectors, atAnswer },
    selection,
  );
  const variable = fields.flatMap(({ datum, ...field }) =>
    datum && atAnswer && isOptimal ? [{ ...field, datum }] : [],
  );
  const varied =
    variable.find(({ datum }) => isSameDatum(datum, chosen)) ??
    variable.find(({ binds }) => binds) ??
    variable.at(0);
  const shownFields = fields.filter(
    ({ datum }, k) => k < MOST_FIELDS || (datum && isSameDatum(datum, varied?.datum)),
  );
  const close = (
    <button
      className="button quiet"
      aria-label="Clear the selection"
      onClick={() => select(undefined)}
    >
      <Icon name="close" />
    </button>
  );
  return (
    <Card title={title} hint="selected" actions={close} className="inspector">
      {!isRefuted && (
        <dl>
          {figures.map(({ name, meaning, value }, k) => (
            <div key={k}>
              <dt>
                <Term meaning={meaning}>{name}</Term>
              </dt>
              <dd>{formatNumber(value, 3)}</dd>
            </div>
          ))}
        </dl>
      )}
      {sentence && <p className="muted">{sentence}</p>}
      <div className="inspector-fields" key={`${selection.kind} ${selection.index}`}>
        {shownFields.map(({ label, edit, datum, binds, ...field }, k) => (
          <label key={`${k} ${label}`} onFocus={() => datum && chooseDatum(datum)}>
            <span>{label}</span>
            <NumberField label={label} {...field} onCommit={(value) => editProblem(edit(value))} />
          </label>
        ))}
      </div>
      {varied && <WhatIf datum={varied.datum} fields={variable} />}
    </Card>
  );
}

function inspect(inspected: Inspected, { kind, index }: Selection): Inspection {
  const { problem } = inspected;
  const isRow = kind === 'node' || kind === 'row';
  return problem.kind === 'lp'
    ? (isRow ? inspectConstraint : inspectVariable)({ ...inspected, problem }, index)
    : (isRow ? inspectNode : inspectArc)({ ...inspected, problem }, index);
}
