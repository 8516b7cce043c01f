/** The `points` of an SVG polyline. */
export function polylinePoints(points: readonly (readonly [number, number])[]): string {
  return points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ');
}

/** Heights for labels, as near to the wanted ones as they can be at `gap` apart and above `most`. */
export function spreadApart(wanted: readonly number[], gap: number, most: number): number[] {
  const order = wanted.map((_, k) => k).sort((a, b) => wanted[a] - wanted[b]);
  const placed = [...wanted];
  order.reduce((above, k) => (placed[k] = Math.max(placed[k], above + gap)), -Infinity);
  order.reduceRight((below, k) => (placed[k] = Math.min(placed[k], below - gap)), most + gap);
  return placed;
}
