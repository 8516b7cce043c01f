import { ConjugateGradients } from '../../linalg/conjugate-gradients.ts';
import type { SparseMatrix } from '../../linalg/sparse-matrix.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { DiagonalPreconditioner } from '../network/laplacian/diagonal.ts';
import { Laplacian } from '../network/laplacian/laplacian.ts';
import { significantSizes } from './dust.ts';

/** How much a cost or a bound counts beside an entry of the matrix. */
const BORDER_WEIGHT = 0.5;
const MOST_STEPS = 40;

/** Entry (i, j) becomes row[i] · entry · column[j]. */
export interface Scaling {
  readonly row: Float64Array;
  readonly column: Float64Array;
}

type Data = Pick<
  LinearProgram,
  'matrix' | 'cost' | 'rowLower' | 'rowUpper' | 'columnLower' | 'columnUpper'
>;

export function noScaling({ rowCount, columnCount }: SparseMatrix): Scaling {
  return { row: new Float64Array(rowCount).fill(1), column: new Float64Array(columnCount).fill(1) };
}

/**
 * Brings the logarithms of all magnitudes, costs and bounds included, as near to 0 as least squares
 * can (Curtis and Reid, 1972), so that the result hardly depends on the user's units. The factors
 * are powers of two, so that no digit changes.
 */
export function balancedScaling(program: Data): Scaling {
  const { rowCount: m, columnCount: n, start, row } = program.matrix;
  const sizes = significantSizes(program.matrix);
  const [boundNode, costNode] = [n + m, n + m + 1];
  const levels = new Levels(n + m + 2, start[n] + 3 * n + 2 * m);
  for (let j = 0; j < n; j++) {
    for (let p = start[j]; p < start[j + 1]; p++) levels.relate(j, n + row[p], sizes[p], 1);
    levels.relate(j, costNode, program.cost[j], BORDER_WEIGHT);
    levels.relate(boundNode, j, program.columnLower[j], BORDER_WEIGHT);
    levels.relate(boundNode, j, program.columnUpper[j], BORDER_WEIGHT);
  }
  for (let i = 0; i < m; i++) {
    levels.relate(boundNode, n + i, program.rowLower[i], BORDER_WEIGHT);
    levels.relate(boundNode, n + i, program.rowUpper[i], BORDER_WEIGHT);
  }
  const units = levels.fit().map((level) => 2 ** Math.round(level));
  return { column: units.slice(0, n), row: units.slice(n, n + m).map((unit) => 1 / unit) };
}

/** A power of two near the geometric mean of the magnitudes that are neither 0 nor infinite. */
export function typicalSize(list: Float64Array): number {
  let logSum = 0;
  let count = 0;
  for (let k = 0; k < list.length; k++) {
    if (list[k] === 0 || !Number.isFinite(list[k])) continue;
    logSum += Math.log2(Math.abs(list[k]));
    count++;
  }
  return count > 0 ? 2 ** Math.round(logSum / count) : 1;
}

/** Fits a level to each node from the differences wanted between pairs: a Laplacian system. */
class Levels {
  private readonly tail: Int32Array;
  private readonly head: Int32Array;
  private readonly weight: Float64Array;
  private readonly pull: Float64Array;
  private count = 0;

  constructor(nodeCount: number, mostPairs: number) {
    this.tail = new Int32Array(mostPairs);
    this.head = new Int32Array(mostPairs);
    this.weight = new Float64Array(mostPairs);
    this.pull = new Float64Array(nodeCount);
  }

  /** Asks for level[to] − level[from] = log₂ |ratio|. */
  relate(from: number, to: number, ratio: number, weight: number): void {
    if (ratio === 0 || !Number.isFinite(ratio)) return;
    const force = weight * Math.log2(Math.abs(ratio));
    this.pull[from] -= force;
    this.pull[to] += force;
    this.tail[this.count] = from;
    this.head[this.count] = to;
    this.weight[this.count++] = weight;
  }

  fit(): Float64Array {
    const { count, pull } = this;
    const graph = {
      nodeCount: pull.length,
      tail: this.tail.subarray(0, count),
      head: this.head.subarray(0, count),
    };
    const solver = new ConjugateGradients(
      new Laplacian(graph),
      new DiagonalPreconditioner(graph),
      ({ steps, energy }) => steps >= MOST_STEPS || energy <= 1e-5 * count,
    );
    const levels = new Float64Array(pull.length);
    solver.update(this.weight.subarray(0, count));
    solver.solve(pull, levels);
    return levels;
  }
}
