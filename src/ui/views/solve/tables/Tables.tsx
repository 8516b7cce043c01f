import { useMemo, useState, type ReactElement } from 'react';
import { COMPROMISE_METHOD } from '../../../../solvers/methods.ts';
import { select, useFocus } from '../../../../state/focus.ts';
import { useMoment } from '../../../../state/moment.ts';
import { useRun } from '../../../../state/run.ts';
import { useSession } from '../../../../state/session.ts';
import { formatNumber } from '../../../../text/numbers.ts';
import { Segmented } from '../../../kit/Segmented.tsx';
import { inProof } from './in-proof.ts';
import { networkTables } from './network-tables.ts';
import { programTables } from './program-tables.ts';
import { SearchableTable } from './SearchableTable.tsx';

/** Arcs and nodes, or variables and constraints, at the timeline's stop. */
export default function Tables(): ReactElement {
  const problem = useSession((session) => session.problem);
  const objective = useSession((session) => session.objective);
  const isCompromise = useSession((session) => session.method === COMPROMISE_METHOD);
  const certificate = useRun((run) => run.solution?.certificate);
  const selection = useFocus((focus) => focus.selection);
  const { vectors } = useMoment();
  const tables = useMemo(
    () =>
      problem.kind === 'lp'
        ? programTables(problem, objective, vectors, isCompromise)
        : networkTables(problem, objective, vectors),
    [problem, objective, vectors, isCompromise],
  );
  const [picked, setPicked] = useState<{ index: number; during: typeof selection }>();
  // A new selection brings its own table forward.
  const rowsFirst = selection
    ? ['node', 'row'].includes(selection.kind)
    : certificate?.kind === 'farkas';
  const index = picked && picked.during === selection ? picked.index : Number(rowsFirst);
  const { kind } = tables[index];
  const marked = useMemo(() => inProof(problem, certificate, kind), [problem, certificate, kind]);
  const table = useMemo(() => {
    const proof = marked.size > 0 ? [{ label: 'In the proof', test: marked.has.bind(marked) }] : [];
    return { ...tables[index], filters: [...proof, ...tables[index].filters] };
  }, [tables, index, marked]);
  return (
    <>
      <SearchableTable
        table={table}
        selected={selection?.kind === kind ? selection.index : undefined}
        onSelect={(row) => select({ kind, index: row })}
        isMarked={(row) => marked.has(row)}
      >
        <Segmented
          label="Table"
          options={tables.map(({ title, count }, value) => ({
            value,
            label: `${title} (${formatNumber(count)})`,
          }))}
          value={index}
          onChange={(chosen) => setPicked({ index: chosen, during: selection })}
        />
      </SearchableTable>
      {marked.size > 0 && (
        <p className="muted report-foot">The rows marked in red make up the proof.</p>
      )}
    </>
  );
}
