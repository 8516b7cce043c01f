import type { ReportTable } from '../../../../formats/solution/sensitivity-report.ts';
import type { Datum } from '../../../../model/sensitivity.ts';
import type { TableColumn } from '../../../kit/VirtualTable.tsx';
import type { ListedTable } from '../tables/SearchableTable.tsx';

interface RangesTable extends ListedTable {
  readonly data: readonly Datum[];
  readonly note: string;
}

export function rangesTable(table: ReportTable): RangesTable {
  const { rows, data, title } = table;
  const isOfCosts = data[0].kind === 'cost';
  const inUse = { label: 'In use', test: (row: number) => rows[row][1] !== 0 };
  const binding = {
    label: title === 'Capacities' ? 'Full' : 'Binding',
    test: (row: number) => rows[row][1] === rows[row][3],
  };
  return {
    ...table,
    count: rows.length,
    columns: columnsOf(table),
    filters: isOfCosts ? [inUse] : title === 'Constraints' ? [binding] : [inUse, binding],
    note: isOfCosts
      ? 'This plan stays optimal while any one of these stays within its range.'
      : 'A dual value holds while its bound alone stays within the range.',
  };
}

function columnsOf({ header, rows }: ReportTable): TableColumn[] {
  return header.map((title, at) => {
    // An empty cell among the limits is no limit.
    const empty = title === 'Lowest' ? -Infinity : at < 3 ? NaN : Infinity;
    return {
      title,
      text: at === 0,
      width: at === 0 ? 11 : Math.max(4.25, 0.42 * title.length + 1.1),
      value: (row) => rows[row][at] ?? empty,
    };
  });
}
