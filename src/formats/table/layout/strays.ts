import { isFigure } from '../grid/cells.ts';
import { type Area, covers, holds, type Sheet } from '../grid/sheet.ts';
import { SUMMARY, words } from '../vocabulary.ts';
import { columnFor, type List, type Table } from './tables.ts';
import { usesOf } from './uses.ts';

/** Cells that touch each other, and belong to no table. */
export interface StrayBlock {
  area: Area;
  /** Its first cell. */
  readonly text: string;
  /** It has figures that are not results, or it is a table of words. */
  mayMatter: boolean;
  count: number;
}

/** Any further cells count to the last block. */
const MOST_BLOCKS = 500;
const LABEL_REACH = 4;
const ABOUT_THE_SHEET = /\b(date|week|month|year|version|page|updated|stand|datum)\b/;

/** What the sheet holds outside its tables. */
export function strayBlocks(sheet: Sheet, tables: readonly Table[]): StrayBlock[] {
  const own = tables.filter(({ view }) => view.sheet.index === sheet.index);
  const corners = cornersOf(own);
  const blocks: StrayBlock[] = [];
  /** By column, the lowest stray cell so far. */
  const lowest = new Map<number, { row: number; block: StrayBlock }>();
  for (const [row, column] of cellsOutside(sheet, own)) {
    const value = sheet.row(row)[column] ?? '';
    const area = { sheet: sheet.index, top: row, left: column, bottom: row, right: column };
    const [above, beside] = [
      [row - 1, column],
      [row, column - 1],
    ].map(([at, each]) => (lowest.get(each)?.row === at ? lowest.get(each)?.block : undefined));
    let block = above ?? beside ?? blocks.at(MOST_BLOCKS);
    if (!block)
      blocks.push((block = { area, text: String(value).trim(), mayMatter: false, count: 0 }));
    if (beside && beside !== block) {
      absorb(block, beside);
      blocks.splice(blocks.indexOf(beside), 1);
      for (const cell of lowest.values()) if (cell.block === beside) cell.block = block;
    }
    const mayMatter =
      block.mayMatter ||
      (isFigure(value) &&
        !isResult(sheet, row, column) &&
        !corners.some((corner) => holds(corner, area)));
    absorb(block, { area, mayMatter, count: 1 });
    lowest.set(column, { row, block });
  }
  return blocks
    .filter(({ area }) => !corners.some((corner) => holds(corner, area)))
    .map((block) => ({ ...block, mayMatter: block.mayMatter || isTableOfWords(block) }));
}

function* cellsOutside(sheet: Sheet, tables: readonly Table[]): Generator<[number, number]> {
  const areas = tables.flatMap(usesOf).map(({ area }) => area);
  for (let row = 0; row < sheet.rowCount; row++) {
    const here = areas.filter(({ top, bottom }) => row >= top && row <= bottom);
    const columns = new Set(
      here.filter(({ left, right }) => left === right).map(({ left }) => left),
    );
    // A long list that fills the sheet's width need not be looked at row by row.
    if (columns.size === sheet.width && columns.size > 0) {
      row = Math.min(...here.map(({ bottom }) => bottom));
      continue;
    }
    const filled = sheet.row(row).flatMap((value = '', at) => (String(value).trim() ? [at] : []));
    for (const at of filled) if (!here.some((area) => covers(area, row, at))) yield [row, at];
  }
}

function absorb(block: StrayBlock, other: Omit<StrayBlock, 'text'>): void {
  const [a, b] = [block.area, other.area];
  const [top, left] = [Math.min(a.top, b.top), Math.min(a.left, b.left)];
  block.area = {
    ...a,
    top,
    left,
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
  };
  block.mayMatter ||= other.mayMatter;
  block.count += other.count;
}

/** A formula, or a figure whose label says that it is a total or a date. */
function isResult(sheet: Sheet, row: number, column: number): boolean {
  if (/SUM/i.test(sheet.formulaAt?.(row, column) ?? '')) return true;
  const before = sheet.row(row).slice(Math.max(0, column - LABEL_REACH), column);
  const label = before.findLast((each) => each && !isFigure(each)) ?? sheet.row(row - 1)[column];
  const plain = words(String(label ?? ''));
  return (
    (SUMMARY.test(plain) || ABOUT_THE_SHEET.test(plain)) &&
    !/\b(max|limit|budget|cap|capacity|per)\b/.test(plain)
  );
}

function isTableOfWords({ area, count }: StrayBlock): boolean {
  return area.right > area.left && area.bottom > area.top + 1 && count > 5;
}

/** Where a matrix's supply column meets its demand row, and the grand total stands. */
function cornersOf(tables: readonly Table[]): Area[] {
  const margins = tables.filter(
    (table): table is List => table.kind === 'list' && table.isMargin === true,
  );
  const edges = ({ columns }: List): number[] =>
    columns.filter(({ role }) => role !== 'from').map(({ at }) => at);
  const keyAt = (list: List): number | undefined => columnFor(list, 'from')?.at;
  return margins
    .filter(({ view }) => !view.across)
    .flatMap((beside) =>
      margins
        .filter(
          (each) =>
            each.view.across && each.header === keyAt(beside) && keyAt(each) === beside.header,
        )
        .map((beneath) => {
          const [rows, columns] = [edges(beneath), edges(beside)];
          return beside.view.area(
            Math.min(...rows),
            Math.min(...columns),
            Math.max(...rows),
            Math.max(...columns),
          );
        }),
    );
}
