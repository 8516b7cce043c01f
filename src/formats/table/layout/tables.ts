import { isFigure, nameKey } from '../grid/cells.ts';
import { type Area, SheetView, span } from '../grid/sheet.ts';
import { type Heading, type Role, SITE_FIGURES } from '../roles.ts';

/** Figures with a meaning: a column of a list, or a whole matrix. */
export interface TableField extends Heading {
  readonly role: Role;
  /** The heading as it was written. */
  readonly title: string;
  /** Why it is left out, if it is, as the end of a sentence; and whether that may matter. */
  readonly leftOut?: { readonly why: string; readonly serious: boolean };
}

export interface ListColumn extends TableField {
  /** −1 for names that the sheet lacks, which are then counted: Source 1, Source 2. */
  readonly at: number;
  /** In a flat list, the end of each route that the column describes. */
  readonly end?: 'from' | 'to';
}

/** A row for each route or site. One that runs across the sheet has a turned view. */
export interface List {
  readonly kind: 'list';
  readonly view: SheetView;
  /** The row of headings, or −1. */
  readonly header: number;
  readonly top: number;
  readonly bottom: number;
  readonly columns: readonly ListColumn[];
  /** The text above it, or else the name of its sheet. */
  readonly caption: string;
  /** It is a matrix's supply column or demand row. */
  readonly isMargin?: boolean;
  /** How many cells the row of headings has, empty ones included. */
  readonly width?: number;
}

/** A cell for each route. `area` holds the figures alone. */
export interface Matrix extends TableField {
  readonly kind: 'matrix';
  readonly view: SheetView;
  readonly area: Area;
  /** The column that names its rows and the row that names its columns, or −1. */
  readonly labels: { readonly column: number; readonly row: number };
  readonly captionArea?: Area;
  /** Its rows are the destinations. Undefined where only the supplies and demands can tell. */
  readonly flipped?: boolean;
  /** Its titles, and the name of its sheet. */
  readonly caption: string;
  /** What only the user can say. Nothing is read until they have. */
  readonly question?: string;
}

export type Table = List | Matrix;

export const MAY_MATTER: Pick<TableField, 'role' | 'leftOut'> = {
  role: 'ignored',
  leftOut: { why: 'It may change the answer.', serious: true },
};
export const EARLIER_PLAN: Pick<TableField, 'role' | 'leftOut'> = {
  role: 'ignored',
  leftOut: { why: 'It holds an earlier plan, or its totals.', serious: false },
};
/** For the rows and the columns of a matrix without labels. */
export const COUNTED_NAMES = { rows: 'Source', columns: 'Destination' };
const MOST_ROWS_SAMPLED = 2000;

export function columnFor(list: List, role: Role): ListColumn | undefined {
  return list.columns.find((column) => column.role === role);
}

/** In a flat list, the end of the route that a site's figure is about, unless its heading says. */
export function endFor(role: Role): ListColumn['end'] {
  if (!SITE_FIGURES.includes(role)) return undefined;
  return role === 'demand' || role === 'uptake' ? 'to' : 'from';
}

/** Those of a sample of its rows. */
export function namesIn(list: List, role: 'from' | 'to'): string[] {
  const at = columnFor(list, role)?.at ?? -1;
  return sampleRows(list)
    .map((row) => nameKey(list.view.value(row, at)))
    .filter((name) => name !== '');
}

export function isRouteList(table: Table): boolean {
  return table.kind === 'list' && columnFor(table, 'to') !== undefined;
}

export function labelsOf({ view, area, labels }: Matrix): { rows: string[]; columns: string[] } {
  const label = (row: number, column: number, counted: string): string =>
    row < 0 || column < 0 ? counted : nameKey(view.value(row, column));
  return {
    rows: span(area.top, area.bottom).map((row, at) =>
      label(row, labels.column, `${COUNTED_NAMES.rows} ${at + 1}`),
    ),
    columns: span(area.left, area.right).map((column, at) =>
      label(labels.row, column, `${COUNTED_NAMES.columns} ${at + 1}`),
    ),
  };
}

/** All the rows, or enough of them, spread evenly, to tell what a column holds. */
export function sampleRows({ top, bottom }: Pick<List, 'top' | 'bottom'>): number[] {
  const count = bottom - top + 1;
  if (count <= MOST_ROWS_SAMPLED) return span(top, bottom);
  const step = (count - 1) / (MOST_ROWS_SAMPLED - 1);
  return span(0, MOST_ROWS_SAMPLED - 1).map((at) => top + Math.round(at * step));
}

/** The figure in a cell, well enough to compare sums by; 0 if it has none. */
export function roughValue(view: SheetView, row: number, column: number): number {
  const value = view.value(row, column);
  if (typeof value === 'number') return value;
  const digits = value.replace(/[.,'’\s](?=\d{3}\b)|[^-\d.,]/g, '').replace(',', '.');
  return (isFigure(value) && Number(digits)) || 0;
}

/** Whether the cell holds the sum of its column from `top` to `bottom`. */
export function isSumOf(
  view: SheetView,
  row: number,
  column: number,
  { top, bottom }: Pick<List, 'top' | 'bottom'>,
): boolean {
  let sum = 0;
  for (let at = top; at <= bottom; at++) sum += roughValue(view, at, column);
  return Math.abs(sum - roughValue(view, row, column)) <= 1e-6 * Math.abs(sum);
}

/** The cells of one column of a list, with its heading. */
export function columnArea({ view, header, top, bottom }: List, { at }: ListColumn): Area {
  return view.area(header < 0 ? top : header, at, Math.max(bottom, header), at);
}

export function turned(view: SheetView): SheetView {
  return new SheetView(view.sheet, !view.across);
}
