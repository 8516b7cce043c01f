import type { LinearProgram } from '../model/linear-program.ts';
import { signOf } from '../model/network.ts';
import type { BoundsCertificate, FarkasCertificate, RayCertificate } from '../model/solution.ts';
import { infeasibility, TOLERANCE } from './linear-optimum.ts';
import { columnSums, rowSums } from './linear-sums.ts';

/**
 * A sum counts as 0 if it is within this share of its terms' magnitudes: it is then exactly 0 for
 * coefficients that differ from the given ones by that share. No scaling changes this test.
 */
export const CANCELLED = 1e-11;

/** What a certificate rests on must exceed this share of its terms' magnitudes. */
const MARGIN = 1e-10;

/** A `fineness` that scales both down, for a vector that is right to its last digits. */
export const LAST_DIGITS = 1e-4;

export function findCrossedBounds(program: LinearProgram): BoundsCertificate | null {
  const column = program.columnLower.findIndex((lower, j) => lower > program.columnUpper[j]);
  if (column >= 0) return { kind: 'bounds', of: 'column', index: column };
  const row = program.rowLower.findIndex((lower, i) => lower > program.rowUpper[i]);
  return row >= 0 ? { kind: 'bounds', of: 'row', index: row } : null;
}

/** Farkas's lemma: the rows, so multiplied and added up, ask for more than the bounds can give. */
export function proveInfeasible(
  { matrix, rowLower, rowUpper, columnLower, columnUpper }: LinearProgram,
  multipliers: Float64Array,
  fineness = 1,
): FarkasCertificate | null {
  const combined = columnSums(matrix, multipliers);
  let needed = 0;
  let available = 0;
  let bulk = 0;
  multipliers.forEach((y, i) => {
    const term = y === 0 ? 0 : y * (y > 0 ? rowLower[i] : rowUpper[i]);
    needed += term;
    bulk += Math.abs(term);
  });
  combined.total.forEach((coefficient, j) => {
    if (Math.abs(coefficient) <= fineness * CANCELLED * combined.bulk[j]) {
      // What the variable cannot help contributing still counts towards the margin.
      bulk += combined.bulk[j] * Math.max(0, columnLower[j], -columnUpper[j]);
      return;
    }
    const bound = coefficient > 0 ? columnUpper[j] : columnLower[j];
    available += coefficient * bound;
    bulk += combined.bulk[j] * Math.abs(bound);
  });
  const proved = needed - available > fineness * MARGIN * bulk;
  return proved ? { kind: 'farkas', multipliers, needed, available } : null;
}

/** The point is feasible, no bound stands in the direction's way, and the objective improves. */
export function proveUnbounded(
  program: LinearProgram,
  point: Float64Array,
  direction: Float64Array,
  fineness = 1,
): RayCertificate | null {
  const { matrix, cost, rowLower, rowUpper, columnLower, columnUpper } = program;
  const change = rowSums(matrix, direction);
  const columnsAllow = direction.every(
    (step, j) => step === 0 || isOpen(step, columnLower[j], columnUpper[j]),
  );
  const rowsAllow = change.total.every(
    (step, i) =>
      Math.abs(step) <= fineness * CANCELLED * change.bulk[i] ||
      isOpen(step, rowLower[i], rowUpper[i]),
  );
  const costPerUnit = cost.reduce((sum, price, j) => sum + price * direction[j], 0);
  const bulk = cost.reduce((sum, price, j) => sum + Math.abs(price * direction[j]), 0);
  const improves = -signOf(program.sense) * costPerUnit > fineness * MARGIN * bulk;
  const proved =
    columnsAllow && rowsAllow && improves && infeasibility(program, point) <= TOLERANCE;
  return proved ? { kind: 'ray', point, direction, costPerUnit } : null;
}

function isOpen(step: number, lower: number, upper: number): boolean {
  return step > 0 ? upper === Infinity : lower === -Infinity;
}
