import type { SparseMatrix } from '../../../linalg/sparse-matrix.ts';
import { joined } from '../../../linalg/vector.ts';
import { signOf } from '../../../model/network.ts';
import { medianSize, significantSizes } from '../dust.ts';
import { noScaling, type Scaling } from '../scaling.ts';
import { withActivities, type ProgramData } from '../standard-form.ts';

const GEOMETRIC_PASSES = 4;
/** Entries all within this factor of 1 are left as they are. */
const WELL_SCALED = 5;

/**
 *     minimise costᵀx   subject to   [A −I] x = 0,   lower ≤ x ≤ upper
 *
 * The columns come first, then a variable for each row's activity. All units are powers of two.
 */
export class ScaledProgram {
  readonly matrix: SparseMatrix;
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The user's value of each variable is `unit` times ours. */
  readonly unit: Float64Array;
  /** The same for the objective; negative if the user maximises. */
  objectiveUnit = 1;
  private readonly sign: number;

  constructor(
    program: ProgramData,
    private readonly scaling: boolean,
  ) {
    const { rowCount: m, columnCount: n } = program.matrix;
    const factors = scaling ? equilibrate(program.matrix) : noScaling(program.matrix);
    this.matrix = withRowVariables(program.matrix, factors);
    this.sign = signOf(program.sense);
    this.cost = new Float64Array(n + m);
    this.unit = joined([factors.column, factors.row.map((factor) => 1 / factor)]);
    this.lower = joined([program.columnLower, program.rowLower]);
    this.upper = joined([program.columnUpper, program.rowUpper]);
    const { unit, lower, upper } = this;
    const nearer = unit.map((u, k) => nearerBound(lower[k], upper[k]) / u);
    const size = scaling ? Math.min(medianSize(nearer), 2 ** 10) : 1;
    for (let k = 0; k < n + m; k++) {
      unit[k] *= size;
      lower[k] /= unit[k];
      upper[k] /= unit[k];
    }
    this.setCosts(program.cost);
  }

  setCosts(costs: Float64Array): void {
    const { cost, unit } = this;
    for (let j = 0; j < costs.length; j++) cost[j] = costs[j] * unit[j];
    let largest = 0;
    for (let j = 0; j < costs.length; j++) largest = Math.max(largest, Math.abs(cost[j]));
    const size = Math.max(medianSize(cost), 2 ** Math.round(Math.log2(largest) - 20));
    this.objectiveUnit = this.sign * (this.scaling ? size : 1);
    for (let j = 0; j < costs.length; j++) cost[j] /= this.objectiveUnit;
  }

  /** The user's values of the first variables, as many as are given. */
  userValues(values: Float64Array): Float64Array {
    return values.map((x, k) => x * this.unit[k] + 0);
  }

  /** The user's reduced costs of the variables from `first` on. */
  userPrices(prices: Float64Array, first = 0): Float64Array {
    return prices.map((price, k) => price * this.priceUnit(first + k) + 0);
  }

  /** The user's reduced cost of variable k is this times ours. */
  priceUnit(k: number): number {
    return this.objectiveUnit / this.unit[k];
  }
}

/** The smaller magnitude, unless that is 0. */
function nearerBound(lower: number, upper: number): number {
  return Math.min(Math.abs(lower), Math.abs(upper)) || Math.abs(lower + upper);
}

/** Centres each row's and column's range of magnitudes on 1, then makes each column's largest 1. */
function equilibrate(matrix: SparseMatrix): Scaling {
  const { rowCount, columnCount, start, row } = matrix;
  const sizes = significantSizes(matrix);
  const factors = noScaling(matrix);
  if (sizes.every((size) => size === 0 || (size <= WELL_SCALED && size >= 1 / WELL_SCALED))) {
    return factors;
  }
  const rowLeast = new Float64Array(rowCount);
  const rowMost = new Float64Array(rowCount);
  for (let pass = 0; pass <= GEOMETRIC_PASSES; pass++) {
    const isLast = pass === GEOMETRIC_PASSES;
    rowLeast.fill(Infinity);
    rowMost.fill(0);
    for (let j = 0; j < columnCount; j++) {
      for (let p = start[j]; p < start[j + 1]; p++) {
        const size = sizes[p] * factors.column[j];
        if (size > rowMost[row[p]]) rowMost[row[p]] = size;
        if (size > 0 && size < rowLeast[row[p]]) rowLeast[row[p]] = size;
      }
    }
    for (let i = 0; i < rowCount; i++) {
      const size = Math.sqrt(rowLeast[i]) * Math.sqrt(rowMost[i]);
      if (size > 0) factors.row[i] = isLast ? powerOfTwo(1 / size) : 1 / size;
    }
    for (let j = 0; j < columnCount; j++) {
      let least = Infinity;
      let most = 0;
      for (let p = start[j]; p < start[j + 1]; p++) {
        const size = sizes[p] * factors.row[row[p]];
        if (size > most) most = size;
        if (size > 0 && size < least) least = size;
      }
      if (most === 0) continue;
      factors.column[j] = isLast ? powerOfTwo(1 / most) : 1 / Math.sqrt(least) / Math.sqrt(most);
    }
  }
  return factors;
}

function powerOfTwo(size: number): number {
  return 2 ** Math.round(Math.log2(size));
}

function withRowVariables(matrix: SparseMatrix, factors: Scaling): SparseMatrix {
  const whole = withActivities(matrix);
  const { start, row, value } = whole;
  for (let j = 0; j < matrix.columnCount; j++) {
    for (let p = start[j]; p < start[j + 1]; p++)
      value[p] *= factors.row[row[p]] * factors.column[j];
  }
  return whole;
}
