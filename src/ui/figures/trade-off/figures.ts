import { snap, type Measure } from '../../../state/decision/measure.ts';
import { formatCompact, formatNumber, withUnit } from '../../../text/numbers.ts';

const ALL_DIGITS = 15;
/** From here on a figure is abbreviated where room is short, if so few digits can tell it. */
const LONG_FIGURE = 1e7;
const MOST_BRIEF_DIGITS = 6;
const LEAST_NAME = 9;

/** As finely as the objective's range calls for, but never coarser than whole numbers. */
export function figure(value: number, { decimals }: Measure): string {
  return formatNumber(snap(value, { decimals: Math.max(decimals, 0) }), ALL_DIGITS);
}

/** For tight places: "2.875B", with a digit more than the objective's scale has. */
export function briefFigure(value: number, measure: Measure): string {
  const digits = Math.max(Math.floor(Math.log10(Math.abs(value))) + measure.decimals + 2, 2);
  if (Math.abs(value) < LONG_FIGURE || digits > MOST_BRIEF_DIGITS) return figure(value, measure);
  return formatCompact(value, digits);
}

/** "Cost (€)", in so many letters: a long name is cut, and the unit goes if little would be left. */
export function heading({ name, unit }: Pick<Measure, 'name' | 'unit'>, room = Infinity): string {
  const hasRoom = room >= Math.min(name.length, LEAST_NAME) + ` (${unit})`.length;
  const suffix = unit && hasRoom ? ` (${unit})` : '';
  const letters = Math.floor(room) - suffix.length;
  return (
    (name.length <= letters ? name : `${name.slice(0, Math.max(1, letters - 1)).trim()}…`) + suffix
  );
}

/** "€733" or "579 kg". */
export function amount(value: number, measure: Measure): string {
  return withUnit(figure(value, measure), measure.unit);
}

export function amounts(values: readonly number[], measures: readonly Measure[]): string {
  return measures
    .map((measure, q) => withUnit(briefFigure(values[q], measure), measure.unit))
    .join(', ');
}

/** The size of a difference; one too fine for the scale keeps a digit, and does not read as 0. */
export function difference(change: number, measure: Measure): string {
  const size = figure(Math.abs(change), measure);
  return size === '0' && !isNegligible(change, measure) ? formatNumber(Math.abs(change), 1) : size;
}

/** "+43", "−7" or "0". */
export function signed(change: number, measure: Measure): string {
  if (isNegligible(change, measure)) return '0';
  const size = Math.abs(change);
  return (change > 0 ? '+' : '−') + (size < LONG_FIGURE ? difference : briefFigure)(size, measure);
}

/** "+€43" or "−7 kg". */
export function signedAmount(change: number, measure: Measure): string {
  const text = signed(change, measure);
  return text === '0' ? 'the same' : text[0] + withUnit(text.slice(1), measure.unit);
}

/** Within the accuracy of an interior point answer. */
export function isNegligible(change: number, { span }: Measure): boolean {
  return Math.abs(change) <= 1e-6 * span;
}
