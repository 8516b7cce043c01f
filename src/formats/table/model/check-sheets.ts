import { excerpt } from '../../reading.ts';
import { addressOf, CellError, type Sheet, SheetView } from '../grid/sheet.ts';
import { SOLVER_REPORT } from '../layout/recognise.ts';
import { type StrayBlock, strayBlocks } from '../layout/strays.ts';
import type { Table } from '../layout/tables.ts';
import { usesOf } from '../layout/uses.ts';
import type { Remarks } from './remarks.ts';

const MOST_NAMED = 5;
const HOW_TO_SAY =
  'Mark them in the workbench, or give them headings such as From, To, Cost, Supply and Demand.';

/** Says what stands outside the tables, and returns the blocks that may change the answer. */
export function checkSheets(
  sheets: readonly Sheet[],
  tables: readonly Table[],
  remarks: Remarks,
): StrayBlock[] {
  return sheets.flatMap((sheet) => {
    const view = new SheetView(sheet);
    const blocks = strayBlocks(sheet, tables);
    const areas = tables
      .flatMap(usesOf)
      .map(({ area }) => area)
      .filter((area) => area.sheet === sheet.index);
    const doubtful = blocks.filter(({ mayMatter }) => mayMatter);
    const hiddenRow = sheet.hiddenRows?.find((row) =>
      areas.some(({ top, bottom }) => row >= top && row <= bottom),
    );
    if (hiddenRow !== undefined)
      remarks.about(
        `hidden rows ${sheet.index}`,
        view,
        view.area(hiddenRow, 0),
        'Rows that are hidden or filtered out were read like the others.',
        true,
      );
    if (
      blocks.length > 0 &&
      areas.length === 0 &&
      (sheet.hidden || SOLVER_REPORT.test(sheet.name))
    ) {
      const serious = sheet.hidden && doubtful.length > 0;
      remarks.about(
        `sheet ${sheet.index}`,
        view,
        blocks[0].area,
        sheet.hidden
          ? 'This sheet is hidden, and was not read.'
          : 'This report of an earlier plan was not read.',
        serious,
      );
      return serious ? doubtful : [];
    }
    doubtful.forEach(({ area, text }, at) => {
      const place = sheet.text ? ` ${addressOf(area)}` : '';
      remarks.about(
        `unused ${sheet.index} ${Math.min(at, MOST_NAMED)}`,
        view,
        area,
        `The cells${place} that start with ${excerpt(text)} were not used, and may change the answer.`,
        true,
      );
    });
    const notes = blocks.filter(({ mayMatter }) => !mayMatter);
    if (notes.length > 0) {
      const listed = notes
        .slice(0, MOST_NAMED)
        .map(({ area }) => addressOf(area))
        .join(', ');
      const more = notes.length > MOST_NAMED ? ` and ${notes.length - MOST_NAMED} more` : '';
      remarks.about(
        `notes ${sheet.index}`,
        view,
        notes[0].area,
        `Titles, notes and results outside the tables were left out: ${listed}${more}.`,
      );
    }
    return doubtful;
  });
}

/** The refusal where something that every plan needs was not found. */
export function missing(
  what: string,
  sheets: readonly Sheet[],
  tables: readonly Table[],
  strays: readonly StrayBlock[],
): CellError {
  const uses = tables.flatMap(usesOf);
  const suspect = strays.at(0)?.area ?? uses.find(({ doubtful }) => doubtful)?.area;
  const area = suspect ?? uses.at(0)?.area ?? new SheetView(sheets[0]).area(0, 0);
  const sheet = sheets[area.sheet];
  if (!suspect)
    return new CellError(
      sheet,
      { ...area, top: Math.min(...uses.map((use) => use.area.top), area.top) },
      what,
    );
  const advice = sheet.hidden
    ? 'This sheet is hidden, and was not read: unhide it, or mark its cells in the workbench.'
    : `Nothing says what the cells ${addressOf(area)} are. ${HOW_TO_SAY}`;
  return new CellError(sheet, area, `${what} ${advice}`);
}
