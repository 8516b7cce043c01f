import { read, utils, type WorkBook, write } from '@e965/xlsx';

/** Sheets as rows with " / " between them. A cell `=SUM(A1:A2)→7` is a formula with its value. */
export function workbook(sheets: Record<string, string>, adjust?: (book: WorkBook) => void) {
  const book = utils.book_new();
  for (const [name, text] of Object.entries(sheets)) {
    const rows = text.split(' / ').map((row) => row.split(',').map(cellOf));
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  }
  adjust?.(book);
  return new Uint8Array(write(book, { type: 'array', compression: true, cellStyles: true }));
}

function cellOf(text: string) {
  const [, formula, value] = /^=(\w.*?)(?:→(.*))?$/.exec(text) ?? [];
  if (formula) return { t: 'n', f: formula, ...(value && { v: Number(value) }) };
  return text === '' ? null : Number.isNaN(Number(text)) ? text : Number(text);
}

/** Each sheet's rows, by its name. */
export function cellsOf(bytes: Uint8Array) {
  const book = read(bytes);
  const rows = (name: string) =>
    utils.sheet_to_json<(string | number | null)[]>(book.Sheets[name], { header: 1, defval: null });
  return Object.fromEntries(book.SheetNames.map((name) => [name, rows(name)]));
}
