import type { ReactElement } from 'react';
import { select, useFocus } from '../../../state/focus.ts';
import { useMoment } from '../../../state/moment.ts';
import { editProblem, useSession } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { formatNumber } from '../../../text/numbers.ts';
import { Icon } from '../../kit/Icon.tsx';
import { NumberField } from '../../kit/NumberField.tsx';
import { Term } from '../../kit/Term.tsx';
import { inspect } from './inspect.ts';

/** The selected arc, node, variable or constraint: its figures now, and its data to change. */
export function Inspector(): ReactElement | null {
  const selection = useFocus((focus) => focus.selection);
  const problem = useSession((session) => session.problem);
  const objective = useSession((session) => session.objective);
  const { vectors, atAnswer } = useMoment();
  if (!selection) return null;
  const { title, figures, sentence, fields } = inspect(
    { problem, objective, vectors, atAnswer },
    selection,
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
        {fields.map(({ label, edit, ...field }, k) => (
          <label key={k}>
            <span>{label}</span>
            <NumberField label={label} {...field} onCommit={(value) => editProblem(edit(value))} />
          </label>
        ))}
      </div>
    </Card>
  );
}
