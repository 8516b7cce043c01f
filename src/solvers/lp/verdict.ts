import type { LinearProgram } from '../../model/linear-program.ts';
import { signOf } from '../../model/network.ts';
import type { Certificate, Solution, StopReason, TakeOverCause } from '../../model/solution.ts';
import { isAccurate, measureOptimum, objectiveValue } from '../../proofs/linear-optimum.ts';

export type Verdict = Pick<
  Solution,
  | 'status'
  | 'objective'
  | 'primal'
  | 'dual'
  | 'accuracy'
  | 'certificate'
  | 'reason'
  | 'notes'
  | 'finish'
>;

/** Values by column and dual values by row, in the user's units. */
export interface PrimalDualPair {
  readonly values: Float64Array;
  readonly duals: Float64Array;
}

/** Where an interior point method's path came to an end. If it stopped, the simplex method goes on. */
export interface PathEnd extends Verdict {
  /** An iterate that was nearly optimal. */
  readonly nearest?: PrimalDualPair;
  /** Unless it stalled. */
  readonly cause?: TakeOverCause;
}

export function stopped(reason: StopReason): Verdict {
  return { status: 'stopped', objective: null, reason };
}

export function refuted(certificate: Certificate): Verdict {
  const status = certificate.kind === 'ray' ? 'unbounded' : 'infeasible';
  return { status, objective: null, certificate };
}

/** The answer, if the independent check accepts it. */
export function provedOptimum(
  program: LinearProgram,
  values: Float64Array,
  duals: Float64Array,
  roundOff = 0,
): Verdict | null {
  const primal = withinBounds(program, values);
  const dual = withAllowedSigns(program, duals, signOf(program.sense));
  const accuracy = measureOptimum(program, primal, dual, roundOff);
  if (!isAccurate(accuracy)) return null;
  return { status: 'optimal', objective: objectiveValue(program, primal), primal, dual, accuracy };
}

export function withinBounds(program: LinearProgram, values: Float64Array): Float64Array {
  const { columnLower, columnUpper } = program;
  return values.map((x, j) => Math.min(Math.max(x, columnLower[j]), columnUpper[j]));
}

/** Sets to 0 each multiplier that, times `sign`, points to a bound which its row does not have. */
export function withAllowedSigns(
  { rowLower, rowUpper }: LinearProgram,
  multipliers: Float64Array,
  sign: number,
): Float64Array {
  return multipliers.map((y, i) =>
    y !== 0 && Number.isFinite(sign * y > 0 ? rowLower[i] : rowUpper[i]) ? y : 0,
  );
}
