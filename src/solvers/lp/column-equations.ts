import { indicesWhere } from '../../graph/digraph.ts';
import { NormalEquations } from '../../linalg/normal-equations.ts';
import type { NormalAnalysis } from '../../linalg/normal-factor.ts';
import { selectColumns } from '../../linalg/select-columns.ts';
import {
  multiply,
  multiplyTransposed,
  transpose,
  type SparseMatrix,
} from '../../linalg/sparse-matrix.ts';
import { withActivities } from './standard-form.ts';

/** An equation has no slack, so it is given one of this weight, and refinement takes that back. */
const LEAST_SLACK_WEIGHT = 1e-6;

/** The columns with more than one entry. The others are slacks, or as good as. */
export function coreColumns({ columnCount, start }: SparseMatrix): Int32Array {
  return indicesWhere(columnCount, (j) => start[j + 1] - start[j] > 1);
}

/** [Cᵀ −I], for the core columns C. */
export function columnSideMatrix(matrix: SparseMatrix): SparseMatrix {
  return withActivities(transpose(selectColumns(matrix, coreColumns(matrix))));
}

/**
 * A·Θ·Aᵀ·dy = r for a tall A. With the slacks' weights summed into a diagonal D, the core columns'
 * step u = Θ·Cᵀ·dy solves (Θ⁻¹ + Cᵀ·D⁻¹·C)·u = Cᵀ·D⁻¹·r, which has a row for each of those columns.
 */
export class ColumnEquations {
  private readonly core: Int32Array;
  private readonly columns: SparseMatrix;
  private readonly normal: NormalEquations;
  /** D⁻¹, and then Θ⁻¹. */
  private readonly weights: Float64Array;
  private theta: Float64Array = new Float64Array(0);
  private readonly u: Float64Array;
  private readonly error: Float64Array;
  private readonly change: Float64Array;
  private readonly rowChange: Float64Array;

  constructor(
    private readonly matrix: SparseMatrix,
    analysis: NormalAnalysis,
  ) {
    this.core = coreColumns(matrix);
    this.columns = selectColumns(matrix, this.core);
    this.normal = new NormalEquations(analysis.matrix, { analysis });
    this.weights = new Float64Array(matrix.rowCount + this.core.length);
    this.u = new Float64Array(this.core.length);
    this.error = new Float64Array(this.core.length);
    this.change = new Float64Array(this.core.length);
    this.rowChange = new Float64Array(matrix.rowCount);
  }

  update(theta: Float64Array): void {
    const { weights, core } = this;
    const { rowCount, columnCount, start, row, value } = this.matrix;
    this.theta = theta;
    weights.fill(LEAST_SLACK_WEIGHT);
    for (let j = 0; j < columnCount; j++) {
      if (start[j + 1] - start[j] === 1) weights[row[start[j]]] += theta[j] * value[start[j]] ** 2;
    }
    for (let i = 0; i < rowCount; i++) weights[i] = 1 / weights[i];
    for (let k = 0; k < core.length; k++) weights[rowCount + k] = 1 / theta[core[k]];
    this.normal.update(weights);
  }

  /** Gives dy, and the step Θ·Aᵀ·dy, which is more exact than it would be if worked out from dy. */
  solve(rhs: Float64Array, dy: Float64Array, step: Float64Array): void {
    const { weights, core, columns, u, error, change, rowChange, theta } = this;
    const { rowCount, columnCount, start, row, value } = this.matrix;
    u.fill(0);
    for (let i = 0; i < rowCount; i++) dy[i] = weights[i] * rhs[i];
    // The rows hold by construction, so the errors are in the dual equations. The second round mends them.
    for (let round = 0; round < 2; round++) {
      multiplyTransposed(columns, dy, error);
      for (let k = 0; k < core.length; k++) error[k] -= weights[rowCount + k] * u[k];
      this.normal.solve(error, change, Infinity);
      multiply(columns, change, rowChange);
      for (let k = 0; k < core.length; k++) u[k] += change[k];
      for (let i = 0; i < rowCount; i++) dy[i] -= weights[i] * rowChange[i];
    }
    for (let j = 0; j < columnCount; j++) {
      step[j] = start[j + 1] - start[j] === 1 ? theta[j] * value[start[j]] * dy[row[start[j]]] : 0;
    }
    for (let k = 0; k < core.length; k++) step[core[k]] = u[k];
  }
}
