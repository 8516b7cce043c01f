import writeXlsxFile, { type Cell as StyledCell } from 'write-excel-file/universal';
import { clamp } from '../../linalg/clamp.ts';
import { InputError } from '../../model/input-error.ts';
import { tidy } from '../../model/tidy.ts';
import type { Cell } from '../csv-text.ts';

/** A table with its headings, under a title if it has one. */
export interface WorkbookSection {
  readonly title?: string;
  readonly header?: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  /** A last row, in bold. */
  readonly total?: readonly Cell[];
}

export interface OutputSheet {
  readonly name: string;
  readonly sections: readonly WorkbookSection[];
}

/** Excel's own limits. */
const MOST = { rows: 1_048_576, columns: 16_384, characters: 32_767 };
const WIDTH = { least: 10, most: 48 };
const HEADING = {
  fontWeight: 'bold',
  backgroundColor: '#e8f2f9',
  bottomBorderStyle: 'thin',
} as const;

/** Every string becomes a text cell, so that no name can be run as a formula. */
export function writeWorkbook(sheets: readonly OutputSheet[]): Promise<Blob> {
  return writeXlsxFile(
    sheets.map(({ name, sections }) => {
      const data = sections.flatMap((section, at) => [...(at > 0 ? [[]] : []), ...rowsOf(section)]);
      if (data.length > MOST.rows || data.some((row) => row.length > MOST.columns))
        throw new InputError(`The sheet ${name} would be larger than a workbook allows. Use CSV.`);
      const isOneTable = sections.length === 1 && !sections[0].title && sections[0].header;
      return {
        sheet: name,
        data,
        columns: widthsOf(sections),
        ...(isOneTable && { stickyRowsCount: 1 }),
      };
    }),
  ).toBlob();
}

function rowsOf({ title, header, rows, total }: WorkbookSection): StyledCell[][] {
  const isNumeric = (column: number): boolean =>
    rows.some((row) => typeof row[column] === 'number');
  return [
    ...(title === undefined ? [] : [[cellOf(title, { fontWeight: 'bold', fontSize: 13 })]]),
    ...(header
      ? [
          header.map((text, at) =>
            cellOf(text, { ...HEADING, align: isNumeric(at) ? 'right' : 'left' }),
          ),
        ]
      : []),
    ...rows.map((row) => row.map((cell) => cellOf(cell))),
    ...(total
      ? [total.map((cell) => cellOf(cell ?? '', { fontWeight: 'bold', topBorderStyle: 'thin' }))]
      : []),
  ];
}

function cellOf(value: Cell, style: object = {}): StyledCell {
  if (value === null) return null;
  if (typeof value === 'string')
    return { ...style, type: String, value: value.slice(0, MOST.characters) };
  if (!Number.isFinite(value)) return null;
  const shown = tidy(value);
  const size = Math.abs(shown);
  const format = Number.isInteger(shown) ? '#,##0' : size < 10 ? '0.00##' : '#,##0.00';
  const isExtreme = size >= 1e15 || (size > 0 && size < 0.01);
  return { ...style, ...(!isExtreme && { format }), type: Number, value: shown };
}

/** A cell that is alone in its row may run on over its neighbours. */
function widthsOf(sections: readonly WorkbookSection[]): { width: number }[] {
  const widths: number[] = [];
  for (const { header = [], rows, total = [] } of sections) {
    for (const row of [header, ...rows, total].filter((each) => each.length > 1))
      row.forEach(
        (cell, at) =>
          (widths[at] = Math.max(
            widths[at] ?? 0,
            (typeof cell === 'number' ? 10 : (cell ?? '').length) + 3,
          )),
      );
  }
  return widths.map((width) => ({ width: clamp(width, WIDTH.least, WIDTH.most) }));
}
