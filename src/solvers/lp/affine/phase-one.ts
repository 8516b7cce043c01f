import type { SparseMatrix } from '../../../linalg/sparse-matrix.ts';
import { dot, followedBy, norm } from '../../../linalg/vector.ts';
import {
  activities,
  moved,
  pointAt,
  type Inequalities,
  type PointWithSlacks,
} from './inequalities.ts';
import type { ScaledSystem } from './scaled-system.ts';

/** (4.1): along c, about as far as the inequalities are from the origin. */
export function tentativeStart(problem: Inequalities): Float64Array {
  const scale = (norm(problem.b) || 1) / norm(activities(problem, problem.c));
  return problem.c.map((gain) => (Number.isFinite(scale) ? scale * gain : 0));
}

/**
 * Some direction may raise every slack alike, as in the dual of any transport problem. Then the
 * artificial column would depend on the others, against the paper's assumption of full rank, and
 * is not needed: that direction leads inside. Otherwise the point is returned as it is.
 */
export function liftedInside(point: PointWithSlacks, system: ScaledSystem): PointWithSlacks {
  const ones = point.v.map(() => 1);
  system.rescale(ones);
  const h = system.directionFor(ones);
  const alike = h.v.every((change) => Math.abs(change + 1) < 1e-6);
  return alike ? moved(point, -clearance(point), h) : point;
}

/**
 * (4.4) to (4.7): maximise cᵀx − M·xₐ subject to Ax − xₐ ≤ b. The artificial variable xₐ comes
 * last, and starts large enough to make any x interior.
 */
export function withArtificial(
  problem: Inequalities,
  point: PointWithSlacks,
  costFactor: number,
): { problem: Inequalities; start: PointWithSlacks } {
  const artificial = clearance(point);
  const worth = Math.abs(dot(problem.c, point.x)) / artificial;
  const artificialProblem = {
    normals: withLastRow(problem.normals, -1),
    b: problem.b,
    c: followedBy(problem.c, [-costFactor * (worth || norm(problem.c) || 1)]),
  };
  return {
    problem: artificialProblem,
    start: pointAt(artificialProblem, followedBy(point.x, [artificial])),
  };
}

export function artificialOf({ x }: PointWithSlacks): number {
  return x[x.length - 1];
}

/** Once xₐ is negative, leaving it out only adds to every slack. */
export function withoutArtificial(point: PointWithSlacks): PointWithSlacks {
  const artificial = artificialOf(point);
  return { x: point.x.slice(0, -1), v: point.v.map((slack) => slack - artificial) };
}

/** (4.3): more than enough to make every slack positive. */
function clearance({ v }: PointWithSlacks): number {
  return 2 * norm(v) || 1;
}

function withLastRow(matrix: SparseMatrix, entry: number): SparseMatrix {
  const { rowCount, columnCount } = matrix;
  const start = matrix.start.map((first, j) => first + j);
  const row = new Int32Array(start[columnCount]).fill(rowCount);
  const value = new Float64Array(row.length).fill(entry);
  for (let j = 0; j < columnCount; j++) {
    row.set(matrix.row.subarray(matrix.start[j], matrix.start[j + 1]), start[j]);
    value.set(matrix.value.subarray(matrix.start[j], matrix.start[j + 1]), start[j]);
  }
  return { rowCount: rowCount + 1, columnCount, start, row, value };
}
