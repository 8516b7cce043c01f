import { formatNumber, powerOfTen } from '../../kit/format.ts';

/** A whole number is written out while it has no more than this many digits beyond those asked for. */
const SPARE_DIGITS = 4;

/** For a place of fixed width, which the figures of a diverging run would overflow. */
export function formatBriefly(value: number, digits: number): string {
  if (!Number.isFinite(value) || Math.abs(value) < 10 ** (digits + SPARE_DIGITS)) {
    return formatNumber(value, digits);
  }
  const [mantissa, exponent] = value
    .toExponential(digits - 1)
    .split('e')
    .map(Number);
  return `${formatNumber(mantissa, digits)}·${powerOfTen(exponent)}`;
}
