import type { PageReport } from '../../../../../workers/sensitivity.ts';
import type { ReportTable } from '../../../../formats/solution/sensitivity-report.ts';
import type { Problem } from '../../../../model/problem.ts';
import { type Datum, SAVINGS_IN_A_REPORT } from '../../../../model/sensitivity.ts';
import { explainSaving } from '../../../../text/sensitivity.ts';
import type { TableColumn } from '../../../kit/VirtualTable.tsx';
import type { ListedTable } from '../tables/SearchableTable.tsx';

export interface ReportPart extends ListedTable {
  readonly data: readonly Datum[];
  readonly note: string;
}

const NO_SAVINGS: ReportTable = { title: 'Worth raising', header: [], rows: [], data: [] };

/** "Worth raising" comes first, even if it is empty. */
export function reportTables(
  problem: Problem,
  objective: number,
  report: PageReport,
): ReportPart[] {
  const { tables, worthRaising } = report;
  const [savings, ...ranges] = worthRaising.length > 0 ? tables : [NO_SAVINGS, ...tables];
  const [name, now, , rate, total] = columnsOf(savings);
  const sentence = {
    ...rate,
    title: 'What loosening it brings',
    text: true,
    width: 20,
    cell: (row: number) => explainSaving(problem, objective, worthRaising[row]),
  };
  const first = {
    ...savings,
    count: savings.rows.length,
    columns: name ? [{ ...name, width: 16 }, now, sentence, total] : [],
    filters: [],
    note: name
      ? `${worthRaising.length < SAVINGS_IN_A_REPORT ? 'Best first' : `The best ${SAVINGS_IN_A_REPORT}`}, each changed alone. Pick one to see its whole curve.`
      : '',
  };
  return [first, ...ranges.map(rangesPart)];
}

function rangesPart(table: ReportTable): ReportPart {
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
