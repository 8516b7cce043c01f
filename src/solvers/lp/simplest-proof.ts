import { indicesWhere } from '../../graph/digraph.ts';
import { maxAbs } from '../../linalg/vector.ts';

/** Entries below these shares of the largest are tried as 0, the sparsest vector first. */
const NOISE_LEVELS = [1e-1, 1e-3, 1e-6, 1e-9, 1e-12, 0];
/** Dropping entries one by one may read this many of the matrix's entries in all. */
const THINNING_BUDGET = 2e6;
const DIGITS = [2, 4, 8];

/** The independent check of Farkas multipliers, or of a ray's direction. */
export type Check = (vector: Float64Array) => boolean;

/**
 * An interior point is never exactly 0 where a certificate must be, so its noise is cut away.
 * Returns scaled · units, with a largest entry of 1, or null if no cut passes the check.
 */
export function withoutNoise(
  scaled: Float64Array,
  units: Float64Array,
  passes: Check,
): Float64Array | null {
  const largest = maxAbs(scaled);
  for (const level of NOISE_LEVELS) {
    const vector = normalised(
      scaled.map((value, k) => (Math.abs(value) > level * largest ? value * units[k] : 0)),
    );
    if (passes(vector)) return vector;
  }
  return null;
}

/** People read a proof as the place to look, so it keeps only the entries and digits it needs. */
export function simplest(vector: Float64Array, passes: Check, checkCost: number): Float64Array {
  const thinned = vector.slice();
  const smallestFirst = support(vector).sort((a, b) => Math.abs(vector[a]) - Math.abs(vector[b]));
  for (const k of smallestFirst.subarray(0, THINNING_BUDGET / checkCost)) {
    thinned[k] = 0;
    if (!passes(thinned)) thinned[k] = vector[k];
  }
  const rounded = DIGITS.map((digits) =>
    normalised(thinned).map((value) => Number(value.toPrecision(digits))),
  );
  return rounded.find(passes) ?? thinned;
}

export function support(vector: Float64Array): Int32Array {
  return indicesWhere(vector.length, (k) => vector[k] !== 0);
}

export function normalised(vector: Float64Array): Float64Array {
  const largest = maxAbs(vector) || 1;
  return vector.map((value) => value / largest);
}
