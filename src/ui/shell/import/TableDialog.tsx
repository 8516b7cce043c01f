import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { TableFile } from '../../../formats/table/preview.ts';
import type { Diagnostic } from '../../../model/input-error.ts';
import type { Problem } from '../../../model/problem.ts';
import { Dialog } from '../../kit/Dialog.tsx';
import { ColumnTable } from './ColumnTable.tsx';
import { TableReading } from './TableReading.tsx';
import { type Choices, usePreview } from './use-preview.ts';
import './import.css';

interface TableDialogProps {
  readonly files: readonly TableFile[];
  readonly onOpen: (problem: Problem, warnings: readonly Diagnostic[]) => void;
  readonly onClose: () => void;
}

/** Shows how a spreadsheet's columns were understood, and lets the user say otherwise. */
export default function TableDialog({
  files: dropped,
  onOpen,
  onClose,
}: TableDialogProps): ReactElement {
  const [files, setFiles] = useState(dropped);
  const [choices, setChoices] = useState<Choices>([]);
  const { preview, current } = usePreview(files, choices);
  const outcome = preview?.outcome;
  const reading = current && outcome && 'problem' in outcome ? outcome : undefined;
  const picker = useRef<HTMLInputElement>(null);
  const confirm = useRef<HTMLButtonElement>(null);
  const readyAsDropped = reading !== undefined && choices.length === 0;
  useEffect(() => {
    if (readyAsDropped) confirm.current?.focus();
  }, [readyAsDropped]);

  const add = async (file: File | undefined): Promise<void> => {
    if (file)
      setFiles([...dropped, { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }]);
    setChoices(choices.slice(0, dropped.length));
  };

  return (
    <Dialog title="Check the columns" className="import-dialog" onClose={onClose}>
      <p className="muted">
        A row with From and To is an arc. A row without To gives a node&rsquo;s supply, which is
        negative for a demand. An empty capacity is unlimited.
      </p>
      {preview?.tables.map((table, at) => (
        <ColumnTable
          key={at}
          table={table}
          choices={choices[at]}
          onChange={(changed) =>
            setChoices(preview.tables.map((_, each) => (each === at ? changed : choices[each])))
          }
        />
      ))}
      <div className="import-outcome" role="status">
        {outcome ? <TableReading outcome={outcome} /> : <p className="muted">Reading…</p>}
      </div>
      <div className="row">
        {dropped.length === 1 && preview && preview.tables.length <= files.length && (
          <button className="button" onClick={() => picker.current?.click()}>
            Add a table of {preview?.tables[0]?.roles.includes('to') ? 'nodes' : 'arcs'}…
          </button>
        )}
        <input
          ref={picker}
          type="file"
          hidden
          onChange={(event) => void add(event.target.files?.[0])}
        />
        <button className="button import-push" onClick={onClose}>
          Cancel
        </button>
        <button
          ref={confirm}
          className="button primary"
          disabled={!reading}
          onClick={() =>
            reading &&
            onOpen(
              reading.problem,
              reading.warnings.filter(({ serious }) => serious),
            )
          }
        >
          Open network
        </button>
      </div>
    </Dialog>
  );
}
