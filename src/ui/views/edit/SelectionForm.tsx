import type { ReactElement } from 'react';
import { reverseArc } from '../../../model/edit-shape.ts';
import { arcLabel, type Network } from '../../../model/network.ts';
import { select, type Selection } from '../../../state/focus.ts';
import { editProblem } from '../../../state/session.ts';
import { Icon } from '../../kit/Icon.tsx';
import { arcFields, nodeFields } from './fields.tsx';
import { remove } from './shaping.ts';

interface SelectionFormProps {
  readonly network: Network;
  readonly selection: Selection;
}

/** Edits a node or an arc where it is drawn. */
export function SelectionForm({ network, selection }: SelectionFormProps): ReactElement {
  const { kind, index } = selection;
  const isArc = kind === 'arc';
  const title = isArc ? arcLabel(network, index) : `Node ${index + network.firstNodeNumber}`;
  return (
    <div className="edit-form" role="group" aria-label={`Edit the selected ${kind}`}>
      <strong>{title}</strong>
      <div className="edit-form-fields">
        {(isArc ? arcFields(network) : nodeFields(network)).map((field) => (
          <label key={`${index} ${field.title}`} title={field.meaning}>
            <span className="muted">{field.title}</span>
            {field.cell(index)}
          </label>
        ))}
      </div>
      <div className="edit-form-actions">
        {isArc && (
          <button className="button quiet" onClick={() => editProblem(reverseArc(network, index))}>
            Reverse
          </button>
        )}
        <button className="button quiet" onClick={() => remove(network, selection)}>
          Delete
        </button>
        <button className="button quiet" aria-label="Close" onClick={() => select(undefined)}>
          <Icon name="close" />
        </button>
      </div>
    </div>
  );
}
