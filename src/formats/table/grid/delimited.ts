import { InputError } from '../../../model/input-error.ts';
import { NumberList } from '../../text/number-list.ts';
import type { Sheet } from './sheet.ts';

/** Markdown puts a rule under a table's header, and DOS a mark at the end of a file. */
const BLANK_OR_RULE = /^(?:[\s\p{Cc}]*|\s?:?-{3,}:?\s?)$/u;
const LINE_END = /\r\n|\r|\n/g;
/** A longer text keeps only where its rows start, and splits a row when asked for it. */
const MOST_ROWS_KEPT = 1 << 14;

interface SplitRow {
  readonly cells: string[];
  /** Where the next row starts. */
  readonly next: number;
  /** Where a quotation mark was left open. It would swallow the rows after it without a trace. */
  readonly openQuote?: number;
}

/** The row that starts at `start`. As in a spreadsheet, `"Old" mill` is a cell with its marks. */
export function splitRow(text: string, start: number, delimiter: string): SplitRow {
  const end = lineEnd(text, start);
  const line = text.slice(start, end);
  if (!line.includes('"')) return { cells: line.split(delimiter), next: after(text, end) };
  const ends = `${delimiter}\r\n`;
  const cells: string[] = [];
  let openQuote: number | undefined;
  for (let at = start; ; at++) {
    const first = at;
    const close = text[at] === '"' ? closingQuote(text, at) : -1;
    if (close > 0 && ends.includes(text[close + 1] ?? '\n')) {
      cells.push(text.slice(first + 1, close).replaceAll('""', '"'));
      at = close + 1;
    } else {
      while (at < text.length && !ends.includes(text[at])) at++;
      cells.push(text.slice(first, at));
      if (text[first] === '"' && (close < 0 || close >= at)) openQuote ??= first;
    }
    if (text[at] !== delimiter) return { cells, next: after(text, at), openQuote };
  }
}

export function isBlankRow(cells: readonly string[]): boolean {
  return cells.every((cell) => BLANK_OR_RULE.test(cell));
}

export function delimitedSheet(text: string, delimiter: string): Omit<Sheet, 'index' | 'name'> {
  const [starts, lines] = [new NumberList(), new NumberList()];
  let width = 0;
  for (let start = 0, line = 1; start < text.length; line++) {
    const { cells, next, openQuote } = splitRow(text, start, delimiter);
    if (openQuote !== undefined) {
      const message = 'A cell starts with a quotation mark and does not end with one.';
      throw new InputError(message, line + lineEndsIn(text.slice(start, openQuote)));
    }
    starts.push(start);
    lines.push(line);
    width = Math.max(width, cells.length);
    const end = lineEnd(text, start);
    if (next > after(text, end)) line += lineEndsIn(text.slice(end, next).replace(/\r?\n?$/, ''));
    start = next;
  }
  const [startOf, lineOf] = [starts.view(), lines.view()];
  const kept: { row: number; cells: string[] }[] = [];
  const places = startOf.length > MOST_ROWS_KEPT ? 16 : MOST_ROWS_KEPT;
  return {
    rowCount: startOf.length,
    width,
    text: { delimiter, lineOf: (row) => lineOf[row] ?? 1 },
    row(row) {
      if (!(row >= 0 && row < startOf.length)) return [];
      const place = row % places;
      if (kept[place]?.row !== row) {
        const { cells } = splitRow(text, startOf[row], delimiter);
        kept[place] = { row, cells: isBlankRow(cells) ? [] : cells };
      }
      return kept[place].cells;
    },
  };
}

function lineEnd(text: string, start: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 10 || code === 13) break;
  }
  return at;
}

function after(text: string, end: number): number {
  return end + (text.startsWith('\r\n', end) ? 2 : 1);
}

function closingQuote(text: string, open: number): number {
  let close = text.indexOf('"', open + 1);
  while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
  return close;
}

function lineEndsIn(text: string): number {
  return text.match(LINE_END)?.length ?? 0;
}
