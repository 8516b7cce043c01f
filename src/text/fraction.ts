import { formatNumber } from './numbers.ts';

const LARGEST_DENOMINATOR = 240;

/** Such as "−2/3", where a small denominator gives the value to rounding; else a decimal. */
export function formatFraction(value: number): string {
  for (let below = 1; below <= LARGEST_DENOMINATOR && Math.abs(value) < 1e6; below++) {
    const above = Math.round(value * below);
    if (Math.abs(value * below - above) > 1e-12 * (1 + Math.abs(above))) continue;
    const whole = String(above).replace('-', '−');
    return below === 1 ? whole : `${whole}/${below}`;
  }
  return formatNumber(value);
}
