import { indicesWhere } from '../graph/digraph.ts';
import { Cholesky } from './cholesky.ts';
import { denseColumns } from './dense-columns.ts';
import type { LinearSolver } from './linear-solver.ts';
import { DEFAULT_ORDERING, type Ordering } from './ordering.ts';
import { normalPattern } from './pattern.ts';
import { RankOneUpdates } from './rank-one-updates.ts';
import { selectColumns } from './select-columns.ts';
import type { SparseMatrix } from './sparse-matrix.ts';
import { analyse, type Symbolic } from './symbolic.ts';

/** Without the dense columns the rest is often nearly singular, and its diagonal grows by this share. */
const SHIFT_SHARE = 1e-14;

export interface NormalOptions {
  readonly ordering?: Ordering;
  /** A column with entries in more than this share of the rows is dense. */
  readonly denseShare?: number;
  /** If it has been made already. */
  readonly analysis?: NormalAnalysis;
}

/** All that is known of the factor before any arithmetic. */
export interface NormalAnalysis {
  readonly matrix: SparseMatrix;
  readonly dense: Int32Array;
  readonly sparse: Int32Array;
  readonly sparsePart: SparseMatrix;
  readonly symbolic: Symbolic;
}

export function analyseNormal(matrix: SparseMatrix, options: NormalOptions): NormalAnalysis {
  const dense = denseColumns(matrix, options.denseShare);
  const isDense = new Set(dense);
  const sparse = indicesWhere(matrix.columnCount, (j) => !isDense.has(j));
  const sparsePart = dense.length > 0 ? selectColumns(matrix, sparse) : matrix;
  const symbolic = analyse(normalPattern(sparsePart), options.ordering ?? DEFAULT_ORDERING);
  return { matrix, dense, sparse, sparsePart, symbolic };
}

/** A·Θ·Aᵀ in factors: Cholesky's for the sparse columns, and a rank-one update for each dense one. */
export class NormalFactor implements LinearSolver {
  private readonly matrix: SparseMatrix;
  private readonly dense: Int32Array;
  private readonly symbolic: Symbolic;
  private readonly cholesky: Cholesky;
  private readonly updates: RankOneUpdates;
  private readonly sparse: Int32Array;
  /** By sparse column. */
  private readonly theta: Float64Array;
  private readonly work: Float64Array;

  constructor({ matrix, dense, sparse, sparsePart, symbolic }: NormalAnalysis) {
    this.matrix = matrix;
    this.dense = dense;
    this.sparse = sparse;
    this.symbolic = symbolic;
    this.updates = new RankOneUpdates(matrix.rowCount, dense.length);
    this.cholesky = new Cholesky(sparsePart, this.symbolic);
    this.theta = new Float64Array(this.sparse.length);
    this.work = new Float64Array(matrix.rowCount);
  }

  update(theta: Float64Array): void {
    const { sparse, dense, cholesky } = this;
    for (let k = 0; k < sparse.length; k++) this.theta[k] = theta[sparse[k]];
    cholesky.factorise(this.theta, dense.length > 0 ? SHIFT_SHARE : 0);
    this.updates.factorise(cholesky.pivots, (k, p) => {
      const { start, row, value } = this.matrix;
      const root = Math.sqrt(theta[dense[k]]);
      for (let q = start[dense[k]]; q < start[dense[k] + 1]; q++) {
        p[this.symbolic.position[row[q]]] = root * value[q];
      }
      cholesky.forward(p);
    });
  }

  /** out = (A·Θ·Aᵀ)⁻¹ rhs, with dependent rows left out. */
  solve(rhs: Float64Array, out: Float64Array): void {
    const { cholesky, updates, work } = this;
    const { order } = this.symbolic;
    const { pivots } = cholesky;
    for (let i = 0; i < work.length; i++) work[i] = rhs[order[i]];
    cholesky.forward(work);
    updates.forward(work);
    for (let i = 0; i < work.length; i++) work[i] = pivots[i] > 0 ? work[i] / pivots[i] : 0;
    updates.backward(work);
    cholesky.backward(work);
    for (let i = 0; i < work.length; i++) out[order[i]] = work[i];
  }
}
