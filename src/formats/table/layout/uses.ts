import { isFigure } from '../grid/cells.ts';
import { type Area, covers, holds, overlap, type Sheet } from '../grid/sheet.ts';
import type { Role } from '../roles.ts';
import { SUMMARY, words } from '../vocabulary.ts';
import { columnFor, type Field, isRouteList, type Table } from './tables.ts';

/** How some cells are used. `heading` is true for those that say what others are. */
export interface CellUse {
  readonly area: Area;
  readonly role: Role;
  readonly heading?: boolean;
  readonly isTitle?: boolean;
  /** They name sites in a list of sites, and not the starts of routes. */
  readonly ofSites?: boolean;
  /** They are left out, and that may change the answer. */
  readonly doubtful?: boolean;
  /** They are the figures of a matrix, or its heading. */
  readonly matrix?: Area;
  readonly flipped?: boolean;
}

/** Cells that touch each other, and belong to no table. */
export interface StrayBlock {
  area: Area;
  /** Its first cell. */
  readonly text: string;
  /** It has figures that are not results, or it is a table of words. */
  mayMatter: boolean;
  count: number;
}

const MOST_BLOCKS = 500;
const ABOUT_THE_SHEET = /\b(date|week|month|year|version|page|updated|stand|datum)\b/;

export function usesOf(table: Table): CellUse[] {
  const { view } = table;
  const doubtful = ({ leftOut }: Field): boolean => leftOut?.serious === true;
  if (table.kind === 'list') {
    const { header, top, bottom } = table;
    const ofSites = !isRouteList(table);
    const isKeyedByMatrix = (role: Role): boolean => role === 'from' && table.isMargin === true;
    return table.columns
      .filter(({ at, role }) => at >= 0 && !isKeyedByMatrix(role))
      .flatMap((column) => {
        const use = { role: column.role, ofSites, doubtful: doubtful(column) };
        const [first, last] = table.isMargin || view.across ? [header, header] : [header, top - 1];
        return [
          ...(bottom >= top
            ? [{ ...use, area: view.area(top, column.at, bottom, column.at) }]
            : []),
          ...(header >= 0
            ? [{ ...use, area: view.area(first, column.at, last, column.at), heading: true }]
            : []),
        ];
      });
  }
  const { area, labels, role, flipped, captionArea } = table;
  const [rows, columns]: Role[] =
    role === 'ignored' ? [role, role] : flipped ? ['to', 'from'] : ['from', 'to'];
  return [
    {
      area,
      role,
      matrix: area,
      flipped,
      doubtful: doubtful(table) || table.question !== undefined,
    },
    ...(labels.column >= 0
      ? [{ area: { ...area, left: labels.column, right: labels.column }, role: rows }]
      : []),
    ...(labels.row >= 0
      ? [{ area: { ...area, top: labels.row, bottom: labels.row }, role: columns }]
      : []),
    ...(labels.row >= 0 && labels.column >= 0
      ? [{ area: view.area(labels.row, labels.column), role, heading: true, matrix: area }]
      : []),
    ...(captionArea ? [{ area: captionArea, role, heading: true, isTitle: true }] : []),
  ];
}

/** What the sheet holds outside its tables. */
export function strayBlocks(sheet: Sheet, tables: readonly Table[]): StrayBlock[] {
  const own = tables.filter(({ view }) => view.sheet.index === sheet.index);
  const areas = own.flatMap(usesOf).map(({ area }) => area);
  const corners = cornersOf(own);
  const blocks: StrayBlock[] = [];
  for (let row = 0; row < sheet.rowCount; row++) {
    const here = areas.filter(({ top, bottom }) => row >= top && row <= bottom);
    const width = here.reduce((sum, { left, right }) => sum + right - left + 1, 0);
    if (width === sheet.width && here.every(({ left, right }) => left === right)) {
      row = Math.min(...here.map(({ bottom }) => bottom));
      continue;
    }
    const cells = sheet.row(row);
    cells.forEach((value = '', column) => {
      const text = String(value).trim();
      if (text === '' || here.some((area) => covers(area, row, column))) return;
      const near = {
        sheet: sheet.index,
        top: row - 1,
        left: column - 1,
        bottom: row,
        right: column + 1,
      };
      const area = { ...near, top: row, left: column, right: column };
      let block =
        blocks.length < MOST_BLOCKS
          ? blocks.findLast((each) => overlap(each.area, near))
          : blocks.at(-1);
      if (!block) blocks.push((block = { area, text, mayMatter: false, count: 0 }));
      block.area = {
        ...block.area,
        left: Math.min(block.area.left, column),
        bottom: row,
        right: Math.max(block.area.right, column),
      };
      block.count++;
      if (block.mayMatter) return;
      const label = words(
        String(
          cells
            .slice(Math.max(0, column - 4), column)
            .findLast((each) => each && !isFigure(each)) ??
            sheet.row(row - 1)[column] ??
            '',
        ),
      );
      const isResult =
        sheet.formulaAt?.(row, column) !== undefined ||
        SUMMARY.test(label) ||
        ABOUT_THE_SHEET.test(label) ||
        corners.some((corner) => covers(corner, row, column));
      const isTable =
        block.area.right > block.area.left && block.area.bottom > block.area.top && block.count > 3;
      block.mayMatter = isFigure(value) ? !isResult : isTable;
    });
  }
  return blocks.filter(({ area }) => !corners.some((corner) => holds(corner, area)));
}

/** Where a matrix's supply column meets its demand row, and the grand total stands. */
function cornersOf(tables: readonly Table[]): Area[] {
  const margins = tables.flatMap((table) =>
    table.kind === 'list' && table.isMargin ? [table] : [],
  );
  const edges = (list: (typeof margins)[number]): number[] =>
    list.columns.filter(({ role }) => role !== 'from').map(({ at }) => at);
  return margins
    .filter(({ view }) => !view.across)
    .flatMap((beside) =>
      margins
        .filter(
          (each) =>
            each.view.across &&
            each.header === columnFor(beside, 'from')?.at &&
            columnFor(each, 'from')?.at === beside.header,
        )
        .map((beneath) =>
          beside.view.area(
            Math.min(...edges(beneath)),
            Math.min(...edges(beside)),
            Math.max(...edges(beneath)),
            Math.max(...edges(beside)),
          ),
        ),
    );
}
