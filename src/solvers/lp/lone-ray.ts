import type { LinearProgram } from '../../model/linear-program.ts';
import { signOf } from '../../model/network.ts';
import type { RayCertificate } from '../../model/solution.ts';
import { proveUnbounded } from '../../proofs/linear-certificates.ts';

/** A variable that no row or bound holds back from improving is a ray by itself, however slight its gain. */
export function loneRay(program: LinearProgram, feasible: Float64Array): RayCertificate | null {
  const { cost, matrix, sense, rowLower, rowUpper, columnLower, columnUpper } = program;
  const wayOf = (j: number): number => -signOf(sense) * Math.sign(cost[j]);
  const j = cost.findIndex((price, j) => {
    if (price === 0 || Number.isFinite((wayOf(j) > 0 ? columnUpper : columnLower)[j])) return false;
    for (let p = matrix.start[j]; p < matrix.start[j + 1]; p++) {
      const bounds = wayOf(j) * matrix.value[p] > 0 ? rowUpper : rowLower;
      if (Number.isFinite(bounds[matrix.row[p]])) return false;
    }
    return true;
  });
  if (j < 0) return null;
  return proveUnbounded(
    program,
    feasible,
    cost.map((_, k) => (k === j ? wayOf(j) : 0)),
  );
}
