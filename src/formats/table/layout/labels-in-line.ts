import { isFigure, isWord } from '../grid/cells.ts';
import { type CellValue, type Sheet, SheetView, span } from '../grid/sheet.ts';
import { namesAmount } from '../roles.ts';

/** Only a small sheet is laid out by hand. */
const MOST_CELLS = 50_000;

/**
 * A tableau often has "Supply" one row above its column labels, or "Demand" one column before its
 * row labels: merged cells leave them so in a CSV file. This is the sheet with both in line.
 */
export function withLabelsInLine(sheet: Sheet): Sheet {
  if (sheet.rowCount * sheet.width > MOST_CELLS) return sheet;
  const changed = new Map<number, (CellValue | undefined)[]>();
  const put = ({ top, left }: { top: number; left: number }, value: CellValue): void => {
    const cells = changed.get(top) ?? [...sheet.row(top)];
    cells[left] = value;
    changed.set(top, cells);
  };
  for (const view of [new SheetView(sheet), new SheetView(sheet, true)]) {
    const [rows, columns] = view.across
      ? [sheet.width, sheet.rowCount]
      : [sheet.rowCount, sheet.width];
    for (const row of span(0, rows - 4)) {
      for (const at of span(2, columns - 1)) {
        if (!isOutOfLine(view, row, at)) continue;
        put(view.area(row + 1, at), view.value(row, at));
        put(view.area(row, at), '');
      }
    }
  }
  return changed.size === 0
    ? sheet
    : { ...sheet, row: (row) => changed.get(row) ?? sheet.row(row) };
}

/** Under the word is a gap that ends a row of labels, and under both are figures. */
function isOutOfLine(view: SheetView, row: number, at: number): boolean {
  // Before the word there is nothing, or a merged heading such as "Sources".
  const isApart = ['', view.text(row, at - 2)].includes(view.text(row, at - 1));
  if (view.text(row + 1, at) !== '' || !isApart || !isWord(view.value(row, at))) return false;
  const hasFigures =
    [2, 3].every((down) => isFigure(view.value(row + down, at))) &&
    view.text(row + 2, at - 1) !== '';
  return (
    hasFigures &&
    [1, 2].every((back) => view.text(row + 1, at - back) !== '') &&
    namesAmount(view.text(row, at))
  );
}
