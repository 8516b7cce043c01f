const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const CURRENCY = /^[€$£¥]$/;
/** A whole number is written out while it has no more than this many digits beyond those asked for. */
const SPARE_DIGITS = 4;
const withDecimals: Intl.NumberFormat[] = [];

/** To so many significant digits, but never rounding away part of a whole number. */
export function formatNumber(value: number, digits = 4): string {
  if (Number.isNaN(value)) return '–';
  if (value < 0) return `−${formatNumber(-value, digits)}`;
  if (value === 0) return '0';
  if (value === Infinity) return '∞';
  if (value < 1e-4 || value >= 1e15) return scientific(value, Math.min(digits, 3));
  const decimals = Math.max(0, digits - 1 - Math.floor(Math.log10(value)));
  withDecimals[decimals] ??= new Intl.NumberFormat('en-GB', { maximumFractionDigits: decimals });
  return withDecimals[decimals].format(value);
}

/** "22.1K" or "−2.55M". */
export function formatCompact(value: number, digits = 3): string {
  const options = { notation: 'compact', maximumSignificantDigits: digits } as const;
  return value.toLocaleString('en', options).replace('-', '−');
}

/** For a place of fixed width, which the figures of a diverging run would overflow. */
export function formatBriefly(value: number, digits: number): string {
  const fits = !Number.isFinite(value) || Math.abs(value) < 10 ** (digits + SPARE_DIGITS);
  return fits ? formatNumber(value, digits) : scientific(value, digits);
}

function scientific(value: number, digits: number): string {
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  return `${formatNumber(Number(mantissa), digits)}·${powerOfTen(Number(exponent))}`;
}

/** For plain text: grouped, and without the last digits that rounding leaves. */
export function figure(value: number, unit = ''): string {
  const size = Math.abs(value);
  const text =
    size !== 0 && (size < 1e-6 || size >= 1e21)
      ? String(Number(value.toPrecision(12)))
      : (value + 0).toLocaleString(
          'en',
          Number.isInteger(value) ? {} : { maximumSignificantDigits: 12 },
        );
  return unit ? `${text} ${unit}` : text;
}

export function powerOfTen(exponent: number): string {
  const digits = [...String(Math.abs(exponent))].map((digit) => SUPERSCRIPTS[Number(digit)]);
  return `10${exponent < 0 ? '⁻' : ''}${digits.join('')}`;
}

/** "€733" or "579 kg". */
export function formatAmount(value: number, unit = '', digits = 4): string {
  return withUnit(formatNumber(value, digits), unit);
}

export function withUnit(number: string, unit: string): string {
  if (!CURRENCY.test(unit)) return unit ? `${number}\u00a0${unit}` : number;
  // Money never has just one decimal.
  return number.replace(/^−?/, (sign) => sign + unit).replace(/\.\d$/, (tenths) => `${tenths}0`);
}

/** An exact decimal of any length, with its thousands set apart. */
export function formatExact(decimal: string): string {
  const [whole, ...fraction] = decimal.split('.');
  return [whole.replace(/\B(?=(\d{3})+$)/g, ',').replace('-', '−'), ...fraction].join('.');
}

export function formatDuration(milliseconds: number): string {
  const [value, unit] = milliseconds < 1000 ? [milliseconds, 'ms'] : [milliseconds / 1000, 's'];
  return formatAmount(value, unit, 2);
}

/** With every digit, so that it reads back as the same number. */
export function formatForTyping(value: number): string {
  if (!Number.isFinite(value)) return formatNumber(value);
  return value !== 0 && Math.abs(value) < 1e-3 ? value.toExponential() : String(value);
}

/** NaN if it is no number. Nothing at all, like "inf", is unlimited. */
export function readTyped(text: string): number {
  const plain = text
    .trim()
    .replace('−', '-')
    .replace(/^(-?)\p{Sc}\s*(?=\d)/u, '$1');
  const infinite = /^([+-]?)(∞|inf|infinity)$|^$/i.exec(plain);
  if (infinite) return infinite[1] === '-' ? -Infinity : Infinity;
  // "1,5" has a decimal comma and "1,500,000" is grouped; "1,500" could be either, and is refused.
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(plain)) return NaN;
  const isGrouped = /^[+-]?[1-9]\d{0,2}([,\s]\d{3})+(\.\d*)?$/.test(plain) && !/\s.*,/.test(plain);
  return Number(isGrouped ? plain.replace(/[,\s]/g, '') : plain.replace(',', '.'));
}
