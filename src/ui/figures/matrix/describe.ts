import type { SparseMatrix } from '../../../linalg/sparse-matrix.ts';
import { formatNumber } from '../../../text/numbers.ts';

export function entryAt({ start, row, value }: SparseMatrix, i: number, j: number): number {
  const offset = row.subarray(start[j], start[j + 1]).indexOf(i);
  return offset < 0 ? 0 : value[start[j] + offset];
}

/** "≤ 40", "= 3", "0 … 5" or "free". */
export function describeBounds(lower: number, upper: number): string {
  const [least, most] = [lower, upper].map((bound) => formatNumber(bound, 6));
  if (lower === upper) return `= ${least}`;
  if (lower === -Infinity) return upper === Infinity ? 'free' : `≤ ${most}`;
  return upper === Infinity ? `≥ ${least}` : `${least} … ${most}`;
}
