import { InvalidArgumentError } from 'commander';
import { parseNumber } from '../formats/text/numbers.ts';

export function wholeNumber(text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Expected a whole number.');
}

export function numberList(text: string): number[] {
  const values = text.split(',').map((part) => parseNumber(part.trim()));
  if (values.every(Number.isFinite)) return values;
  throw new InvalidArgumentError('Expected numbers with commas between them.');
}

export function referencePoint(text: string): number[] | 'ideal' | 'nadir' {
  return text === 'ideal' || text === 'nadir' ? text : numberList(text);
}

export function share(text: string): number {
  const value = parseNumber(text);
  if (value >= 0 && value < 1) return value;
  throw new InvalidArgumentError('Expected a number from 0 to below 1.');
}

/** Adds one K=VALUE to the limits given before it. Of two on one objective, the later counts. */
export function limit(text: string, earlier: (number | null)[] = []): (number | null)[] {
  const [, k = '0', number = ''] = /^\s*(\d{1,4})\s*=\s*(\S+)\s*$/.exec(text) ?? [];
  const value = parseNumber(number);
  if (Number(k) < 1 || !Number.isFinite(value)) {
    throw new InvalidArgumentError(
      "Expected K=VALUE: an objective's number, from 1, and its limit.",
    );
  }
  const length = Math.max(earlier.length, Number(k));
  return Array.from({ length }, (_, q) => (q === Number(k) - 1 ? value : (earlier[q] ?? null)));
}

/** Adds one NAME=VALUE to those given before it. */
export function setting(
  text: string,
  earlier: Record<string, string> = {},
): Record<string, string> {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('Expected NAME=VALUE.');
  return { ...earlier, [text.slice(0, at).trim()]: text.slice(at + 1) };
}
