import type { SparseMatrix } from '../linalg/sparse-matrix.ts';
import type { Sense } from './network.ts';
import type { FurtherObjectives } from './objective-fields.ts';

/**
 *     minimise or maximise   costᵀx + constant
 *     subject to             rowLower ≤ matrix · x ≤ rowUpper,   columnLower ≤ x ≤ columnUpper
 *
 * A missing bound is ±Infinity. A row's dual value is the rate at which the optimum, in its own
 * sense, changes with that row's binding bound; the reduced costs are cost − matrixᵀ · duals.
 */
export interface LinearProgram extends FurtherObjectives {
  readonly kind: 'lp';
  readonly name: string;
  readonly sense: Sense;
  readonly objectiveName: string;
  readonly cost: Float64Array;
  readonly constant: number;
  readonly matrix: SparseMatrix;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  readonly columnLower: Float64Array;
  readonly columnUpper: Float64Array;
  readonly rowNames: readonly string[];
  readonly columnNames: readonly string[];
  /** The variables that a file marks as integer, rising. The solvers ignore it, and writers keep it. */
  readonly integerColumns?: readonly number[];
  /** The page keeps here the text that the user typed. A later edit may have left it behind. */
  readonly typed?: string;
}
