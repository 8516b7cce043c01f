import {
  type KeyboardEvent,
  type ReactElement,
  useCallback,
  useEffect,
  useRef,
  useState,
} from 'react';
import type { Area } from '../../../formats/table/grid/sheet.ts';
import type { CellMark } from '../../../formats/table/layout/marks.ts';
import type { Preview, TableChoices, TableFile } from '../../../formats/table/preview.ts';
import type { Diagnostic } from '../../../model/input-error.ts';
import type { Problem } from '../../../model/problem.ts';
import { openFiles } from '../../../state/open.ts';
import { downloadTemplate } from '../../../state/saving/workbooks.ts';
import { Dialog } from '../../kit/Dialog.tsx';
import { MAIN_MARKS, MarkBar, markOf } from './MarkBar.tsx';
import { Outcome } from './Outcome.tsx';
import { areaOf, type CellSelection, selectionOf } from './selection.ts';
import { SheetGrid } from './SheetGrid.tsx';
import { usePreview } from './use-preview.ts';
import './import.css';

interface TableDialogProps {
  readonly files: readonly TableFile[];
  readonly onOpen: (problem: Problem, warnings: readonly Diagnostic[]) => void;
  readonly onClose: () => void;
}

const NO_CHOICES: TableChoices = { marks: [], merges: [], senses: new Map() };

/** Shows how each cell of a spreadsheet was used, and lets the user say otherwise. */
export default function TableDialog({ files, onOpen, onClose }: TableDialogProps): ReactElement {
  const [history, setHistory] = useState([NO_CHOICES]);
  const choices = history[history.length - 1];
  const { preview, current } = usePreview(files, choices);
  const reading = current && preview && 'problem' in preview.outcome ? preview.outcome : undefined;
  const picker = useRef<HTMLInputElement>(null);
  const confirm = useRef<HTMLButtonElement>(null);
  const readyAsDropped = reading !== undefined && history.length === 1;
  useEffect(() => {
    if (readyAsDropped) confirm.current?.focus();
  }, [readyAsDropped]);

  const onMark = useCallback((mark: CellMark) => {
    setHistory((past) => {
      const last = past[past.length - 1];
      return [...past, { ...last, marks: [...last.marks, mark] }];
    });
  }, []);
  const onUndo = history.length > 1 ? () => setHistory(history.slice(0, -1)) : undefined;
  const onChoose = (change: Partial<TableChoices>): void =>
    setHistory([...history, { ...choices, ...change }]);
  const open = (): void =>
    reading &&
    onOpen(
      reading.problem,
      reading.warnings.filter(({ serious }) => serious).map(({ area, ...warning }) => warning),
    );

  return (
    <Dialog title="Check the columns and cells" className="import-dialog" onClose={onClose}>
      {preview ? (
        <Sheets
          key={preview.sheets.length}
          isAdded={files.length > 1}
          {...{ preview, choices, onMark, onUndo, onChoose }}
        />
      ) : (
        <p className="muted import-body" role="status">
          Reading…
        </p>
      )}
      <div className="row import-foot">
        <button
          className="button"
          title="Or paste more cells, or drop a file"
          onClick={() => picker.current?.click()}
        >
          Add a table…
        </button>
        <span className="muted import-hint">or paste one</span>
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={({ target }) => target.files?.length && void openFiles([...target.files])}
        />
        <button className="button quiet" onClick={() => void downloadTemplate()}>
          Get a template workbook
        </button>
        <button className="button import-push" onClick={onClose}>
          Cancel
        </button>
        <button ref={confirm} className="button primary" disabled={!reading} onClick={open}>
          Open network
        </button>
      </div>
    </Dialog>
  );
}

interface SheetsProps {
  readonly preview: Preview;
  readonly choices: TableChoices;
  /** The last sheet came after the others, and is the one to look at. */
  readonly isAdded: boolean;
  readonly onMark: (mark: CellMark) => void;
  readonly onUndo?: () => void;
  readonly onChoose: (change: Partial<TableChoices>) => void;
}

function Sheets({
  preview,
  choices,
  isAdded,
  onMark,
  onUndo,
  onChoose,
}: SheetsProps): ReactElement {
  const { sheets, outcome } = preview;
  const fault = 'problem' in outcome ? undefined : outcome.area;
  const [index, setIndex] = useState(() =>
    isAdded
      ? sheets.length - 1
      : (fault?.sheet ??
        Math.max(
          0,
          sheets.findIndex(({ uses }) => uses.length > 0),
        )),
  );
  const [picked, setPicked] = useState<CellSelection>();
  const sheet = sheets.at(index);
  const selection = picked?.sheet === index ? picked : undefined;
  const area = selection && areaOf(selection);
  const faultHere = fault?.sheet === index ? fault : undefined;
  const { top = 0, left = 0 } = faultHere ?? {};

  function show(shown: Area): void {
    setIndex(shown.sheet);
    setPicked(selectionOf(shown));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const hasCommand = event.ctrlKey || event.metaKey;
    const mark = MAIN_MARKS.find(({ key }) => key.toLowerCase() === event.key.toLowerCase());
    if (hasCommand && event.key === 'z') onUndo?.();
    else if (mark && sheet && area && !hasCommand && !event.altKey)
      onMark(markOf(sheet, area, mark.role));
  }

  return (
    <div className="import-body">
      {sheet && (
        <div className="import-sheet">
          <MarkBar {...{ sheet, index, area, onMark, onUndo }} onSelect={show} />
          <SheetGrid
            {...{ sheet, onMark, onKeyDown }}
            selection={
              selection ?? selectionOf({ sheet: index, top, left, bottom: top, right: left })
            }
            isSelected={selection !== undefined}
            fault={faultHere}
            onSelect={setPicked}
          />
          <div className="sheet-tabs">
            <div role="group" aria-label="Sheets">
              {sheets.map(({ name, hidden, unused, uses }, at) => (
                <button key={at} aria-pressed={at === index} onClick={() => setIndex(at)}>
                  {name}
                  {hidden && ' (hidden)'}
                  {(unused.length > 0 ||
                    fault?.sheet === at ||
                    uses.some(({ doubtful }) => doubtful)) && (
                    <b title="It has cells to look at"> !</b>
                  )}
                </button>
              ))}
            </div>
            <span className="muted import-hint">Drag over cells, then say what they are.</span>
            <span className="sheet-key" data-tone="unused">
              Not used
            </span>
          </div>
        </div>
      )}
      <section className="import-outcome" aria-label="What was read" tabIndex={0}>
        <Outcome {...{ preview, choices, onChoose }} onShow={show} />
      </section>
    </div>
  );
}
