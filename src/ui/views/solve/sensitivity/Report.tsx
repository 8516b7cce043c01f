import { useMemo, useState, type ReactElement } from 'react';
import type { PageReport } from '../../../../../workers/sensitivity.ts';
import { CSV_BOM } from '../../../../formats/csv-text.ts';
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
import { reportTables } from './report-tables.ts';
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

function Tables({ report, title, onChoose }: TablesProps): ReactElement {
  const problem = useSession((session) => session.problem);
  const objective = useSession((session) => session.objective);
  const selection = useFocus((focus) => focus.selection);
  const chosen = useChosenDatum((state) => state.datum);
  const tables = useMemo(
    () => reportTables(problem, objective, report),
    [problem, objective, report],
  );
  const table = tables.find((each) => each.title === title) ?? tables[0];
  const selected = useMemo(() => {
    const rows = [...table.data.keys()].filter((row) => {
      const { kind, index } = selectionOf(problem, table.data[row]);
      return kind === selection?.kind && index === selection.index;
    });
    return rows.find((row) => isSameDatum(table.data[row], chosen)) ?? rows[0];
  }, [problem, table, selection, chosen]);
  const save = (): void => download(fileName('-sensitivity.csv'), CSV_BOM + report.csv, 'text/csv');
  return (
    <>
      <SearchableTable
        table={table}
        selected={selected}
        onSelect={(row) => {
          selectDatum(problem, table.data[row]);
          seek(Infinity);
        }}
        empty="No single limit is worth raising: loosening any one of them improves nothing."
      >
        <Segmented
          label="Part of the report"
          options={tables.map((each) => ({ value: each.title, label: each.title }))}
          value={table.title}
          onChange={onChoose}
        />
      </SearchableTable>
      <div className="row report-foot">
        <div className="muted">
          <p>{[table.note, ...report.warnings].join(' ')}</p>
          {report.unique && <p>{explainUniqueness(true)}</p>}
          {report.unique === false && !isQuick(problem) && <OtherPlanOffer />}
        </div>
        <button className="button" onClick={save}>
          Download the report
        </button>
      </div>
    </>
  );
}
