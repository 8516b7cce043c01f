import type { Problem } from '../model/problem.ts';
import type { Certificate } from '../model/solution.ts';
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

/** To follow the sentence that names them. Empty unless a conflict was sought, and has several members. */
export function explainIrreducible(proof: Certificate): string {
  if (!('irreducible' in proof) || proof.irreducible === undefined) return '';
  if (!proof.irreducible) return ' Rounding errors leave it open whether one could be left out.';
  if (proof.kind === 'cut')
    return proof.nodes.length > 1 ? ' No part of them falls short alone.' : '';
  const isSeveral = proof.multipliers.filter((weight) => weight !== 0).length > 1;
  return isSeveral ? ' Without any one of them, the others can hold.' : '';
}
