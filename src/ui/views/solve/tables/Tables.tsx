import { useMemo, useState, type ReactElement } from 'react';
import { select, useFocus } from '../../../../state/focus.ts';
import { useMoment } from '../../../../state/moment.ts';
import { useRun } from '../../../../state/run.ts';
import { useSession } from '../../../../state/session.ts';
import { formatNumber } from '../../../../text/numbers.ts';
import { Segmented } from '../../../kit/Segmented.tsx';
import { VirtualTable } from '../../../kit/VirtualTable.tsx';
import { tablesOf } from './columns.ts';
import { inProof } from './in-proof.ts';

/** Arcs and nodes, or variables and constraints, at the timeline's stop. */
export default function Tables(): ReactElement {
  const problem = useSession((session) => session.problem);
  const objective = useSession((session) => session.objective);
  const certificate = useRun((run) => run.solution?.certificate);
  const selection = useFocus((focus) => focus.selection);
  const { vectors } = useMoment();
  const tables = useMemo(
    () => tablesOf(problem, objective, vectors),
    [problem, objective, vectors],
  );
  const [picked, setPicked] = useState<{ index: number; during: typeof selection }>();
  // A new selection brings its own table forward.
  const rowsFirst = selection
    ? ['node', 'row'].includes(selection.kind)
    : certificate?.kind === 'farkas';
  const index = picked && picked.during === selection ? picked.index : Number(rowsFirst);
  const { title, kind, count, columns } = tables[index];
  const marked = useMemo(() => inProof(certificate, kind), [certificate, kind]);
  return (
    <>
      <div className="row">
        <Segmented
          label="Table"
          options={tables.map((table, value) => ({
            value,
            label: `${table.title} (${formatNumber(table.count)})`,
          }))}
          value={index}
          onChange={(chosen) => setPicked({ index: chosen, during: selection })}
        />
        <span className="muted">
          {marked.size > 0
            ? 'The rows marked in red make up the proof.'
            : 'Click a heading to sort.'}
        </span>
      </div>
      <VirtualTable
        key={title}
        label={title}
        rowCount={count}
        columns={columns}
        selected={selection?.kind === kind ? selection.index : undefined}
        onSelect={(row) => select({ kind, index: row })}
        isMarked={(row) => marked.has(row)}
      />
    </>
  );
}
