import type { SparseLists } from '../../../linalg/lu/sparse-lists.ts';
import { ROUNDING } from '../rounding.ts';
import { jitter } from '../simplex/perturbation.ts';
import { sumOrZero, type Reducer } from './reducer.ts';

/** Multiples further from 1 than this are left alone, as merging them would spoil the scaling. */
const MOST_FACTOR = 1e3;

/** Of two rows that are multiples of each other, one can carry the bounds of both. */
export function mergeRows(reducer: Reducer): void {
  const { rowLower, rowUpper, rowBulk } = reducer;
  forMultiples(reducer.rows, reducer.rowSize, reducer.columnSize, (row, kept, factor) => {
    const ends = [rowLower[row] / factor, rowUpper[row] / factor];
    const [low, high] = factor > 0 ? ends : ends.reverse();
    const [lower, upper] = [low > rowLower[kept], high < rowUpper[kept]];
    const [least, most] = [Math.max(low, rowLower[kept]), Math.min(high, rowUpper[kept])];
    rowBulk[kept] += rowBulk[row] / Math.abs(factor);
    if (least - most > ROUNDING * (rowBulk[kept] + Math.abs(least))) reducer.hopeless = true;
    rowLower[kept] = Math.min(least, most);
    rowUpper[kept] = most;
    reducer.undo.push({ kind: 'same-row', row, kept, factor, lower, upper });
    reducer.removeRow(row);
  });
}

/** Two such columns are one variable if their costs agree. If not, the dearer may be of no use. */
export function mergeColumns(reducer: Reducer): void {
  const { cost, columnLower, columnUpper } = reducer;
  /** Moving j towards a bound gains, and the other can make up for it without limit. */
  const fixIfDominated = (j: number, other: number, factor: number, extra: number): boolean => {
    const bound = extra > 0 ? columnLower[j] : columnUpper[j];
    const otherBound = extra * factor > 0 ? columnUpper[other] : columnLower[other];
    if (!Number.isFinite(bound) || Number.isFinite(otherBound)) return false;
    reducer.fixColumn(j, bound);
    return true;
  };
  forMultiples(reducer.columns, reducer.columnSize, reducer.rowSize, (column, kept, factor) => {
    const extra = sumOrZero(cost[column], -factor * cost[kept]);
    if (extra !== 0) {
      if (!fixIfDominated(column, kept, factor, extra))
        fixIfDominated(kept, column, 1 / factor, -extra / factor);
      return;
    }
    const bounds = [columnLower[column], columnUpper[column]] as const;
    const keptBounds = [columnLower[kept], columnUpper[kept]] as const;
    const ends = bounds.map((bound) => factor * bound);
    reducer.undo.push({ kind: 'same-column', column, kept, factor, bounds, keptBounds });
    reducer.removeColumn(column, 0);
    reducer.setColumnBounds(
      kept,
      keptBounds[0] + Math.min(...ends),
      keptBounds[1] + Math.max(...ends),
    );
  });
}

/** Finds lists that are `factor` times an earlier one, by a fingerprint that multiples share. */
function forMultiples(
  lists: SparseLists,
  size: Int32Array,
  acrossSize: Int32Array,
  visit: (list: number, earlier: number, factor: number) => void,
): void {
  const { start, end, index, value } = lists;
  const weight = new Float64Array(acrossSize.length);
  for (let k = 0; k < weight.length; k++) weight[k] = acrossSize[k] < 0 ? 0 : jitter(k);
  const mask = 2 ** Math.ceil(Math.log2(2 * size.length + 1)) - 1;
  const table = new Int32Array(mask + 1).fill(-1);
  const fingerprints = new Int32Array(size.length);
  const spread = new Float64Array(acrossSize.length);
  for (let list = 0; list < size.length; list++) {
    if (size[list] <= 0) continue;
    let total = 0;
    let moment = 0;
    for (let p = start[list]; p < end[list]; p++) {
      const w = weight[index[p]];
      total += w * value[p];
      moment += w * w * value[p];
    }
    const fingerprint = (fingerprints[list] = ((moment / total) * 2 ** 32) | 0);
    let slot = fingerprint & mask;
    while (table[slot] >= 0 && fingerprints[table[slot]] !== fingerprint) slot = (slot + 1) & mask;
    const earlier = table[slot];
    if (earlier < 0 || size[earlier] < 0) table[slot] = list;
    if (earlier < 0 || size[earlier] !== size[list]) continue;

    for (let p = start[earlier]; p < end[earlier]; p++) spread[index[p]] = value[p];
    let factor = 0;
    for (let p = start[list]; p < end[list]; p++) {
      if (weight[index[p]] === 0) continue;
      const ratio = value[p] / spread[index[p]];
      factor = factor === 0 ? ratio : sumOrZero(factor, -ratio) === 0 ? factor : NaN;
    }
    for (let p = start[earlier]; p < end[earlier]; p++) spread[index[p]] = 0;
    if (Math.abs(factor) <= MOST_FACTOR && Math.abs(factor) >= 1 / MOST_FACTOR)
      visit(list, earlier, factor);
  }
}
