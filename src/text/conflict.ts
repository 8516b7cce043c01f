import type { Problem } from '../model/problem.ts';
import { toLinearProgram } from '../model/to-linear-program.ts';

/** The rows of a proof of infeasibility: by what each asks for, and where that ties, by weight. */
export function largestPartFirst(problem: Problem, multipliers: Float64Array): number[] {
  const { rowLower, rowUpper } = toLinearProgram(problem);
  const weight = (row: number): number => Math.abs(multipliers[row]);
  const part = (row: number): number =>
    Math.abs(multipliers[row] * (multipliers[row] > 0 ? rowLower : rowUpper)[row]);
  const rows = [...multipliers.keys()].filter((row) => multipliers[row] !== 0);
  return rows.sort((a, b) => part(b) - part(a) || weight(b) - weight(a));
}

export function explainIrreducible(irreducible: boolean | undefined): string[] {
  if (irreducible === undefined) return [];
  return irreducible
    ? ['Without any one of them, the others can hold.']
    : ['Rounding errors leave it open whether one of them could be left out.'];
}
