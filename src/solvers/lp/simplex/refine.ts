import { IndexedVector } from '../../../linalg/lu/indexed-vector.ts';
import { maxAbs } from '../../../linalg/vector.ts';
import type { RevisedTableau } from './tableau.ts';

const PASSES = 2;

/**
 * Iterative refinement of the basic values and the prices. The residuals are summed in twice the
 * usual precision, so that the results are right to their last digits.
 */
export function refine(tableau: RevisedTableau): void {
  const { basic, value, price, cost, factor, position } = tableau;
  const { start, row, value: entry, rowCount, columnCount } = tableau.program.matrix;
  const work = new IndexedVector(rowCount);
  const duals = price.slice(columnCount - rowCount);
  const reducedCosts = new ExactSums(columnCount);
  const priceColumn = (k: number): number => {
    reducedCosts.reset(k, cost[k]);
    for (let p = start[k]; p < start[k + 1]; p++) reducedCosts.add(k, -entry[p], duals[row[p]]);
    return reducedCosts.total(k);
  };
  for (let pass = 0; pass < PASSES; pass++) {
    const residuals = new ExactSums(rowCount);
    for (let k = 0; k < columnCount; k++) {
      if (value[k] === 0) continue;
      for (let p = start[k]; p < start[k + 1]; p++) residuals.add(row[p], -entry[p], value[k]);
    }
    for (let i = 0; i < rowCount; i++) work.value[i] = residuals.total(i);
    let size = normalise(work);
    factor.solve(work);
    for (let i = 0; i < rowCount; i++) value[basic[i]] += size * work.value[i];

    for (let i = 0; i < rowCount; i++) work.value[i] = priceColumn(basic[i]);
    size = normalise(work);
    factor.solveTransposed(work);
    for (let i = 0; i < rowCount; i++) duals[i] += size * work.value[i];
  }
  for (let k = 0; k < columnCount; k++) price[k] = position[k] < 0 ? priceColumn(k) : 0;
}

/** The solves drop small entries, so a residual is first brought to the size of 1. */
function normalise(vector: IndexedVector): number {
  const size = maxAbs(vector.value) || 1;
  for (let i = 0; i < vector.value.length; i++) vector.value[i] /= size;
  vector.reindex();
  return size;
}

/** Sums of products that keep what each operation rounds away (Ogita, Rump and Oishi, 2005). */
class ExactSums {
  private readonly sum: Float64Array;
  private readonly error: Float64Array;

  constructor(count: number) {
    this.sum = new Float64Array(count);
    this.error = new Float64Array(count);
  }

  reset(i: number, value: number): void {
    this.sum[i] = value;
    this.error[i] = 0;
  }

  add(i: number, a: number, b: number): void {
    const product = a * b;
    const aHigh = highHalf(a);
    const bHigh = highHalf(b);
    const aLow = a - aHigh;
    const bLow = b - bHigh;
    const lostInProduct = aLow * bLow - (product - aHigh * bHigh - aLow * bHigh - aHigh * bLow);
    const sum = this.sum[i] + product;
    const added = sum - this.sum[i];
    this.error[i] += lostInProduct + (this.sum[i] - (sum - added) + (product - added));
    this.sum[i] = sum;
  }

  total(i: number): number {
    return this.sum[i] + this.error[i];
  }
}

/** The first 26 bits, so that the product of two halves is exact. */
function highHalf(x: number): number {
  const spread = (2 ** 27 + 1) * x;
  return spread - (spread - x);
}
