import { InputError } from '../../model/input-error.ts';
import type { LineScanner } from '../text/line-scanner.ts';

/** Free MPS separates fields by blanks. Fixed MPS places them, so its names may hold spaces. */
export type MpsLayout = 'free' | 'fixed';

/** Where each field of fixed MPS lies, from 0. A number may run on into the gap after it. */
const FIXED_FIELDS = [
  [1, 3],
  [4, 12],
  [14, 22],
  [24, 39],
  [39, 47],
  [49, 72],
];
const FIXED_GAPS = [0, 3, 12, 13, 22, 23, 47, 48];

const SECTIONS = ['ROWS', 'LAZYCONS', 'USERCUTS', 'COLUMNS', 'RHS', 'RANGES', 'BOUNDS', 'ENDATA'];
/** These may have their value on the same line. */
const SETTINGS = ['NAME', 'OBJSENSE', 'OBJSENS', 'OBJSEN', 'OBJNAME'];
const UNSUPPORTED = new Map([
  ['QUADOBJ', 'a quadratic objective'],
  ['QMATRIX', 'a quadratic objective'],
  ['QSECTION', 'quadratic terms'],
  ['QCMATRIX', 'quadratic constraints'],
  ['CSECTION', 'conic constraints'],
  ['SOS', 'special ordered sets'],
  ['SETS', 'special ordered sets'],
  ['INDICATORS', 'indicator constraints'],
  ['GENCONS', 'general constraints'],
  ['PWLOBJ', 'a piecewise linear objective'],
]);
const MARKER = /^['"]?marker['"]?$/i;

/** Punched cards were numbered in columns 73 to 80, and some files still are. */
export function isNumberedDeck(text: string): boolean {
  return /^ROWS {68,75}\S{1,8} *$/im.test(text);
}

export function withoutCardNumbers(text: string): string {
  return isNumberedDeck(text) ? text.replace(/^(.{72}).{1,8}$/gm, '$1') : text;
}

/** The section that this line opens, or null if it holds data. */
export function sectionOpened(lines: LineScanner, current: string): string | null {
  const atMargin = lines.indent() === 0;
  if (!atMargin && lines.count > 1 && current !== '') return null;
  const word = lines.field(0).toUpperCase();
  const unsupported = UNSUPPORTED.get(word);
  if (unsupported && lines.count <= 2) {
    lines.fail(`The ${word} section holds ${unsupported}. Only linear programs are supported.`);
  }
  const alone = lines.count === 1 || '$*'.includes(lines.initial(1));
  if (SECTIONS.includes(word)) return alone ? word : null;
  return SETTINGS.includes(word) && (current !== 'COLUMNS' || lines.count < 3) ? word : null;
}

/** The line's fields that are not blank. */
export function dataFields(lines: LineScanner, layout: MpsLayout): string[] {
  if (layout === 'free') return lines.fields();
  const text = lines.text().replace(/^(.{13,}?)\s\$.*/, '$1');
  if (FIXED_GAPS.some((at) => at < text.length && text[at] !== ' ')) {
    throw new InputError('This line does not keep to the columns of fixed MPS.', lines.line);
  }
  return FIXED_FIELDS.map(([from, to]) => text.slice(from, to).trim()).filter(Boolean);
}

/** Cuts the fields at the first, from `first` on, that opens with $ or * and is no known name. */
export function dropComment(
  fields: string[],
  first: number,
  names?: ReadonlyMap<string, number>,
): void {
  for (let index = first; index < fields.length; index++) {
    const mark = fields[index][0];
    if ((mark === '$' || mark === '*') && !names?.has(fields[index])) fields.length = index;
  }
}

/** The word after 'MARKER', whose quotation marks some writers leave out; null on other lines. */
export function markerKind(fields: string[], rows: ReadonlyMap<string, number>): string | null {
  const at = fields.findLastIndex((field) => MARKER.test(field));
  if (at < 0) return null;
  const kind = (fields[at + 1] ?? '').replace(/['"]/g, '').toUpperCase();
  const isName =
    !fields[at].startsWith("'") && (rows.has(fields[at + 1]) || !kind.startsWith('INT'));
  return isName ? null : kind;
}
