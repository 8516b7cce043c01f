import type { LinearProgram } from '../../src/model/linear-program.ts';
import type { Solution } from '../../src/model/solution.ts';
import { Place } from '../../src/solvers/lp/simplex/place.ts';
import { solveExactly } from '../../src/solvers/lp/simplex/exact.ts';

/** From the basis of slacks, in whole numbers. Solvers in floating point are no judges of these programs. */
export function exactAnswer(program: LinearProgram) {
  const { cost, columnLower, columnUpper, rowLower } = program;
  const places = new Uint8Array(cost.length + rowLower.length);
  cost.forEach((_, j) => {
    const above = columnUpper[j] < Infinity ? Place.atUpper : Place.atZero;
    places[j] = columnLower[j] > -Infinity ? Place.atLower : above;
  });
  const exact = solveExactly(program, places, Infinity)!;
  return { status: exact.status, objective: exact.status === 'optimal' ? exact.objective : null };
}

/**
 * An answer is right if it is that of the program as written, or as meant, with 0 for its dust.
 * It is borderline if it is the optimum of a program that is infeasible by under 1e-9 of a row.
 */
export function judge(program: LinearProgram, { status, objective, accuracy }: Solution) {
  if (status === 'stopped') return 'stopped';
  const value = program.matrix.value.map((entry) => (Math.abs(entry) < 1e-14 ? 0 : entry));
  const agrees = (reading: LinearProgram) => {
    const truth = exactAnswer(reading);
    const error = Math.abs(objective! - truth.objective!);
    return truth.status === status && error <= 1e-6 * (1 + Math.abs(truth.objective!));
  };
  const meant = { ...program, matrix: { ...program.matrix, value } };
  if (agrees(meant) || agrees(program)) return 'right';
  const isFeasible = accuracy && accuracy.primalResidual < 1e-9;
  return isFeasible && exactAnswer(meant).status === 'infeasible' ? 'borderline' : 'wrong';
}
