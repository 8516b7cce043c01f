import { excerpt } from '../../reading.ts';
import { amountUnitOf, isFigure, unitKey } from '../grid/cells.ts';
import { type Area, CellError } from '../grid/sheet.ts';
import {
  columnFor,
  type TableField,
  isRouteList,
  type List,
  type Table,
} from '../layout/tables.ts';
import {
  AMOUNTS,
  isObjective,
  namesMeasure,
  readHeading,
  REPEATABLE,
  type Role,
  ROLE_LABELS,
} from '../roles.ts';
import { CLOSED, COST, words } from '../vocabulary.ts';
import type { CellReader } from './cell-reader.ts';
import type { NetworkDraft } from './draft.ts';
import type { Remarks } from './remarks.ts';

const MAY_BE_A_BOUND =
  /\b(max|min(imum)?\b|cap|limit|bound|upper|lower|avail|bandwidth|throughput)/i;
const NOT_PER_UNIT =
  /\b(fixed|set-?up|total)\b|(\/ ?|\bper )(t[ -·]?)?(km|mile|truck|lorry|trip|load|shipment)\b/i;
const OF_AMOUNTS: readonly Role[] = [...AMOUNTS, 'capacity', 'throughput', 'lower'];

/** Each column of a list, or the matrix, with the cell that a remark on it points to. */
function fieldsOf(table: Table): [TableField, Area][] {
  if (table.kind === 'matrix') return [[table, table.area]];
  const row = table.header < 0 ? table.top : table.header;
  return table.columns.map((column) => [column, table.view.area(row, Math.max(column.at, 0))]);
}

/** Refuses a table that cannot be read as it is, and says what is left out of it or assumed. */
export function checkFields(table: Table, remarks: Remarks): void {
  const { view } = table;
  if (table.kind === 'list') checkList(table, remarks);
  else if (table.question) throw new CellError(view.sheet, table.area, table.question);
  for (const [{ role, name, title, leftOut, stated }, area] of fieldsOf(table)) {
    const quoted = excerpt(title);
    const what = `The ${table.kind === 'matrix' ? 'matrix' : view.across ? 'row' : 'column'}${title && ` ${quoted}`}`;
    if (role === 'ignored' && (name !== '' || leftOut))
      remarks.about(
        `ignored ${what}`,
        view,
        area,
        `${what} was left out.${leftOut ? ` ${leftOut.why}` : ''}`,
        leftOut?.serious,
      );
    if (role !== 'min' || stated) continue;
    if (NOT_PER_UNIT.test(title) && table.kind === 'list')
      remarks.about(
        `unit ${title}`,
        view,
        area,
        `${quoted} is counted for each unit of flow, as every objective is.`,
        true,
      );
    if (readHeading(name).role !== 'min' && MAY_BE_A_BOUND.test(name))
      remarks.about(
        `bound ${title}`,
        view,
        area,
        `${quoted} was read as an objective. If it limits the flow, name it Capacity or Lower.`,
        true,
      );
  }
}

function checkList(list: List, remarks: Remarks): void {
  const { view, columns, header } = list;
  const fields = fieldsOf(list);
  if (!columnFor(list, 'from')) {
    const cause = isRouteList(list)
      ? 'A table of arcs needs a From and a To column.'
      : 'No column of this table names its sites. Mark one as From.';
    throw new CellError(view.sheet, fields[0][1], cause);
  }
  columns.forEach(({ role, end, title }, at) => {
    const first = columns.find((each) => each.role === role && each.end === end);
    if (first === columns[at] || REPEATABLE.includes(role)) return;
    const both = `${excerpt(first?.title ?? '')} and ${excerpt(title)}`;
    throw new CellError(
      view.sheet,
      fields[at][1],
      `The ${view.across ? 'rows' : 'columns'} ${both} both stand for ${ROLE_LABELS[role]}.`,
    );
  });
  if (!isRouteList(list)) {
    const idle = columns.findIndex(
      ({ role }) => role === 'mode' || role === 'twoWay' || role === 'id',
    );
    if (idle >= 0)
      throw new CellError(
        view.sheet,
        fields[idle][1],
        `Only a route has a column ${excerpt(ROLE_LABELS[columns[idle].role])}, and this table has no To.`,
      );
    return;
  }
  const from = columnFor(list, 'from');
  if (
    header >= 0 &&
    readHeading(from?.title ?? '').role === null &&
    columns.some(({ title }) => isFigure(title))
  )
    remarks.about(
      'headings',
      view,
      fields[0][1],
      'This row was taken for the headings, but it looks like an arc. Add a row of headings above it.',
      true,
    );
  const capacity = columns.find(({ role, end }) => role === 'capacity' && !end);
  if (capacity && columnFor(list, 'product') && !hasRowForAll(list))
    remarks.about(
      'own capacity',
      view,
      fields[columns.indexOf(capacity)][1],
      `${excerpt(capacity.title)} limits each product by itself. A limit that they share goes on a row without a product.`,
      true,
    );
}

/** Beside other tables of routes, a bare list of them must have been meant to say something. */
export function checkSaysSomething(table: Table, remarks: Remarks): void {
  if (table.kind === 'matrix' || CLOSED.test(words(table.caption))) return;
  if (table.columns.some(({ role }) => !['from', 'to', 'ignored'].includes(role))) return;
  const message =
    'This list gives nothing but the ends of its routes. To close them, give it the title "Closed routes".';
  remarks.about('bare list', table.view, fieldsOf(table)[0][1], message, true);
}

function hasRowForAll(list: List): boolean {
  const [product, to] = [columnFor(list, 'product')?.at ?? -1, columnFor(list, 'to')?.at ?? -1];
  const names = new Set<string>();
  for (let row = list.top; row <= list.bottom; row++)
    if (list.view.text(row, to) !== '') names.add(list.view.text(row, product));
  return names.has('') || names.size < 2;
}

/** A column such as Year would otherwise be minimised in place of the cost. */
export function checkObjectiveOrder({ objectives, remarks }: NetworkDraft): void {
  const [cost, other] = objectives.filter(({ field }) => COST.test(words(field.name)));
  if (!cost) return;
  const [first, costTitle] = [objectives[0], cost].map(({ field }) =>
    excerpt(field.title || field.name),
  );
  const [, area] = fieldsOf(cost.cells.table)[0];
  const say = (kind: string, message: string, serious = false): void =>
    remarks.about(kind, cost.cells.table.view, area, message, serious);
  const { field } = objectives[0];
  if (cost !== objectives[0] && !field.stated)
    say(
      'first objective',
      `${first} comes before ${costTitle}, so it is the first objective: the one minimised unless you choose another.`,
      !namesMeasure(readHeading(field.title)),
    );
  if (other && !other.field.stated && !NOT_PER_UNIT.test(other.field.title))
    say(
      'two costs',
      `${costTitle} and ${excerpt(other.field.title)} are two objectives, and are not added up. For their sum, give it a column in their place.`,
      true,
    );
}

/** The unit of the amounts: that of the first heading to give one or, failing that, the t of €/t. */
export function flowUnitOf(
  readers: readonly CellReader[],
  { objectives, remarks }: NetworkDraft,
): string | undefined {
  const fields = readers.flatMap((cells) =>
    fieldsOf(cells.table).map(([field, area]) => ({ field, area, cells })),
  );
  const amounts = fields.filter(({ field }) => OF_AMOUNTS.includes(field.role));
  const stated = amounts
    .map((each) => ({ ...each, unit: each.cells.unitOf(each.field) }))
    .filter(({ unit }) => unit);
  const rates = fields
    .filter(({ field }) => isObjective(field.role) && !field.stated)
    .flatMap((each) => {
      const unit = amountUnitOf(each.cells.unitOf(each.field));
      return unit && !/^(units?|pcs|pieces?)$/i.test(unit) ? [{ ...each, unit }] : [];
    });
  const [first, ...others] = [...stated, ...rates];
  const amountOf = (unit: string): string => unitKey(unit).split('/')[0];
  const odd = others.find(
    ({ unit }) =>
      amountOf(unit) !== amountOf(first.unit) ||
      (unit.includes('/') && first.unit.includes('/') && unitKey(unit) !== unitKey(first.unit)),
  );
  if (odd) {
    const message = `${excerpt(odd.field.title)} counts in ${excerpt(odd.unit)} and ${excerpt(first.field.title)} in ${excerpt(first.unit)}. Nothing was converted.`;
    remarks.about('units', odd.cells.table.view, odd.area, message, true);
  }
  const isSpeltOut = amounts.some(({ field }) => field.stated && field.role === 'supply');
  return (
    stated.at(0)?.unit ??
    (isSpeltOut ? undefined : amountUnitOf(objectives[0]?.cells.unitOf(objectives[0].field) ?? ''))
  );
}
