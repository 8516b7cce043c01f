import { excerpt } from '../../reading.ts';
import { type DecimalMark, possibleMarks } from '../grid/cell-numbers.ts';
import { splitUnit } from '../grid/cells.ts';
import { type Area, CellError, span } from '../grid/sheet.ts';
import type { Table } from '../layout/tables.ts';
import { FIGURES } from '../roles.ts';
import type { Remarks } from './remarks.ts';

interface Evidence {
  /** How many more cells are numbers only with a decimal comma than only with a point. */
  lead: number;
  votes: number;
  /** A number such as 1,500, which has a value with either mark. */
  doubt?: { readonly cell: string; readonly area: Area };
}

/** The user must say what the mark in a number such as 1,500 means. */
export class DecimalMarkError extends CellError {}

/** Each table's decimal mark: what its own numbers show, or else those of its sheet. */
export function decimalMarks(tables: readonly Table[], remarks: Remarks): DecimalMark[] {
  const evidence = tables.map(evidenceIn);
  return tables.map(({ view }, at) => {
    const { sheet } = view;
    const { votes, doubt } = evidence[at];
    const shown = evidence.filter((each, k) =>
      votes > 0 ? k === at : each.votes > 0 && tables[k].view.sheet === sheet,
    );
    if (shown.length > 0) return shown.reduce((sum, { lead }) => sum + lead, 0) > 0 ? ',' : '.';
    // A comma in a CSV file groups thousands, and one between semicolons marks decimals.
    const delimiter = sheet.text?.delimiter ?? '\t';
    const mark = delimiter === ';' ? ',' : '.';
    const asDecimal = doubt?.cell.includes(mark);
    if (!doubt || (asDecimal && delimiter !== '\t')) return mark;
    if (!asDecimal && delimiter !== ',') {
      const cause = `In ${excerpt(doubt.cell)}, the mark could stand before decimals or between thousands. Choose the decimal mark, or write the number without a separator.`;
      throw new DecimalMarkError(sheet, doubt.area, cause);
    }
    const message = `${excerpt(doubt.cell)} was read with "." as the decimal mark and "," between thousands.`;
    remarks.about('decimal mark', view, doubt.area, message);
    return mark;
  });
}

function evidenceIn(table: Table): Evidence {
  const { view } = table;
  const { top, bottom } = table.kind === 'list' ? table : table.area;
  const columns =
    table.kind === 'list'
      ? table.columns.filter(({ role }) => FIGURES.includes(role)).map(({ at }) => at)
      : span(table.area.left, table.role === 'ignored' ? -1 : table.area.right);
  const evidence: Evidence = { lead: 0, votes: 0 };
  for (let row = top; row <= bottom; row++) {
    for (const at of columns) {
      const cell = view.value(row, at);
      if (typeof cell === 'number' || !/[.,]/.test(cell)) continue;
      const { figure } = splitUnit(cell.trim());
      const marks = /[.,]/.test(figure) && !/^\p{L}/u.test(figure) ? possibleMarks(figure) : [];
      if (marks.length === 2) evidence.doubt ??= { cell: cell.trim(), area: view.area(row, at) };
      if (marks.length !== 1) continue;
      evidence.votes++;
      evidence.lead += marks[0] === ',' ? 1 : -1;
    }
  }
  return evidence;
}
