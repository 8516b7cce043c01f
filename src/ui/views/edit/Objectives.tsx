import type { ReactElement } from 'react';
import { changeObjective, removeObjective } from '../../../model/edit.ts';
import type { Sense } from '../../../model/network.ts';
import { statedObjectives } from '../../../model/objectives.ts';
import type { FlowModel } from '../../../model/sites.ts';
import { editProblem, useSession } from '../../../state/session.ts';
import { Select, type Option } from '../../kit/Select.tsx';
import { Commodities } from './Commodities.tsx';
import { DeleteButton } from './DeleteButton.tsx';
import { TextField } from '../../kit/TextField.tsx';

const SENSES: readonly Option<Sense>[] = [
  { value: 'min', label: 'Minimise' },
  { value: 'max', label: 'Maximise' },
];

export function Objectives({ network }: { readonly network: FlowModel }): ReactElement {
  const solved = useSession((session) => session.objective);
  const objectives = statedObjectives(network);
  return (
    <div className="edit-objectives">
      {objectives.map(({ name, unit, sense }, k) => (
        <div key={k} className="edit-objective">
          <input
            type="radio"
            name="objective"
            aria-label={`Solve for ${name}`}
            title="Solve for this objective"
            checked={k === solved}
            onChange={() => useSession.setState({ objective: k })}
          />
          <Select
            label={`Sense of objective ${k + 1}`}
            options={SENSES}
            value={sense}
            onChange={(chosen) => editProblem(changeObjective(network, k, { sense: chosen }))}
          />
          <TextField
            label={`Name of objective ${k + 1}`}
            value={name}
            onCommit={(text) => editProblem(changeObjective(network, k, { name: text || name }))}
          />
          <TextField
            label={`Unit of objective ${k + 1}`}
            value={unit}
            placeholder="unit"
            onCommit={(text) => editProblem(changeObjective(network, k, { unit: text }))}
          />
          {objectives.length > 1 && (
            <DeleteButton what={name} onClick={() => editProblem(removeObjective(network, k))} />
          )}
        </div>
      ))}
      <label className="row muted">
        Flow is measured in
        <TextField
          label="Flow is measured in"
          value={network.flowUnit ?? ''}
          placeholder="unit"
          onCommit={(text) => editProblem({ ...network, flowUnit: text || undefined })}
        />
      </label>
      <p className="muted">
        Each objective has a column under Arcs. With two or more, Decide shows the trade-off.
      </p>
      <Commodities problem={network} />
    </div>
  );
}
