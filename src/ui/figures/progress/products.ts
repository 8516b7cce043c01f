import { multiply } from '../../../linalg/sparse-matrix.ts';
import { ArcClass, type FrameVectors } from '../../../model/frame.ts';
import { columnCount } from '../../../model/problem-facts.ts';
import type { Problem } from '../../../model/problem.ts';
import { toLinearProgram } from '../../../model/to-linear-program.ts';

const ROUNDING = 1e-12;

/** One complementary pair: how far a value is from a bound, and that bound's dual slack. */
export interface ComplementaryPair {
  readonly of: 'lower' | 'upper' | 'row';
  readonly index: number;
  readonly distance: number;
  readonly slack: number;
  readonly arcClass: number;
}

/** Reads an iterate's pairs: of so many variables at most, each of their bounds, and as many inequalities. */
export function pairReader(
  problem: Problem,
  most: number,
): (vectors: FrameVectors, alsoColumn?: number) => ComplementaryPair[] {
  const program = problem.kind === 'network' ? undefined : toLinearProgram(problem);
  const lower = problem.kind === 'network' ? problem.lower : program?.columnLower;
  const columns = sampleOf(columnCount(problem), most);
  const inequalities = [...(program?.rowLower.keys() ?? [])].filter(
    (i) => program?.rowLower[i] !== program?.rowUpper[i],
  );
  const rows = sampleOf(inequalities.length, most).map((k) => inequalities[k]);

  function rowPairs({ x, y, rowSlack, rowDual }: FrameVectors): ComplementaryPair[] {
    if (!program || rows.length === 0) return [];
    // A method that keeps no slacks of its own has the constraints' true ones.
    const activity = rowSlack ? undefined : multiply(program.matrix, x, new Float64Array(y.length));
    return rows.map((index) => {
      const value = activity?.[index] ?? 0;
      const room = Math.min(value - program.rowLower[index], program.rowUpper[index] - value);
      const distance = rowSlack?.[index] ?? (room > ROUNDING * Math.abs(value) ? room : 0);
      const slack = rowDual?.[index] ?? Math.abs(y[index]);
      return { of: 'row', index, distance, slack, arcClass: ArcClass.active };
    });
  }

  return (vectors, alsoColumn) => {
    const { x, s, z, w, classes } = vectors;
    const shown =
      alsoColumn === undefined ? columns : [...columns.filter((j) => j !== alsoColumn), alsoColumn];
    const ofColumns = shown.flatMap((index): ComplementaryPair[] => [
      { of: 'upper', index, distance: s[index], slack: w[index], arcClass: classes[index] },
      {
        of: 'lower',
        index,
        distance: x[index] - (lower?.[index] ?? 0),
        slack: z[index],
        arcClass: classes[index],
      },
    ]);
    return [...rowPairs(vectors), ...ofColumns].filter(({ distance }) => distance < Infinity);
  };
}

/** Evenly spread, and all of them where they are few. */
export function sampleOf(count: number, most: number): number[] {
  const size = Math.min(count, most);
  return Array.from({ length: size }, (_, k) => Math.floor((k * count) / size));
}

/** The mean of the products, which on the central path are all equal. NaN where there are none. */
export function meanProduct(pairs: readonly ComplementaryPair[]): number {
  const products = pairs
    .map(({ distance, slack }) => distance * slack)
    .filter((product) => product > 0 && product < Infinity);
  return products.reduce((sum, product) => sum + product, 0) / products.length;
}
