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

/** The selected arc, node, variable or constraint: its figures now, and its data to change. */
export function Inspector(): ReactElement | null {
  const selection = useFocus((focus) => focus.selection);
  const problem = useSession((session) => session.problem);
  const objective = useSession((session) => session.objective);
  const { vectors, atAnswer } = useMoment();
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
      {sentence && <p className="muted">{sentence}</p>}
      <div className="inspector-fields" key={`${selection.kind} ${selection.index}`}>
        {fields.map(({ label, edit, datum, binds, ...field }, k) => (
          <label key={k} onFocus={() => datum && chooseDatum(datum)}>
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
