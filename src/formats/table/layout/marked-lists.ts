import { isFigure, isWord } from '../grid/cells.ts';
import { type Area, overlap, type Sheet, SheetView, span } from '../grid/sheet.ts';
import {
  isObjective,
  readHeading,
  type Role,
  ROLE_LABELS,
  ROUTE_FIGURES,
  SITE_FIGURES,
} from '../roles.ts';
import { isCounting } from './panels.ts';
import {
  COUNTED_NAMES,
  endFor,
  type List,
  type ListColumn,
  type Matrix,
  type Table,
} from './tables.ts';

export interface RoleMark {
  readonly area: Area;
  readonly role: Role;
}

/** A marked column or row, in the terms of a view in which it runs down. */
interface Strip extends RoleMark {
  readonly view: SheetView;
}

const LIST_WIDTH = 12;

/** Lists of the marked columns and rows that are part of no table. Those that end level are one. */
export function markedLists(
  marks: readonly RoleMark[],
  sheets: readonly Sheet[],
  tables: readonly Table[],
): List[] {
  const groups = new Map<string, Strip[]>();
  for (const { area, role } of marks) {
    const across = area.top === area.bottom && area.right > area.left;
    const view = new SheetView(sheets[area.sheet], across);
    const own = view.area(area.top, area.left, area.bottom, area.right);
    const key = `${area.sheet} ${across} ${own.bottom}`;
    groups.set(key, [
      ...(groups.get(key) ?? []),
      { area: { ...own, right: own.left }, role, view },
    ]);
  }
  const matrices = tables.filter((table) => table.kind === 'matrix');
  return [...groups.values()].flatMap((strips) => {
    const has = (roles: readonly Role[]): boolean =>
      strips.some(({ role }) => roles.includes(role));
    if (has(['to']) ? has(['from', ...ROUTE_FIGURES]) : has(['min', 'max']) && !has(SITE_FIGURES))
      return [routesOf(strips, marks)];
    return strips
      .filter(({ role }) => role !== 'from' && role !== 'to')
      .map((strip) => sitesOf(strip, marks, matrices));
  });
}

/** Ends that are not marked are the nearest columns of names on the left. */
function routesOf(strips: readonly Strip[], marks: readonly RoleMark[]): List {
  const [{ view, area }] = strips;
  const top = Math.max(...strips.map((strip) => strip.area.top));
  const columns = strips.map(({ area, role }): ListColumn => ({
    ...columnAt(view, top, area.left, role),
    end: endFor(role),
  }));
  let left = Math.min(...columns.map(({ at }) => at));
  for (const role of ['to', 'from'] as const) {
    if (columns.some((column) => column.role === role)) continue;
    left = labelsBeside(
      view,
      { ...area, top, left },
      marks.filter((mark) => mark.role !== 'from' || role === 'from'),
      LIST_WIDTH,
    );
    if (left >= 0) columns.push(columnAt(view, top, left, role));
  }
  return listOf(
    view,
    { ...area, top },
    columns.sort((a, b) => a.at - b.at),
  );
}

/** Figures in line with a matrix belong to its rows. Others go by the names on their left. */
function sitesOf(
  { view, area, role }: Strip,
  marks: readonly RoleMark[],
  matrices: readonly Matrix[],
): List {
  const extent = ({ area }: Matrix): Area =>
    view.area(area.top, area.left, area.bottom, area.right);
  const own = labelsBeside(view, area, marks, LIST_WIDTH);
  const aligned = matrices.find(
    (each) =>
      each.area.sheet === area.sheet &&
      extent(each).top === area.top &&
      extent(each).bottom === area.bottom &&
      (own < 0 || own <= extent(each).left),
  );
  const at = aligned ? aligned.labels[view.across ? 'row' : 'column'] : own;
  const isOfColumns = aligned ? view.across : role === 'demand' || role === 'uptake';
  const key =
    at < 0
      ? { ...columnAt(view, 0, -1, 'from'), name: COUNTED_NAMES[isOfColumns ? 'columns' : 'rows'] }
      : columnAt(view, area.top, at, 'from');
  const list = listOf(view, area, [key, columnAt(view, area.top, area.left, role)]);
  return aligned ? { ...list, isMargin: true } : list;
}

function columnAt(view: SheetView, top: number, at: number, role: Role): ListColumn {
  const above = view.text(top - 1, at);
  const title = isFigure(above) ? '' : above;
  const { name, unit } = readHeading(title);
  return {
    at,
    role,
    title,
    name: name || (isObjective(role) ? 'Cost' : ROLE_LABELS[role]),
    unit,
    stated: true,
  };
}

function listOf(view: SheetView, { top, bottom }: Area, columns: readonly ListColumn[]): List {
  const hasHeader = top > 0 && columns.every(({ at }) => !isFigure(view.value(top - 1, at)));
  return {
    kind: 'list',
    view,
    header: hasHeader ? top - 1 : -1,
    top,
    bottom,
    columns,
    caption: '',
  };
}

/** The nearest column on the left that names these rows, or −1. `area` is in the view's terms. */
export function labelsBeside(
  view: SheetView,
  area: Area,
  marks: readonly RoleMark[],
  reach = 3,
): number {
  const rows = span(area.top, area.bottom);
  const marked = (at: number): Role | undefined =>
    marks.find((mark) => overlap(mark.area, view.area(area.top, at, area.bottom, at)))?.role;
  const near = span(Math.max(0, area.left - reach), area.left - 1).reverse();
  const cells = (at: number): string[] => rows.map((row) => view.text(row, at));
  return (
    near.find((at) => marked(at) === 'from' || marked(at) === 'to') ??
    near.find(
      (at) => !marked(at) && cells(at).every((cell) => isWord(cell) || /^\p{L}$/u.test(cell)),
    ) ??
    near.find((at) => !marked(at) && isCounting(cells(at))) ??
    -1
  );
}
