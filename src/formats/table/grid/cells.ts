import { unguarded } from '../../csv-text.ts';
import { possibleMarks } from './cell-numbers.ts';
import type { CellValue } from './sheet.ts';

/** What people put in a cell to say that it has nothing. */
export const NOTHING = /^([-–—]{1,3}|n[/.]? ?a\.?|none|null|nan)?$/i;
export const DASH = /^[-–—]+$/;
export const UNLIMITED = /^(\+?(inf|infinity|infinite|∞)|unlimited|unbounded|no limit)$/i;
/** In place of a cost. M is the textbook's prohibitive cost. */
export const NO_ROUTE =
  /^([x×✗m∞]|inf(inity)?|no( route)?|not (available|allowed|possible|served)|unavailable|closed|blocked|forbidden|prohibited|k\.? ?a\.?|n[/.]d\.?)$/i;
/** Between the two sides of a constraint in a model for Excel's Solver. */
export const SIGN = /^'?(<=?|=<|≤|>=?|=>|≥|==?)$/;

const MEASURE =
  'kg|g|lbs?|kt|mt|t|tons?|tonnes?|tonnen|l|litres?|liters?|hl|m3|m³|bbl|km|mi|miles?|h|hrs?|hours?|mins?|days?|units?|pcs|pieces?|pallets?|cases?|boxes|box|teu|[kmg]wh?|stk|stück';
const MONEY =
  '[€$£¥₹]|eur|euros?|usd|gbp|chf|[sdn][eko]k|pln|czk|inr|[ac][ua]d|kr\\.?|zł|kč|rs\\.?|r\\$';
const RATE = `(?: ?(?:/|per ) ?(?:${MEASURE}|week|month|year))?`;
const UNIT_AFTER = new RegExp(
  `(?<=[\\d)])\\s?((?:${MEASURE}|${MONEY})?(?: ?CO[2₂]e?)?${RATE})$`,
  'i',
);
const MONEY_BEFORE = new RegExp(`^(${MONEY})\\s?(?=[-−]?[\\d.,])`, 'i');
const UNIT_ALONE = new RegExp(
  `^([[(].*[\\])]|(in )?('?000s? )?(${MEASURE}|${MONEY}|°|deg(rees)?)( ?CO[2₂]e?)?${RATE}|\\S{1,8} ?/ ?\\S{1,8}|per \\w+)$`,
  'i',
);
const AMOUNT_UNIT = new RegExp(`(?:/|\\bper )\\s?(?!km|mi|h\\b|hr|hour|day)(${MEASURE})$`, 'i');
const LONGEST_FIGURE = 1000;

/** "8 €/t" is 8 and €/t. */
export function splitUnit(cell: string): { figure: string; unit: string } {
  if (cell.length > LONGEST_FIGURE) return { figure: cell, unit: '' };
  const before = MONEY_BEFORE.exec(cell);
  const rest = cell.slice(before?.[0].length);
  const after = UNIT_AFTER.exec(rest);
  return { figure: rest.slice(0, after?.index), unit: (before?.[1] ?? '') + (after?.[1] ?? '') };
}

export function isFigure(value: CellValue): boolean {
  if (typeof value === 'number' || /^-?\d+(\.\d+)?$/.test(value)) return true;
  if (!/\d/.test(value)) return false;
  const { figure } = splitUnit(value.trim());
  return !/^\p{L}/u.test(figure) && possibleMarks(figure).length > 0;
}

/** Text that could not stand in a column of numbers. */
export function isWord(value: CellValue): boolean {
  if (isFigure(value)) return false;
  const text = String(value).trim();
  return ![NOTHING, UNLIMITED, NO_ROUTE, SIGN].some((pattern) => pattern.test(text));
}

/** A cell of a row of units, under the headings. */
export function isUnit(text: string): boolean {
  return !NOTHING.test(text) && UNIT_ALONE.test(text);
}

/** The "t" of "€/t". */
export function amountUnitOf(rate: string): string | undefined {
  return AMOUNT_UNIT.exec(rate)?.[1];
}

/** One spelling for each unit, to compare them by. */
export function unitKey(unit: string): string {
  return unit
    .toLowerCase()
    .replace(/ ?\bper /, '/')
    .replace(/\b(tonnes?|tons?|tonnen|mt)\b/g, 't')
    .replace(/\b(euros?|eur)\b/, '€')
    .replace(/\busd\b/, '$')
    .replace(/\bgbp\b/, '£')
    .replace(/co[2₂]e?|(?<=\w{3})s\b|\s/g, '');
}

/** One spelling for cells that nobody could tell apart. A data frame writes node 2 as 2.0. */
export function nameKey(value: CellValue): string {
  if (typeof value === 'number') return String(value);
  if (/^\w+( \w+)?$/.test(value)) return value;
  // A space before an opening quotation mark leaves the marks in the cell.
  const quoted = /^\s+"(.*)"\s*$/s.exec(value);
  return unguarded(quoted?.[1] ?? value)
    .normalize('NFC')
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^(\d+)[.,]0{1,2}$/, '$1');
}
