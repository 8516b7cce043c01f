import type { FrameVectors } from '../../../model/frame.ts';
import type { Problem } from '../../../model/problem.ts';

/** One complementary pair: how far a value is from its bound, and that bound's dual slack. */
export interface Pair {
  readonly distance: number;
  readonly slack: number;
}

export function lowerBounds(problem: Problem): Float64Array | undefined {
  if (problem.kind === 'multicommodity') return undefined;
  return problem.kind === 'lp' ? problem.columnLower : problem.lower;
}

/** The pair of the lower bound or, for a variable without one, of the upper. */
export function pairOf({ x, s, z, w }: FrameVectors, column: number, lower = 0): Pair {
  return lower === -Infinity
    ? { distance: s[column], slack: w[column] }
    : { distance: x[column] - lower, slack: z[column] };
}

/** Evenly spread, and all of them where they are few. */
export function sampleOf(count: number, most: number): number[] {
  const size = Math.min(count, most);
  return Array.from({ length: size }, (_, k) => Math.floor((k * count) / size));
}

/** The mean of the products, which on the central path are all equal. NaN where there are none. */
export function meanProduct(pairs: readonly Pair[]): number {
  const products = pairs
    .map(({ distance, slack }) => distance * slack)
    .filter((product) => product > 0 && product < Infinity);
  return products.reduce((sum, product) => sum + product, 0) / products.length;
}
