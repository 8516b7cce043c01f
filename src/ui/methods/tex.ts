import { formatNumber } from '../../text/numbers.ts';

const MOST_LISTED = 3;

/** A formula with numbers filled in. Text is trusted as TeX, so a user's names never come here. */
export function tex(parts: TemplateStringsArray, ...values: (number | string)[]): string {
  const filled = values.map((value) => (typeof value === 'number' ? numeral(value) : value));
  return String.raw(parts, ...filled);
}

export function numeral(value: number, digits = 4): string {
  const text = formatNumber(value, digits)
    .normalize('NFKC')
    .replaceAll('−', '-')
    .replaceAll(',', '{,}')
    .replace(/·10(.*)/, '{\\times}10^{$1}')
    .replace('∞', '\\infty')
    .replace('–', '?');
  return `{${text}}`;
}

/** With enough digits for their difference to show. */
export function numeralsApart(a: number, b: number): [string, string] {
  const shared = a === b ? 4 : Math.log10(Math.max(Math.abs(a), Math.abs(b)) / Math.abs(a - b));
  const digits = Math.min(Math.ceil(shared) + 3, 15) || 4;
  return [numeral(a, Math.max(digits, 4)), numeral(b, Math.max(digits, 4))];
}

export function tuple(values: readonly number[]): string {
  const shown = values.slice(0, MOST_LISTED).map((value) => numeral(value));
  return `(${[...shown, ...(values.length > MOST_LISTED ? ['\\dots'] : [])].join(',\\ ')})`;
}
