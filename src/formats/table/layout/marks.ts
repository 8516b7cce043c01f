import {
  type Area,
  covers,
  holds,
  isSingle,
  overlap,
  type Sheet,
  SheetView,
} from '../grid/sheet.ts';
import {
  AMOUNTS,
  FIGURES,
  isObjective,
  readHeading,
  REPEATABLE,
  type Role,
  ROLE_LABELS,
  ROUTE_FIGURES,
} from '../roles.ts';
import { markedLists, type RoleMark } from './marked-lists.ts';
import { markedMatrix, withoutLabels } from './marked-matrix.ts';
import {
  columnArea,
  endFor,
  isRouteList,
  type List,
  type ListColumn,
  type Matrix,
  type Table,
} from './tables.ts';
import { usesOf } from './uses.ts';

/**
 * What the user says that some cells are. `dismissed` cells count as empty, and `swap` exchanges a
 * matrix's sources and destinations.
 */
export interface CellMark {
  readonly area: Area;
  readonly role: Role | 'dismissed' | 'swap';
  /** For `swap`: whether the rows are to be the destinations. */
  readonly flipped?: boolean;
}

/** The sheet without the cells that the user has left out, and not marked anew since. */
export function withoutDismissed(sheet: Sheet, dismissed: readonly Area[]): Sheet {
  const own = dismissed.filter((area) => area.sheet === sheet.index);
  if (own.length === 0) return sheet;
  return {
    ...sheet,
    row(row) {
      const here = own.filter(({ top, bottom }) => row >= top && row <= bottom);
      const cells = sheet.row(row);
      return here.length === 0
        ? cells
        : cells.map((value, at) => (here.some((area) => covers(area, row, at)) ? '' : value));
    },
  };
}

export function dismissedAreas(marks: readonly CellMark[]): Area[] {
  return marks
    .filter(
      ({ role, area }, at) =>
        role === 'dismissed' &&
        !marks
          .slice(at + 1)
          .some(
            (later) =>
              later.role !== 'dismissed' && later.role !== 'swap' && overlap(later.area, area),
          ),
    )
    .map(({ area }) => area);
}

/** The tables as the marks, one after another, change them and add to them. */
export function applyMarks(
  recognised: readonly Table[],
  sheets: readonly Sheet[],
  marks: readonly CellMark[],
): Table[] {
  let tables = [...recognised];
  let loose: RoleMark[] = [];
  for (const { area: given, role } of marks) {
    if (role === 'swap') continue;
    // One cell stands for all that was marked with it.
    const { area } = loose.find(
      (earlier) =>
        isSingle(given) &&
        role !== 'dismissed' &&
        overlap({ ...earlier.area, top: earlier.area.top - 1 }, given),
    ) ?? { area: given };
    loose = loose.filter(
      (earlier) =>
        !overlap(earlier.area, area) || (role === 'dismissed' && !holds(area, earlier.area)),
    );
    if (role === 'dismissed') continue;
    const changed = tables.map((table) => withRole(table, area, role));
    if (changed.some(Boolean)) tables = tables.map((table, at) => changed[at] ?? table);
    else if (role !== 'ignored') {
      tables = tables.flatMap((table) => without(table, area));
      loose.push(withoutLabels({ area, role }, new SheetView(sheets[area.sheet])));
    }
  }
  const isMatrix = ({ area, role }: RoleMark): boolean =>
    area.right > area.left &&
    (ROUTE_FIGURES.includes(role) || (area.bottom > area.top && AMOUNTS.includes(role)));
  tables.push(
    ...loose
      .filter(isMatrix)
      .map((mark) => markedMatrix(mark, new SheetView(sheets[mark.area.sheet]), loose)),
  );
  tables.push(
    ...markedLists(
      loose.filter((mark) => !isMatrix(mark)),
      sheets,
      tables,
    ),
  );
  return tables.map((table) => {
    const swap =
      table.kind === 'matrix' &&
      marks.findLast(({ role, area }) => role === 'swap' && overlap(area, table.area));
    return swap ? { ...table, flipped: swap.flipped } : table;
  });
}

/** The table with a new role for the matrix or the column that the area stands for, if it does. */
function withRole(table: Table, area: Area, role: Role): Table | undefined {
  const named = (
    field: Matrix | ListColumn,
  ): Pick<Matrix, 'role' | 'name' | 'stated' | 'leftOut'> => ({
    role,
    name:
      (field.role === 'ignored' && 'area' in field ? readHeading(field.title).name : field.name) ||
      (isObjective(role) ? 'Cost' : ROLE_LABELS[role]),
    stated: true,
    leftOut: undefined,
  });
  if (table.kind === 'matrix') {
    const isWhole =
      holds(area, table.area) &&
      area.bottom === table.area.bottom &&
      area.right === table.area.right;
    const fits =
      overlap(area, table.area) &&
      (isSingle(area) || isWhole) &&
      [...ROUTE_FIGURES, ...AMOUNTS, 'ignored'].includes(role);
    return fits ? { ...table, ...named(table), question: undefined } : undefined;
  }
  const column = table.columns.find((each) => {
    const whole = columnArea(table, each);
    const body = table.view.area(table.top, each.at, table.bottom, each.at);
    const isNarrow = table.view.across ? area.top === area.bottom : area.left === area.right;
    const isAll = holds(area, body);
    return (
      each.at >= 0 &&
      isNarrow &&
      overlap(area, whole) &&
      (isSingle(area) || isAll) &&
      !(table.isMargin && each.role === 'from')
    );
  });
  if (!column) return undefined;
  const isFlat = isRouteList(table) && !hasSiteRows(table) && endFor(role) !== undefined;
  const end = isFlat ? endFor(role) : undefined;
  // A role that only one column can have is taken from the column that had it.
  const freed = (each: ListColumn): ListColumn =>
    each.role === role && each.end === end && !REPEATABLE.includes(role)
      ? { ...each, role: 'ignored' }
      : each;
  return {
    ...table,
    columns: table.columns.map((each) =>
      each === column ? { ...each, ...named(each), end } : freed(each),
    ),
  };
}

function hasSiteRows({ view, top, bottom, columns }: List): boolean {
  const to = columns.find(({ role }) => role === 'to')?.at ?? -1;
  return [top, bottom].some((row) => view.text(row, to) === '');
}

/** What is left of a table once some of its cells mean something else. */
function without(table: Table, area: Area): Table[] {
  if (table.kind === 'matrix')
    return usesOf(table).some((use) => !use.heading && overlap(use.area, area)) ? [] : [table];
  const columns = table.columns.filter((column) => !overlap(columnArea(table, column), area));
  const isUseful =
    columns.some(({ role }) => role === 'from') &&
    columns.some(({ role }) => FIGURES.includes(role) || role === 'to');
  return columns.length === table.columns.length
    ? [table]
    : isUseful
      ? [{ ...table, columns }]
      : [];
}
