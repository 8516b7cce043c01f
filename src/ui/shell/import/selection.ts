import type { KeyboardEvent } from 'react';
import type { Area } from '../../../formats/table/grid/sheet.ts';
import type { SheetPreview } from '../../../formats/table/preview.ts';
import { clamp } from '../../../linalg/clamp.ts';

export interface GridCell {
  readonly row: number;
  readonly column: number;
}

/** From where it was begun to where the cursor is. */
export interface CellSelection {
  readonly sheet: number;
  readonly anchor: GridCell;
  readonly cursor: GridCell;
}

export function areaOf({ sheet, anchor, cursor }: CellSelection): Area {
  const [top, bottom] = [anchor.row, cursor.row].sort((a, b) => a - b);
  const [left, right] = [anchor.column, cursor.column].sort((a, b) => a - b);
  return { sheet, top, left, bottom, right };
}

export function selectionOf({ sheet, top, left, bottom, right }: Area): CellSelection {
  return { sheet, anchor: { row: bottom, column: right }, cursor: { row: top, column: left } };
}

export function wholeSheet(sheet: number, { rowCount, width }: SheetPreview): CellSelection {
  return selectionOf({
    sheet,
    top: 0,
    left: 0,
    bottom: Math.max(rowCount - 1, 0),
    right: Math.max(width - 1, 0),
  });
}

const STEPS: Record<string, readonly [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/** As in a spreadsheet: Shift extends, and Ctrl goes to the end of the filled cells. */
export function afterKey(
  event: KeyboardEvent,
  selection: CellSelection,
  sheet: SheetPreview,
): CellSelection | undefined {
  const leaps = event.ctrlKey || event.metaKey;
  if (leaps && event.key === 'a') return wholeSheet(selection.sheet, sheet);
  const step = STEPS[event.key];
  const { rows } = sheet;
  if (!step || rows.length === 0) return undefined;
  const within = (value: number, count: number): number => clamp(value, 0, count - 1);
  let [at, column] = [
    rows.findLastIndex(({ row }) => row <= selection.cursor.row),
    selection.cursor.column,
  ];
  do
    [at, column] = [
      within(at + step[0], rows.length),
      within(column + step[1], rows[0].cells.length),
    ];
  while (leaps && rows[at + step[0]]?.cells[column + step[1]]);
  const cursor = { row: rows[at].row, column };
  return { ...selection, cursor, anchor: event.shiftKey ? selection.anchor : cursor };
}
