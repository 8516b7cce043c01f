/** Which numbers of a problem its user may think of changing. */
import type { LinearProgram } from './linear-program.ts';
import { givenArcCount } from './network.ts';
import type { Problem } from './problem.ts';
import type { Datum } from './sensitivity.ts';

/** The rows from 0 up to this are the balances of nodes, commodity by commodity. */
export function balanceCount(problem: Problem): number {
  if (problem.kind === 'lp') return 0;
  return problem.nodeCount * (problem.kind === 'network' ? 1 : problem.commodities.length);
}

/** The arc's capacity; with several commodities, the one that they share. */
export function capacityDatum(problem: Problem, arc: number): Datum {
  return problem.kind === 'multicommodity'
    ? { kind: 'upper', of: 'row', index: balanceCount(problem) + arc }
    : { kind: 'upper', of: 'column', index: arc };
}

export function capacityData(problem: Problem): Datum[] {
  const length = problem.kind === 'lp' ? 0 : givenArcCount(problem);
  return Array.from({ length }, (_, arc) => capacityDatum(problem, arc));
}

/** The row's binding bound, or else its nearest. A node's is its supply or demand. */
export function rowDatum(
  problem: Problem,
  { rowLower, rowUpper }: LinearProgram,
  index: number,
  activity: number,
): Datum {
  const [lower, upper] = [rowLower[index], rowUpper[index]];
  const isLower = index < balanceCount(problem) ? lower < 0 : activity - lower < upper - activity;
  return { kind: lower === upper ? 'level' : isLower ? 'lower' : 'upper', of: 'row', index };
}

export function boundOf(program: LinearProgram, { kind, of, index }: Datum): number {
  if (of === 'row') return (kind === 'lower' ? program.rowLower : program.rowUpper)[index];
  return (kind === 'lower' ? program.columnLower : program.columnUpper)[index];
}

/** Whether the bound is a limit that one might loosen: not a balance, nor a sign restriction. */
export function isLimit(problem: Problem, program: LinearProgram, datum: Datum): boolean {
  const { kind, of, index } = datum;
  const isSign = kind === 'lower' && boundOf(program, datum) === 0;
  if (problem.kind === 'lp') return of === 'row' || !isSign;
  if (of === 'column' || index >= balanceCount(problem)) return !isSign;
  return kind !== 'level' && boundOf(program, datum) !== 0;
}
