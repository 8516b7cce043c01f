import { isFigure, SIGN } from '../grid/cells.ts';
import { overlap, type SheetView, span } from '../grid/sheet.ts';
import { AMOUNTS, namesKind, readHeading, type Role } from '../roles.ts';
import { kindIn, OUTCOME, words } from '../vocabulary.ts';
import { type MatrixContent, readTitles } from './matrix-titles.ts';
import type { SheetPanel } from './panels.ts';
import { captionText, type ColumnSurvey } from './survey.ts';
import {
  EARLIER_PLAN,
  isSumOf,
  type List,
  type ListColumn,
  type Matrix,
  roughValue,
  turned,
} from './tables.ts';

/** A matrix with the lists along its edges, before it is compared with the others. */
export interface Tableau {
  /** Missing where the panel is only a list that runs across the sheet. */
  readonly matrix?: Matrix;
  readonly margins: readonly List[];
  readonly holds: MatrixContent;
  /** It is yet to be filled in, or Excel's Solver fills it in. */
  readonly isBlankOrSolved?: boolean;
}

/** The rows of a panel, or its columns: those of sites from `first` to `last`, and the others. */
interface Side {
  /** The column that labels the rows, or the row that labels the columns. */
  readonly labels: number;
  readonly first: number;
  readonly last: number;
  readonly edges: readonly number[];
}

const MARGIN_ROLES: readonly Role[] = [...AMOUNTS, 'capacity', 'throughput'];
const UNEXPLAINED = {
  why: 'If it holds supplies or demands, say so in its heading.',
  serious: true,
};

/** The panel as a matrix, if it has the shape of one: labels on two sides, and figures within. */
export function tableauOf(
  panel: SheetPanel,
  surveys: readonly ColumnSurvey[],
): Tableau | undefined {
  const { view, header } = panel;
  const firstFigures = surveys.findIndex(({ isText }) => !isText);
  if (firstFigures < 0) return undefined;
  const key = surveys[Math.max(0, firstFigures - 1)];
  const filled = surveys.filter(
    ({ at, title, cells }) => at > key.at && (title !== '' || cells.length > 0),
  );
  const filledRows = span(panel.top, panel.bottom).filter((row) =>
    [key, ...filled].some(({ at }) => view.text(row, at) !== ''),
  );
  const columns = sideOf(
    turned(view),
    header,
    filled.map(({ at }) => at),
  );
  const rows = sideOf(view, key.at, filledRows);
  const inner = filled.filter(({ at }) => at >= columns.first && at <= columns.last);
  if (inner.length === 0 || inner.some(belongsToList)) return undefined;

  const beside = margin(view, rows, columns, captionText(panel));
  const beneath = margin(turned(view), columns, rows, captionText(panel));
  if (rows.last < rows.first)
    return hasAmounts(beneath)
      ? { margins: [{ ...beneath, isMargin: false }], holds: 'amounts' }
      : undefined;
  if (inner.length === 1 && !hasAmounts(beneath)) return undefined;

  const area = view.area(rows.first, columns.first, rows.last, columns.last);
  const titles = [key.title, panel.caption?.text ?? '', view.sheet.text ? '' : view.sheet.name];
  const { holds, ...field } = readTitles(titles);
  const matrix: Matrix = {
    kind: 'matrix',
    ...field,
    unit: field.unit || inner[0].unit,
    view,
    area,
    labels: { column: key.at, row: header },
    caption: titles.join(' '),
    captionArea: panel.caption?.area,
    flipped: isFlipped(panel, key, beside, beneath),
  };
  const isSolved = view.sheet.decisions?.some((each) =>
    overlap({ ...each, sheet: area.sheet }, area),
  );
  const isBlank = span(rows.first, rows.last).every((row) =>
    inner.every(({ at }) => roughValue(view, row, at) === 0),
  );
  const margins = [beside, beneath].filter((list) => list.columns.length > 1);
  return { matrix, margins, holds, isBlankOrSolved: isSolved || (isBlank && holds !== 'bound') };
}

/** The sites end at the first supply or demand after them. What follows that is no site. */
function sideOf(view: SheetView, labels: number, rows: readonly number[]): Side {
  const roles = rows.map((row) => marginRole(view.text(row, labels)));
  const start = roles.indexOf(undefined);
  if (start < 0) return { labels, first: 0, last: -1, edges: rows };
  const cut = roles.findIndex((role, at) => at > start && MARGIN_ROLES.includes(role as Role));
  const [first, last] = [rows[start], rows[roles.lastIndexOf(undefined, cut)]];
  return { labels, first, last, edges: rows.filter((row) => row < first || row > last) };
}

/** The role of a label at a matrix's edge. Undefined for a site, as "Demand 1" and "B" are. */
function marginRole(label: string): Role | undefined {
  const { role, name } = readHeading(label);
  const plain = words(name);
  if (label === '' || /^(notes?|comments?|remarks?|sign)$/.test(plain)) return 'ignored';
  if (/(^| )\p{L}$|\d$/u.test(plain)) return undefined;
  if (role && /\b(truck|lorry|vehicle|route|lane|arc)\b/.test(plain)) return 'ignored';
  if (role && MARGIN_ROLES.includes(role)) return role;
  if (role === 'min') return OUTCOME.test(plain) ? 'ignored' : role;
  return OUTCOME.test(plain) && plain.split(' ').length < 4 ? 'ignored' : undefined;
}

/** A column of words, or one headed Latitude, is no column of a matrix. */
function belongsToList({ role, name, isText }: ColumnSurvey): boolean {
  return (
    isText ||
    (name.length > 1 && role !== null && !['ignored', 'from', 'to', ...AMOUNTS].includes(role))
  );
}

/** The list that the columns at the edges make, with the rows' labels as its names. */
function margin(view: SheetView, rows: Side, columns: Side, caption: string): List {
  const header = columns.labels;
  const sites = span(rows.first, rows.last);
  const edges = columns.edges.map((at): ListColumn => {
    const title = view.text(header, at);
    const column = { ...readHeading(title.replace(/:$/, '')), title, at };
    const role = marginRole(title) ?? 'ignored';
    const cells = sites.map((row) => view.text(row, at));
    if (cells.every((cell) => SIGN.test(cell))) return { ...column, role: 'sign' };
    if (role !== 'ignored' || !cells.some(isFigure)) return { ...column, role };
    const extent = { top: columns.first, bottom: columns.last };
    const isSum = sites.every(
      (row) => /SUM/i.test(view.formula(row, at) ?? '') || isSumOf(turned(view), at, row, extent),
    );
    return { ...column, ...(isSum ? EARLIER_PLAN : { role, leftOut: UNEXPLAINED }) };
  });
  const names: ListColumn = {
    at: rows.labels,
    role: 'from',
    name: '',
    unit: '',
    title: view.text(header, rows.labels),
  };
  return {
    kind: 'list',
    view,
    header,
    top: rows.first,
    bottom: rows.last,
    caption,
    columns: [names, ...edges],
    isMargin: true,
  };
}

export function hasAmounts({ columns }: List): boolean {
  return columns.some(({ role }) => MARGIN_ROLES.includes(role));
}

export function hasDemand({ columns }: List): boolean {
  return columns.some(({ role }) => role === 'demand' || role === 'uptake');
}

function isFlipped(
  { view, header, right }: SheetPanel,
  key: ColumnSurvey,
  beside: List,
  beneath: List,
): boolean | undefined {
  if (hasDemand(beside) !== hasDemand(beneath)) return hasDemand(beside);
  const corner = words(key.title);
  const above = span(key.at + 1, right).map((at) => words(view.text(header - 1, at)));
  if (corner === 'from' || above.includes('to')) return false;
  if (corner === 'to' || above.includes('from')) return true;
  return namesKind(key) && kindIn(key.name) === 'customer' ? true : undefined;
}
