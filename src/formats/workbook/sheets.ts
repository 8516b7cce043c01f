import { type CellObject, read, SSF, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { areaAt, type CellValue, type Sheet } from '../table/grid/sheet.ts';
import type { SheetsOfFile } from '../table/sources.ts';
import { damaged, unpackedWorkbook } from './unpack.ts';

/** A spreadsheet shows no more, and what lies beyond is the noise of its arithmetic. */
const DIGITS = 15;
const MOST_MERGED_CELLS = 1_000_000;

/** Each sheet's cells, with the values that its formulas had when it was saved. */
export function workbookSheets(bytes: Uint8Array): SheetsOfFile {
  const unpacked = unpackedWorkbook(bytes);
  let book: WorkBook;
  try {
    book = read(unpacked.bytes, {
      type: 'array',
      dense: true,
      cellNF: true,
      cellStyles: true,
      cellHTML: false,
      cellText: false,
      sheetStubs: true,
    });
  } catch {
    throw damaged();
  }
  const cells = book.SheetNames.map((name): CellObject[][] => book.Sheets[name]?.['!data'] ?? []);
  const formulas = cells.flat(2).filter((cell) => cell?.f);
  // Programs that write formulas without working them out leave 0 in each.
  const { CalcPr: calculation } = (book.Workbook ?? {}) as { CalcPr?: { fullCalcOnLoad?: string } };
  const isUnworked =
    /^(1|true)$/.test(String(calculation?.fullCalcOnLoad)) && formulas.every(({ v }) => !v);
  const sheets = book.SheetNames.map((name, at) => ({
    name,
    ...gridOf(book.Sheets[name] ?? {}, cells[at], isUnworked),
    hidden: Boolean(book.Workbook?.Sheets?.[at]?.Hidden),
    decisions: (book.Workbook?.Names ?? [])
      .filter(({ Name, Sheet }) => Name === 'solver_adj' && Sheet === at)
      .flatMap(({ Ref }) =>
        Ref.split(',').flatMap((part) => areaAt(part.replace(/^.*!/, ''), at) ?? []),
      ),
  }));
  // The library passes over a sheet that it cannot read.
  const lost = book.SheetNames.filter((name) => !book.Sheets[name]).length;
  if (sheets.length === 0 || lost > unpacked.chartCount) throw damaged();
  return sheets;
}

function gridOf(
  sheet: WorkSheet,
  cells: CellObject[][],
  isUnworked: boolean,
): Omit<Sheet, 'index' | 'name'> {
  const rows: CellValue[][] = [];
  let width = 0;
  cells.forEach((row, r) =>
    row?.forEach((cell, c) => {
      const value = cell ? valueOf(cell, isUnworked) : '';
      if (value === '') return;
      (rows[r] ??= [])[c] = value;
      width = Math.max(width, c + 1);
    }),
  );
  // A merged cell holds for each row that it spans, and a figure for each column too.
  let filled = 0;
  for (const { s: start, e: end } of sheet['!merges'] ?? []) {
    const value = rows[start.r]?.[start.c];
    const right = typeof value === 'number' ? Math.min(end.c, width - 1) : start.c;
    for (let r = start.r; value !== undefined && r <= Math.min(end.r, rows.length - 1); r++)
      for (let c = start.c; c <= right && filled++ < MOST_MERGED_CELLS; c++)
        (rows[r] ??= [])[c] = value;
  }
  return {
    rowCount: rows.length,
    width,
    row: (row) => rows[row] ?? [],
    formulaAt: (row, column) => cells[row]?.[column]?.f,
    hiddenRows: (sheet['!rows'] ?? []).flatMap((row, at) => (row?.hidden ? [at] : [])),
  };
}

const ERRORS: Record<number, string> = {
  0x07: '#DIV/0!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x2a: '#N/A',
};

function valueOf(
  { t: type, v: value, f: formula, z: format }: CellObject,
  isUnworked: boolean,
): CellValue {
  if (formula && (isUnworked || type === 'z' || (value === undefined && type !== 's')))
    return `=${formula}`;
  if (type === 'e') return ERRORS[Number(value)] ?? '#VALUE!';
  if (type === 'z' || value === undefined) return '';
  if (typeof value !== 'number')
    return typeof value === 'boolean' ? String(value).toUpperCase() : String(value);
  if (!Number.isFinite(value)) return '#NUM!';
  // A date is no amount, though it is stored as one: a spreadsheet makes "1.5" the first of May.
  return SSF.is_date(String(format ?? ''))
    ? String(SSF.format(value < 1 ? 'hh:mm' : 'd mmm yyyy', value))
    : Number(value.toPrecision(DIGITS));
}
