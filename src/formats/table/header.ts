import { InputError } from '../../model/input-error.ts';
import { isFigure } from './grid/cells.ts';
import { delimitedSheet, isBlankRow, splitRow } from './grid/delimited.ts';
import type { Sheet } from './grid/sheet.ts';
import { subjectOf } from './roles.ts';

export interface Header {
  readonly delimiter: string;
  readonly line: number;
  readonly cells: readonly string[];
}

const DELIMITERS = [',', ';', '\t', '|'];
/** The header is looked for in this much of the text, under any title. */
const SAMPLE = { characters: 1 << 18, rows: 50 };
const EMPTY_ROW = /\n[,;|\t ]*\r?\n/g;
const GAPS_TRIED = { count: 50, characters: 500 };

/** The first row with headings that we know or, failing that, the first of a block of figures. */
export function findHeader(text: string): Header | null {
  const candidates = DELIMITERS.map((each) => firstRows(text.slice(0, SAMPLE.characters), each));
  const known = candidates.flat().filter(({ cells }) => subjectOf(cells));
  if (known.length > 0)
    return known.sort((a, b) => a.line - b.line || b.cells.length - a.cells.length)[0];
  const figures = (rows: readonly Header[]): number =>
    rows.flatMap(({ cells }) => cells.filter(isFigure)).length;
  const [best] = candidates
    .filter((rows) => regularStart(rows))
    .sort((a, b) => figures(b) - figures(a));
  return best ? (regularStart(best) ?? null) : null;
}

/** A text as one sheet or, where two tables were joined that differ in delimiter, as two. */
export function sheetsOfText(text: string): Omit<Sheet, 'index' | 'name'>[] {
  const header = findHeader(text);
  if (!header) throw new InputError('This text is not a table.');
  let tried = 0;
  for (const { index } of text.matchAll(EMPTY_ROW)) {
    if (++tried > GAPS_TRIED.count) break;
    const below = findHeader(text.slice(index, index + GAPS_TRIED.characters));
    if (!below || below.delimiter === header.delimiter || !subjectOf(below.cells)) continue;
    const upper = text.slice(0, index + 1);
    const lower = upper.replace(/[^\n]+/g, '') + text.slice(index + 1);
    return [delimitedSheet(upper, header.delimiter), delimitedSheet(lower, below.delimiter)];
  }
  return [delimitedSheet(text, header.delimiter)];
}

function firstRows(text: string, delimiter: string): Header[] {
  const rows: Header[] = [];
  for (let start = 0, line = 1; start < text.length && rows.length < SAMPLE.rows;) {
    const { cells, next } = splitRow(text, start, delimiter);
    if (!isBlankRow(cells)) rows.push({ delimiter, line, cells });
    line += text.slice(start, next).match(/\r\n|\r|\n/g)?.length ?? 0;
    start = next;
  }
  return rows;
}

/**
 * Prose has commas too, but neither the same number on each line to its end, with figures between
 * them, nor three lines in a row that are mostly figures.
 */
function regularStart(rows: readonly Header[]): Header | undefined {
  const width = rows.at(-1)?.cells.length ?? 0;
  const start = rows.findIndex(({ cells }) => cells.length === width && cells[1]?.trim());
  const body = rows.slice(start + 1);
  const regular = start >= 0 && body.every(({ cells }) => cells.length === width);
  if (regular && body.some(({ cells }) => cells.some(isFigure))) return rows[start];
  const figures = rows.map(({ cells }) => cells.filter(isFigure).length);
  return rows.find(
    ({ cells }, at) => cells.length > 2 && figures[at + 1] > 1 && figures[at + 2] > 1,
  );
}
