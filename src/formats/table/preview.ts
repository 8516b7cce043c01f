import { InputError } from '../../model/input-error.ts';
import { statedObjectives, withObjectives } from '../../model/objectives.ts';
import { type FlowModel, suppliesOf } from '../../model/sites.ts';
import { type SupplyMeaning, withSupplies } from '../../model/edit.ts';
import type { Sense } from '../../model/network.ts';
import { Warnings } from '../reading.ts';
import type { DecimalMark } from './grid/cell-numbers.ts';
import { type Area, CellError, type CellRemark, type Sheet, span } from './grid/sheet.ts';
import { applyMarks, type CellMark, dismissedAreas, withoutDismissed } from './layout/marks.ts';
import { recogniseTables } from './layout/recognise.ts';
import { strayBlocks } from './layout/strays.ts';
import type { Table } from './layout/tables.ts';
import { type CellUse, usesOf } from './layout/uses.ts';
import type { NamePair } from './model/check-sites.ts';
import { DecimalMarkError } from './model/decimal-mark.ts';
import { readTables, type TableReading } from './read.ts';
import { isWorkbook, type SheetsOfFile, textSheets } from './sources.ts';

export interface TableFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** What a user may say in place of what is recognised or proposed. */
export interface TableChoices {
  readonly marks: readonly CellMark[];
  readonly merges: readonly NamePair[];
  /** By the objective's name. */
  readonly senses: ReadonlyMap<string, Sense>;
  readonly supply?: SupplyMeaning;
  readonly decimalMark?: DecimalMark;
}

/** Enough of a sheet to judge by. */
export interface SheetPreview extends Pick<Sheet, 'name' | 'rowCount' | 'width' | 'hidden'> {
  readonly rows: readonly { readonly row: number; readonly cells: readonly string[] }[];
  readonly uses: readonly CellUse[];
  /** Cells that belong to no table, and may change the answer. */
  readonly unused: readonly Area[];
  readonly dismissed: readonly Area[];
  readonly hasAmbiguousNumbers: boolean;
}

export interface Understood extends Pick<TableReading, 'problem' | 'warnings' | 'lookalikes'> {
  /** There is more supply than demand, so it matters how the supplies are meant. */
  readonly hasSurplus: boolean;
}

export interface Preview {
  readonly sheets: readonly SheetPreview[];
  /** The problem, or why there is none. */
  readonly outcome: Understood | (CellRemark & { readonly asksDecimalMark?: boolean });
}

const SHOWN = { rows: 150, columns: 60, around: 3, characters: 200 };

export function previewTables(
  files: readonly TableFile[],
  choices: TableChoices,
  readWorkbook?: (bytes: Uint8Array) => SheetsOfFile,
): Preview {
  const decoding = new Warnings();
  const sheets: Sheet[] = [];
  for (const { name, bytes } of files) {
    try {
      const own =
        readWorkbook && isWorkbook(bytes) ? readWorkbook(bytes) : textSheets(bytes, name, decoding);
      for (const sheet of own) sheets.push({ ...sheet, index: sheets.length });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { sheets: [], outcome: { message: `${name}: ${error.message}`, line: error.line } };
    }
  }
  const dismissed = dismissedAreas(choices.marks);
  const kept = sheets.map((sheet) => withoutDismissed(sheet, dismissed));
  let tables: readonly Table[] = applyMarks(recogniseTables(kept, true), kept, choices.marks);
  let outcome: Preview['outcome'];
  try {
    const { decimalMark, merges } = choices;
    const reading = readTables(kept, tables, {
      name: files[0].name,
      decimalMark,
      merges,
      showsSenses: true,
    });
    ({ tables } = reading);
    outcome = {
      ...proposed(reading, choices),
      warnings: [...decoding.list(), ...reading.warnings],
      lookalikes: reading.lookalikes,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const area = error instanceof CellError ? error.area : undefined;
    outcome = {
      message: error.message,
      line: error.line,
      area,
      asksDecimalMark: error instanceof DecimalMarkError,
    };
  }
  const pointedAt = ('problem' in outcome ? outcome.warnings : [outcome]).flatMap(
    ({ area }) => area ?? [],
  );
  return {
    sheets: sheets.map((sheet) =>
      previewOf(sheet, kept[sheet.index], tables, dismissed, pointedAt),
    ),
    outcome,
  };
}

/** Until the user says otherwise, profit is maximised and a surplus may stay where it is. */
function proposed(
  { problem, likelyMaximised }: TableReading,
  choices: TableChoices,
): Pick<Understood, 'problem' | 'hasSurplus'> {
  const objectives = statedObjectives(problem).map((each, k) => ({
    ...each,
    sense: choices.senses.get(each.name) ?? (likelyMaximised.includes(k) ? 'max' : each.sense),
  }));
  const aimed: FlowModel = withObjectives(problem, objectives);
  const hasSurplus = suppliesOf(problem).some(
    ({ supply }) =>
      supply.some((each) => each < 0) &&
      supply.reduce((sum, each) => sum + each, 0) >
        1e-9 * supply.reduce((sum, each) => sum + Math.abs(each), 0),
  );
  const hasCeilings = suppliesOf(problem).some(({ atMost }) => atMost);
  const supply = hasSurplus ? (choices.supply ?? (hasCeilings ? undefined : 'at-most')) : undefined;
  return { problem: supply ? withSupplies(aimed, supply) : aimed, hasSurplus };
}

function previewOf(
  sheet: Sheet,
  kept: Sheet,
  tables: readonly Table[],
  dismissed: readonly Area[],
  pointedAt: readonly Area[],
): SheetPreview {
  const { index, name, rowCount, width, hidden } = sheet;
  const isHere = (area: Area): boolean => area.sheet === index;
  const uses = tables.flatMap(usesOf).filter(({ area }) => isHere(area));
  const unused = strayBlocks(kept, tables)
    .filter(({ mayMatter }) => mayMatter)
    .map(({ area }) => area);
  // Of a long sheet: its start, and the rows round the edges of its tables and round each remark.
  const edges = [...uses.map(({ area }) => area), ...unused, ...pointedAt.filter(isHere)].flatMap(
    ({ top, bottom }) => [top, bottom],
  );
  const shown = new Set([
    ...span(0, SHOWN.rows - 1),
    ...[...new Set(edges)]
      .slice(0, SHOWN.rows)
      .flatMap((row) => span(row - SHOWN.around, row + SHOWN.around)),
  ]);
  const rows = [...shown]
    .filter((row) => row >= 0 && row < rowCount)
    .sort((a, b) => a - b)
    .map((row) => ({
      row,
      cells: span(0, Math.min(width, SHOWN.columns) - 1).map((at) =>
        String(sheet.row(row)[at] ?? '')
          .trim()
          .slice(0, SHOWN.characters),
      ),
    }));
  const hasAmbiguousNumbers =
    sheet.text !== undefined &&
    rows.some(({ cells }) =>
      cells.some((cell) => /\d[.,]\d{3}(?!\d)/.test(cell) && !/[.,]\d+[.,]|^-?0/.test(cell)),
    );
  return {
    name,
    rowCount,
    width,
    hidden,
    rows,
    uses,
    unused,
    dismissed: dismissed.filter(isHere),
    hasAmbiguousNumbers,
  };
}
