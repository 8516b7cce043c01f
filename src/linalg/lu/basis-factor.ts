import type { SparseMatrix } from '../sparse-matrix.ts';
import { Elimination } from './elimination.ts';
import { IndexedVector, NEGLIGIBLE } from './indexed-vector.ts';
import { Markowitz } from './markowitz.ts';
import { SparseLists } from './sparse-lists.ts';
import { Triangle } from './triangle.ts';

const MOST_UPDATES = 1000;
const SMALLEST_PIVOT = 1e-11;

/**
 * B = LU for a basis B among the columns of [A −I], kept up to date as columns are exchanged
 * (Forrest and Tomlin, 1972). A basic column's position is the row of its pivot.
 */
export class BasisFactor {
  /** The column of the matrix at each position. */
  readonly basic: Int32Array;
  updates = 0;
  /** About how many entries the factor and its users have read so far. */
  work = 0;
  private readonly lower: Triangle;
  private readonly upper: Triangle;
  private readonly elimination: Elimination;
  private readonly markowitz: Markowitz;
  /** Each update subtracts a combination of rows from one row, between L and U. */
  private readonly rowOperations = new SparseLists(MOST_UPDATES);
  private readonly operatedRow = new Int32Array(MOST_UPDATES);
  /** What an update needs of the last `solveColumn` and `solveRow`: each short of one triangle. */
  private readonly spike: IndexedVector;
  private readonly rowOfInverse: IndexedVector;
  /** In entries read: the cost of factorising, and what updates add to a solve and have added. */
  private factorCost = 0;
  private entries = 0;
  private growth = 0;
  private waste = 0;

  constructor(private readonly matrix: SparseMatrix) {
    const m = matrix.rowCount;
    this.basic = new Int32Array(m);
    this.lower = new Triangle(m, 0);
    this.upper = new Triangle(m, MOST_UPDATES);
    this.elimination = new Elimination(m, this.mostCandidates, this.lower, this.upper);
    this.markowitz = new Markowitz(m, this.mostCandidates);
    this.spike = new IndexedVector(m);
    this.rowOfInverse = new IndexedVector(m);
  }

  get mostCandidates(): number {
    return Math.min(2 * this.matrix.rowCount, this.matrix.columnCount);
  }

  /** Whether the updates have cost more than a new factorisation would. */
  get isWorn(): boolean {
    return this.updates === MOST_UPDATES || this.waste > this.factorCost;
  }

  /** From now on, prefers accuracy to sparsity. */
  beCareful(): void {
    this.elimination.threshold = Math.min(0.9, 2 * this.elimination.threshold);
  }

  /** Makes a basis of as many of the candidates as are independent, and of −I for the rest. */
  factorise(candidates: Int32Array, smallestPivot = SMALLEST_PIVOT): void {
    const { elimination, lower, upper, matrix, basic } = this;
    const m = basic.length;
    elimination.smallestPivot = smallestPivot;
    elimination.begin(matrix, candidates);
    this.markowitz.complete(elimination);
    elimination.renumber();
    for (let i = 0; i < m; i++) {
      const j = elimination.columnOf[i];
      basic[i] = j >= 0 ? candidates[j] : matrix.columnCount - m + i;
      if (j >= 0) continue;
      lower.append(i, 1);
      upper.append(i, -1);
    }
    const entries =
      lower.rows.transpose(lower.columns, m, 0) + upper.columns.transpose(upper.rows, m, 0);
    this.rowOperations.clear();
    this.factorCost = 30 * (m + entries) + 3 * this.markowitz.work + matrix.row.length;
    this.entries = entries + m;
    this.work += this.factorCost;
    this.updates = this.growth = this.waste = 0;
  }

  /** vector ← B⁻¹ vector */
  solve(vector: IndexedVector): void {
    this.solveLower(vector);
    this.upper.solve(this.upper.columns, -1, vector);
    this.count(vector);
  }

  /** vector ← B⁻ᵀ vector */
  solveTransposed(vector: IndexedVector): void {
    this.upper.solve(this.upper.rows, 1, vector);
    this.solveLowerTransposed(vector);
  }

  /** out ← B⁻¹ times column k of the matrix */
  solveColumn(k: number, out: IndexedVector): void {
    const { start, row, value } = this.matrix;
    out.clear();
    for (let p = start[k]; p < start[k + 1]; p++) out.add(row[p], value[p]);
    this.solveLower(out);
    this.spike.copy(out);
    this.upper.solve(this.upper.columns, -1, out);
    this.count(out);
  }

  /** out ← a row of B⁻¹ */
  solveRow(position: number, out: IndexedVector): void {
    out.clear();
    out.add(position, 1);
    this.upper.solve(this.upper.rows, 1, out);
    this.rowOfInverse.copy(out);
    this.solveLowerTransposed(out);
    this.count(out);
  }

  /** Puts column k at a position. `solveColumn` and `solveRow` must last have been given these. */
  exchange(position: number, k: number, pivot: number): void {
    const { spike, rowOfInverse, rowOperations, upper } = this;
    const { rows, columns } = upper;
    const diagonal = upper.diagonal[position];
    for (let p = rows.start[position]; p < rows.end[position]; p++) {
      columns.remove(rows.index[p], position);
    }
    for (let p = columns.start[position]; p < columns.end[position]; p++) {
      rows.remove(columns.index[p], position);
    }
    rows.end[position] = rows.start[position];
    columns.open(position, spike.count);
    for (let p = 0; p < spike.count; p++) {
      const i = spike.index[p];
      if (i === position || Math.abs(spike.value[i]) <= NEGLIGIBLE) continue;
      columns.push(position, i, spike.value[i]);
      rows.push(i, position, spike.value[i]);
    }
    upper.moveToEnd(position, diagonal * pivot);

    rowOperations.open(this.updates, rowOfInverse.count);
    for (let p = 0; p < rowOfInverse.count; p++) {
      const i = rowOfInverse.index[p];
      if (i !== position) rowOperations.push(this.updates, i, -rowOfInverse.value[i] * diagonal);
    }
    this.operatedRow[this.updates++] = position;
    this.basic[position] = k;
    this.growth += 4 + 2 * rowOfInverse.count + spike.count;
    this.waste += this.growth;
    this.work += this.growth;
  }

  private count({ count }: IndexedVector): void {
    const m = this.basic.length;
    this.work += m / 8 + 6 * count + (this.entries + this.growth) * Math.min(1, (2 * count) / m);
  }

  private solveLower(vector: IndexedVector): void {
    this.lower.solve(this.lower.columns, 1, vector);
    const { start, end, index, value } = this.rowOperations;
    const x = vector.value;
    for (let t = 0; t < this.updates; t++) {
      let sum = 0;
      for (let p = start[t], stop = end[t]; p < stop; p++) sum += value[p] * x[index[p]];
      if (sum !== 0) vector.add(this.operatedRow[t], -sum);
    }
  }

  private solveLowerTransposed(vector: IndexedVector): void {
    const { start, end, index, value } = this.rowOperations;
    for (let t = this.updates - 1; t >= 0; t--) {
      const x = vector.value[this.operatedRow[t]];
      if (Math.abs(x) <= NEGLIGIBLE) continue;
      for (let p = start[t], stop = end[t]; p < stop; p++) vector.add(index[p], -x * value[p]);
    }
    this.lower.solve(this.lower.rows, -1, vector);
  }
}
