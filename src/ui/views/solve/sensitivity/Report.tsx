import { useMemo, useState, type ReactElement } from 'react';
import type { PageReport } from '../../../../../workers/sensitivity.ts';
import { CSV_BOM } from '../../../../formats/csv-text.ts';
import { type Datum, SAVINGS_IN_A_REPORT } from '../../../../model/sensitivity.ts';
import { useFocus } from '../../../../state/focus.ts';
import { isQuick, report } from '../../../../state/inquiries.ts';
import { seek } from '../../../../state/playback.ts';
import { useRun } from '../../../../state/run.ts';
import { download } from '../../../../state/saving/download.ts';
import { fileName } from '../../../../state/saving/downloads.ts';
import { useSession } from '../../../../state/session.ts';
import { explainUniqueness } from '../../../../text/sensitivity.ts';
import { Segmented } from '../../../kit/Segmented.tsx';
import { SearchableTable } from '../tables/SearchableTable.tsx';
import { isSameDatum, selectDatum, selectionOf, useChosenDatum } from './chosen-datum.ts';
import { OtherPlanOffer } from './OtherPlans.tsx';
import { rangesTable } from './ranges-table.ts';
import { Savings } from './Savings.tsx';
import { useAsking, useOptimum } from './use-answer.ts';
import { Working } from './Working.tsx';

/** The sensitivity report, which is made when its tab is opened. */
export default function Report(): ReactElement {
  const quick = useSession(({ problem }) => isQuick(problem));
  const isSolving = useRun((run) => run.status === 'running');
  const isCompromise = useRun((run) => run.solution?.status === 'optimal');
  const optimum = useOptimum();
  const { status, share, result, error } = report.useState();
  const [title, setTitle] = useState<string>();
  useAsking(quick && status === 'idle' && optimum, report.ask);
  if (result) return <Tables report={result} title={title} onChoose={setTitle} />;
  if (!optimum) {
    const why = isCompromise
      ? 'Sensitivity is that of one objective’s optimum. For a compromise, see Decide.'
      : 'Sensitivity is that of an optimum, and this run has found none.';
    return <p className="placeholder">{isSolving ? 'Waiting for the answer…' : why}</p>;
  }
  return (
    <div className="placeholder">
      {status === 'running' || (status === 'idle' && quick) ? (
        <Working label="Finding the ranges…" share={share} onCancel={report.cancel} />
      ) : (
        <>
          <p role="status">{error ?? 'For a problem of this size, the report may take a while.'}</p>
          <button className="button" onClick={() => void report.ask()}>
            Make the report
          </button>
        </>
      )}
    </div>
  );
}

interface TablesProps {
  readonly report: PageReport;
  readonly title?: string;
  readonly onChoose: (title: string) => void;
}

const SAVINGS = 'Worth raising';

function Tables({ report, title, onChoose }: TablesProps): ReactElement {
  const problem = useSession((session) => session.problem);
  const selection = useFocus((focus) => focus.selection);
  const chosen = useChosenDatum((state) => state.datum);
  const { worthRaising, unique, warnings } = report;
  const tables = useMemo(
    () => report.tables.filter((each) => each.title !== SAVINGS).map(rangesTable),
    [report],
  );
  const table = tables.find((each) => each.title === title);
  const selected = useMemo(() => {
    const data = table?.data ?? worthRaising.map(({ datum }) => datum);
    const rows = [...data.keys()].filter((row) => {
      const { kind, index } = selectionOf(problem, data[row]);
      return kind === selection?.kind && index === selection.index;
    });
    return rows.find((row) => isSameDatum(data[row], chosen)) ?? rows[0];
  }, [problem, table, worthRaising, selection, chosen]);

  function show(datum: Datum): void {
    selectDatum(problem, datum);
    seek(Infinity);
  }
  const save = (): void => download(fileName('-sensitivity.csv'), CSV_BOM + report.csv, 'text/csv');
  return (
    <>
      <SearchableTable
        table={table}
        selected={selected}
        onSelect={(row) => table && show(table.data[row])}
      >
        <Segmented
          label="Part of the report"
          options={[SAVINGS, ...tables.map((each) => each.title)].map((label) => ({
            label,
            value: label,
          }))}
          value={table?.title ?? SAVINGS}
          onChange={onChoose}
        />
      </SearchableTable>
      {!table && <Savings savings={worthRaising} selected={selected} onSelect={show} />}
      <div className="row report-foot">
        <div className="muted">
          <p>{[table?.note ?? savingsNote(worthRaising.length), ...warnings].join(' ')}</p>
          {unique && <p>{explainUniqueness(true)}</p>}
          {unique === false && !isQuick(problem) && <OtherPlanOffer />}
        </div>
        <button className="button" onClick={save}>
          Download the report
        </button>
      </div>
    </>
  );
}

function savingsNote(count: number): string {
  const which = count < SAVINGS_IN_A_REPORT ? 'Best first' : `The best ${count}`;
  return count > 0 ? `${which}, each changed alone. Pick one to see its whole curve.` : '';
}
