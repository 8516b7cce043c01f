import { useState, type ReactElement } from 'react';
import { families, type FamilyName } from '../../generators/families.ts';
import { checkParameters, type ParameterValues } from '../../solvers/check-parameters.ts';
import { messageOf } from '../../state/notices.ts';
import { read, show } from '../../state/open.ts';
import { Dialog } from '../kit/Dialog.tsx';
import { TableFields } from '../kit/ParameterFields.tsx';

interface GenerateDialogProps {
  readonly family: FamilyName;
  readonly onClose: () => void;
}

export default function GenerateDialog({ family, onClose }: GenerateDialogProps): ReactElement {
  const { label, summary, parameters } = families[family];
  const [values, setValues] = useState<ParameterValues>(() => checkParameters(parameters));
  const [error, setError] = useState<string>();

  async function generate(): Promise<void> {
    try {
      const problem = await read(label, async (api) =>
        api.generate(family, values as Record<string, number>),
      );
      if (problem) show({ problem });
      onClose();
    } catch (failure) {
      setError(messageOf(failure));
    }
  }

  return (
    <Dialog title={label} onClose={onClose} className="dialog-narrow">
      <p className="muted">{summary} The same seed always gives the same problem.</p>
      <TableFields
        table={parameters}
        values={values}
        onChange={(name, value) => setValues({ ...values, [name]: value })}
      />
      {error && (
        <p className="dialog-error" role="alert">
          {error}
        </p>
      )}
      <div className="row dialog-buttons">
        <button className="button primary" onClick={() => void generate()}>
          Generate
        </button>
      </div>
    </Dialog>
  );
}
