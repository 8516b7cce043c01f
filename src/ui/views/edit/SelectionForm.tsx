import type { CSSProperties, ReactElement } from 'react';
import { reverseArc } from '../../../model/edit-shape.ts';
import { arcLabel } from '../../../model/network.ts';
import type { FlowModel } from '../../../model/sites.ts';
import { select, type Selection } from '../../../state/focus.ts';
import { editProblem } from '../../../state/session.ts';
import { Icon } from '../../kit/Icon.tsx';
import { arcFields } from './arc-fields.tsx';
import { useEditingChoices } from './editing-choices.ts';
import { MoreFields } from './MoreFields.tsx';
import { nodeFields } from './node-fields.ts';
import { remove } from './shaping.ts';

interface SelectionFormProps {
  readonly network: FlowModel;
  readonly selection: Selection;
}

/** Edits a node or an arc where it is drawn. */
export function SelectionForm({ network, selection }: SelectionFormProps): ReactElement {
  const { kind, index } = selection;
  const choices = useEditingChoices(network);
  const isArc = kind === 'arc';
  const title = isArc ? arcLabel(network, index) : `Node ${index + network.firstNodeNumber}`;
  return (
    <div className="edit-form" role="group" aria-label={`Edit the selected ${kind}`}>
      <strong>{title}</strong>
      <div className="edit-form-fields">
        {(isArc ? arcFields : nodeFields)(network, choices).map((field) => (
          <label
            key={`${index} ${field.title}`}
            title={field.meaning}
            style={{ '--width': field.width } as CSSProperties}
          >
            <span className="muted">{field.title}</span>
            {field.cell(index)}
          </label>
        ))}
        <MoreFields showsAll={choices.showsAll} />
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
