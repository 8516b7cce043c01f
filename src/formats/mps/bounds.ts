import { excerpt } from '../reading.ts';
import type { LineScanner } from '../text/line-scanner.ts';
import { exactSum, parseNumber, whyNotANumber } from '../text/numbers.ts';
import { asBound, type ProgramBuilder } from '../linear/program-builder.ts';

const WITH_VALUE = ['LO', 'UP', 'FX', 'LI', 'UI'];
const WITHOUT_VALUE = ['FR', 'MI', 'PL', 'BV'];

interface BoundLine {
  readonly type: string;
  /** Empty where the line names no set. */
  readonly set: string;
  readonly column: string;
  readonly value: number;
}

export function numberIn(lines: LineScanner, text: string): number {
  const value = parseNumber(text);
  if (Number.isNaN(value)) lines.fail(`${excerpt(text)} ${whyNotANumber(text)}.`);
  return value;
}

/** TYPE [SET] COLUMN [VALUE] */
export function parseBound(lines: LineScanner, fields: string[], model: ProgramBuilder): BoundLine {
  const type = fields[0].toUpperCase();
  if (type === 'SC' || type === 'SI') {
    lines.fail(`${type} makes a variable semi-continuous. Only linear programs are supported.`);
  }
  const needsValue = WITH_VALUE.includes(type);
  if (!needsValue && !WITHOUT_VALUE.includes(type)) {
    lines.fail(`${excerpt(type)} is not a type of bound.`);
  }
  if (fields.length < (needsValue ? 3 : 2) || fields.length > 4) {
    lines.fail(`Expected "${type} SET COLUMN${needsValue ? ' VALUE' : ''}".`);
  }
  const endsInColumn = model.columns.has(fields[2]) || !model.columns.has(fields[1]);
  const hasSet = fields.length === 4 || (!needsValue && fields.length === 3 && endsInColumn);
  const at = hasSet ? 2 : 1;
  const value = needsValue ? asBound(numberIn(lines, fields[at + 1])) : NaN;
  return { type, set: hasSet ? fields[1] : '', column: fields[at], value };
}

export function applyBound(lines: LineScanner, bound: BoundLine, model: ProgramBuilder): void {
  const { type, value } = bound;
  const { columnLower: lower, columnUpper: upper } = model;
  const j =
    model.columns.get(bound.column) ??
    lines.fail(`The column ${excerpt(bound.column)} is not in the COLUMNS section.`);
  if (type === 'LO' || type === 'LI' || type === 'FX') lower[j] = value;
  if (type === 'UP' || type === 'UI' || type === 'FX') upper[j] = value;
  if (type === 'MI' || type === 'FR') lower[j] = -Infinity;
  if (type === 'PL' || type === 'FR') upper[j] = Infinity;
  if (type === 'BV') [lower[j], upper[j]] = [0, 1];
  if (type === 'BV' || type === 'LI' || type === 'UI') model.integers.add(j);
  model.checkBounds(lower[j], upper[j], lines.line);
}

/**
 * A range R widens a G row upwards and an L row downwards, by |R|, and an E row in the direction
 * of its sign. The far end is found in decimals, so that 0.1 and 0.2 make 0.3.
 */
export function rowBounds(type: string, side: number, range?: string): [number, number] {
  if (range === undefined || !Number.isFinite(side)) {
    return [type === 'L' ? -Infinity : side, type === 'G' ? Infinity : side];
  }
  const width = asBound(parseNumber(range));
  const upwards = type === 'G' || (type === 'E' && width >= 0);
  const sign = upwards === width >= 0 ? 1 : -1;
  const end = Number.isFinite(width) ? Number(exactSum(String(side), sign, range)) : sign * width;
  return upwards ? [side, end] : [end, side];
}
