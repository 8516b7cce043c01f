/** Exact decimals: the k-th is digits[k] / 10^places. */
export interface Decimals {
  readonly digits: readonly bigint[];
  readonly places: number;
}

interface Decimal {
  readonly digits: bigint;
  readonly places: number;
}

/** Below this, a decimal's digits survive the trip through a double with room to spare. */
const SHORT_DIGITS = 1e14;
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** How many places follow the point in the shortest decimal that prints as this finite value. */
function decimalPlaces(value: number): number {
  return shortPlaces(value) ?? parseDecimal(String(value)).places;
}

/** The most places that any of these finite values has. */
export function mostPlaces(lists: readonly Float64Array[]): number {
  let places = 0;
  for (const values of lists) {
    for (let k = 0; k < values.length; k++) {
      if (!Number.isInteger(values[k])) places = Math.max(places, decimalPlaces(values[k]));
    }
  }
  return places;
}

/** Whether the value is a fraction of 15 digits or more, as when a program prints a double. */
export function isLongFraction(value: number): boolean {
  if (!Number.isFinite(value) || shortPlaces(value) !== null) return false;
  return Number(value.toPrecision(14)) !== value;
}

/** value × 10^exponent; for an integer, the double nearest to the exact result. */
export function timesPowerOfTen(value: number, exponent: number): number {
  if (exponent >= 0 && exponent < POWERS_OF_TEN.length) return value * POWERS_OF_TEN[exponent];
  if (exponent < 0 && -exponent < POWERS_OF_TEN.length) return value / POWERS_OF_TEN[-exponent];
  if (!Number.isFinite(value)) return value;
  const [mantissa, own] = value.toExponential().split('e');
  return Number(`${mantissa}e${Number(own) + exponent}`);
}

/** Finite values as decimals. `texts` gives, by index, the digits that a double cannot hold. */
export function toDecimals(values: Float64Array, texts?: ReadonlyMap<number, string>): Decimals {
  const ownPlaces = new Int32Array(values.length);
  const digits = Array.from(values, (value, k) => {
    const text = texts?.get(k);
    const decimal = text === undefined ? toDecimal(value) : parseDecimal(text);
    ownPlaces[k] = decimal.places;
    return decimal.digits;
  });
  const places = ownPlaces.reduce((most, own) => Math.max(most, own), 0);
  const powers = Array.from({ length: places + 1 }, (_, exponent) => 10n ** BigInt(exponent));
  ownPlaces.forEach((own, k) => own < places && (digits[k] *= powers[places - own]));
  return { digits, places };
}

/** The digits of the same decimals, written with at least as many places. */
export function withPlaces({ digits, places }: Decimals, wanted: number): readonly bigint[] {
  const factor = 10n ** BigInt(wanted - places);
  return factor === 1n ? digits : digits.map((value) => value * factor);
}

/** Written out in full, without trailing zeros. */
export function decimalText(digits: bigint, places: number): string {
  const text = String(magnitude(digits)).padStart(places + 1, '0');
  const whole = text.slice(0, text.length - places);
  const fraction = text.slice(text.length - places).replace(/0+$/, '');
  return `${digits < 0n ? '-' : ''}${whole}${fraction && '.'}${fraction}`;
}

export function nearestDouble(digits: bigint, places: number): number {
  return places === 0 ? Number(digits) : Number(`${digits}e-${places}`);
}

/** The double nearest to the exact sum of these finite decimals: 0.1 + 0.2 is 0.3. */
export function decimalSum(values: ArrayLike<number>): number {
  const { digits, places } = toDecimals(Float64Array.from(values));
  return nearestDouble(
    digits.reduce((total, value) => total + value, 0n),
    places,
  );
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function shortPlaces(value: number): number | null {
  if (Number.isInteger(value)) return 0;
  for (let places = 1; places < POWERS_OF_TEN.length; places++) {
    const digits = Math.round(value * POWERS_OF_TEN[places]);
    if (Math.abs(digits) >= SHORT_DIGITS) break;
    if (digits / POWERS_OF_TEN[places] === value) return places;
  }
  return null;
}

function toDecimal(value: number): Decimal {
  const places = Math.abs(value) <= Number.MAX_SAFE_INTEGER ? shortPlaces(value) : null;
  if (places === null) return parseDecimal(String(value));
  return { digits: BigInt(Math.round(value * POWERS_OF_TEN[places])), places };
}

function parseDecimal(text: string): Decimal {
  const [mantissa, exponent = '0'] = text.toLowerCase().split('e');
  const [whole, written = ''] = mantissa.split('.');
  const fraction = written.replace(/0+$/, '');
  const digits = BigInt(`${whole}${fraction}`.replace(/^[+-]?$/, '0'));
  const places = fraction.length - Number(exponent);
  return places >= 0 ? { digits, places } : { digits: digits * 10n ** BigInt(-places), places: 0 };
}
