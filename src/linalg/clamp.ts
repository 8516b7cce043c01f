/** The nearest number between the two limits. If they cross, `least` holds. */
export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
