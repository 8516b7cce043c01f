/** Sums over a program's rows and columns, in which what cancels is 0 and not round-off. */
import type { LinearProgram } from '../../../model/linear-program.ts';
import { tidy } from '../../../model/tidy.ts';
import { columnSums, rowSums } from '../../../proofs/linear-sums.ts';

export function activities({ matrix }: LinearProgram, values: Float64Array): Float64Array {
  const { total, bulk } = rowSums(matrix, values);
  return total.map((sum, i) => tidy(sum, bulk[i]));
}

export function reducedCosts({ matrix, cost }: LinearProgram, duals: Float64Array): Float64Array {
  const { total, bulk } = columnSums(matrix, duals);
  return cost.map((own, j) => tidy(own - total[j], bulk[j]));
}

export function slack({ rowLower, rowUpper }: LinearProgram, row: number, value: number): number {
  return tidy(Math.min(value - rowLower[row], rowUpper[row] - value), 10 * value);
}
