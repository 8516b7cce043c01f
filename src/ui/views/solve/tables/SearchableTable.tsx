import { useDeferredValue, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { formatNumber } from '../../../../text/numbers.ts';
import { Select } from '../../../kit/Select.tsx';
import { VirtualTable, type TableColumn } from '../../../kit/VirtualTable.tsx';
import { matchingRows, type RowFilter } from './matching-rows.ts';

export interface ListedTable {
  readonly title: string;
  readonly count: number;
  readonly columns: readonly TableColumn[];
  readonly filters: readonly RowFilter[];
}

interface SearchableTableProps {
  /** Without one, only the controls show. */
  readonly table?: ListedTable;
  readonly selected?: number;
  readonly onSelect: (row: number) => void;
  readonly isMarked?: (row: number) => boolean;
  /** The controls that come before the search. */
  readonly children: ReactNode;
}

const ALL = 'All';
const NO_TABLE: ListedTable = { title: '', count: 0, columns: [], filters: [] };

export function SearchableTable(props: SearchableTableProps): ReactElement {
  const { table, children, ...rest } = props;
  const { title, count, columns, filters } = table ?? NO_TABLE;
  const [typed, setTyped] = useState('');
  const [chosen, setChosen] = useState(ALL);
  const search = useDeferredValue(typed);
  const filter = filters.find(({ label }) => label === chosen);
  const rows = useMemo(
    () => matchingRows(count, columns, search, filter),
    [count, columns, search, filter],
  );
  // The same tree as below, so that the controls keep the focus.
  if (!table)
    return (
      <>
        <div className="row table-tools">{children}</div>
      </>
    );
  return (
    <>
      <div className="row table-tools">
        {children}
        <span className="muted" role="status">
          {rows && `${formatNumber(rows.length)} of ${formatNumber(count)}`}
        </span>
        <input
          className="field"
          type="search"
          aria-label="Search the table"
          placeholder="Search"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        {filters.length > 0 && (
          <Select
            label="Rows to show"
            options={[ALL, ...filters.map(({ label }) => label)].map((label) => ({
              label,
              value: label,
            }))}
            value={filter?.label ?? ALL}
            onChange={setChosen}
          />
        )}
      </div>
      {(rows?.length ?? count) === 0 ? (
        <p className="placeholder">{count === 0 ? 'There are none.' : 'No row matches.'}</p>
      ) : (
        <VirtualTable
          key={title}
          label={title}
          rowCount={count}
          rows={rows}
          columns={columns}
          {...rest}
        />
      )}
    </>
  );
}
