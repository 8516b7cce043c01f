/** Without the last digits, which are round-off in a sum of terms as large as `size`. */
export function tidy(value: number, size = 0): number {
  if (!Number.isFinite(value) || Number.isInteger(value)) return value + 0;
  const isNoise = Number.isFinite(size) && Math.abs(value) <= 1e-12 * Math.abs(size);
  return isNoise ? 0 : Number(value.toPrecision(12));
}
