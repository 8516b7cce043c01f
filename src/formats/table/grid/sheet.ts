import { type Diagnostic, InputError } from '../../../model/input-error.ts';

/** A workbook knows which cells are numbers. In a text, every cell is a string. */
export type CellValue = string | number;

/** A rectangle of cells, with its edges. Sheets, rows and columns count from 0. */
export interface Area {
  readonly sheet: number;
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** A sheet of a workbook, or a delimited text. */
export interface Sheet {
  /** Among all the sheets that are read together. */
  readonly index: number;
  readonly name: string;
  readonly rowCount: number;
  readonly width: number;
  /** May have holes, and is empty outside the sheet. */
  readonly row: (row: number) => readonly (CellValue | undefined)[];
  /** Of a text: what parts its cells, and the line on which a row starts. */
  readonly text?: { readonly delimiter: string; readonly lineOf: (row: number) => number };
  readonly hidden?: boolean;
  readonly hiddenRows?: readonly number[];
  readonly formulaAt?: (row: number, column: number) => string | undefined;
  /** The cells that Excel's Solver was told to change. */
  readonly decisions?: readonly Area[];
}

/** A sheet as it stands or, if `across`, with its rows and columns exchanged. */
export class SheetView {
  constructor(
    readonly sheet: Sheet,
    readonly across = false,
  ) {}

  value(row: number, column: number): CellValue {
    return (this.across ? this.sheet.row(column)[row] : this.sheet.row(row)[column]) ?? '';
  }

  text(row: number, column: number): string {
    return String(this.value(row, column)).trim();
  }

  formula(row: number, column: number): string | undefined {
    return this.across ? this.sheet.formulaAt?.(column, row) : this.sheet.formulaAt?.(row, column);
  }

  /** Where these cells are on the sheet itself. */
  area(top: number, left: number, bottom = top, right = left): Area {
    const sheet = this.sheet.index;
    return this.across
      ? { sheet, top: left, left: top, bottom: right, right: bottom }
      : { sheet, top, left, bottom, right };
  }
}

/** The whole numbers from `first` to `last`. */
export function span(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, at) => first + at);
}

export function covers(area: Area, row: number, column: number): boolean {
  return row >= area.top && row <= area.bottom && column >= area.left && column <= area.right;
}

export function holds(outer: Area, { top, left, bottom, right }: Area): boolean {
  return covers(outer, top, left) && covers(outer, bottom, right);
}

export function isSingle({ top, left, bottom, right }: Area): boolean {
  return top === bottom && left === right;
}

export function overlap(a: Area, b: Area): boolean {
  const apart = a.bottom < b.top || b.bottom < a.top || a.right < b.left || b.right < a.left;
  return a.sheet === b.sheet && !apart;
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** As a spreadsheet writes it: "B2:E4". */
export function addressOf({ top, left, bottom, right }: Area): string {
  const [first, last] = [columnLetters(left) + (top + 1), columnLetters(right) + (bottom + 1)];
  return first === last ? first : `${first}:${last}`;
}

export function areaAt(address: string, sheet: number): Area | undefined {
  const corners = address.replace(/[$\s]/g, '').toUpperCase().split(':');
  const parts = corners.flatMap((corner) => [/^([A-Z]{1,3})([1-9]\d{0,6})$/.exec(corner) ?? []]);
  if (parts.length > 2 || parts.some((part) => part.length === 0)) return undefined;
  const rows = parts.map((part) => Number(part[2]) - 1);
  const columns = parts.map(
    (part) => [...part[1]].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1,
  );
  const [top, left] = [Math.min(...rows), Math.min(...columns)];
  return { sheet, top, left, bottom: Math.max(...rows), right: Math.max(...columns) };
}

/** Something said about a table, with the cells that it is about. */
export interface CellRemark extends Diagnostic {
  readonly area?: Area;
}

/** A text's cells are found by their line, and a workbook's by their sheet and address. */
export function remarkOn(sheet: Sheet, area: Area, message: string, serious = false): CellRemark {
  const place = sheet.text
    ? { message, line: sheet.text.lineOf(Math.max(area.top, 0)) }
    : { message: `${sheet.name}!${addressOf(area)}: ${message}` };
  return { ...place, area, ...(serious && { serious }) };
}

export class CellError extends InputError {
  constructor(
    readonly sheet: Sheet,
    readonly area: Area,
    cause: string,
  ) {
    const { message, line } = remarkOn(sheet, area, cause);
    super(message, line);
  }
}
