const collator = new Intl.Collator('en', { numeric: true });

/** The row numbers, in the order of their values. Ties keep their order. */
export function sortedOrder(
  rowCount: number,
  valueOf: (row: number) => number | string,
  descending: boolean,
): Int32Array {
  const values = Array.from({ length: rowCount }, (_, row) => valueOf(row));
  const sign = descending ? -1 : 1;
  return new Int32Array(rowCount)
    .map((_, row) => row)
    .sort((a, b) => sign * compare(values[a], values[b]) || a - b);
}

function compare(a: number | string, b: number | string): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  return collator.compare(String(a), String(b));
}
