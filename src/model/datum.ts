/** Which numbers of a problem its user may think of changing. */
import { InputError } from './input-error.ts';
import type { LinearProgram } from './linear-program.ts';
import { givenArcCount, isOpen, signOf } from './network.ts';
import { statedObjectives } from './objectives.ts';
import type { Problem } from './problem.ts';
import type { Datum } from './sensitivity.ts';
import { type FlowModel, limitedSites } from './sites.ts';
import { toLinearProgram } from './to-linear-program.ts';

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

/** Of a row's dual value or a column's reduced cost, what is due to this one of its bounds. */
export function ownPrice({ sense }: LinearProgram, { kind }: Datum, price: number): number {
  return kind === (signOf(sense) * price > 0 ? 'upper' : 'lower') ? 0 : price;
}

/** The arc to which a number of a network belongs, or −1 if it is a node's. */
export function arcOf(problem: FlowModel, { of, index }: Pick<Datum, 'of' | 'index'>): number {
  if (of === 'column') return index % problem.tail.length;
  const arc = index - balanceCount(problem);
  return problem.kind === 'multicommodity' && arc >= 0 && arc < problem.tail.length ? arc : -1;
}

/** The node of a row that is no arc's: a balance, or a throughput limit. */
export function nodeOf(problem: FlowModel, row: number): number {
  const shared = problem.kind === 'network' ? 0 : problem.tail.length;
  const site = row - balanceCount(problem) - shared;
  return site < 0 ? row % problem.nodeCount : limitedSites(problem)[site];
}

/** Whether it has a line of its own in a report: it is open, and no route's way back. */
export function isListed(problem: FlowModel, arc: number): boolean {
  return arc < givenArcCount(problem) && isOpen(problem, arc) && !problem.wayBack?.[arc];
}

/** Whether the bound is a limit that one might loosen: not a balance, nor a sign restriction. */
export function isLimit(problem: Problem, program: LinearProgram, datum: Datum): boolean {
  const { kind, of, index } = datum;
  const isSign = kind === 'lower' && boundOf(program, datum) === 0;
  if (problem.kind === 'lp') return of === 'row' || !isSign;
  const arc = arcOf(problem, datum);
  if (arc >= 0 && !isListed(problem, arc)) return false;
  if (of === 'column' || index >= balanceCount(problem)) return !isSign;
  return kind !== 'level' && boundOf(program, datum) !== 0;
}

/** For a datum that a program has written. */
export function checkDatum(problem: Problem, objective: number, datum: Datum): void {
  const { kind, of, index } = datum;
  const program = toLinearProgram(problem);
  const { cost, siteCost } = statedObjectives(problem)[objective];
  const list = { column: cost, row: kind === 'cost' ? siteCost : program.rowLower }[of];
  if (!['cost', 'lower', 'upper', 'level'].includes(kind) || list?.[index] === undefined) {
    throw new InputError(`This problem has no ${kind} of ${of} ${index}.`);
  }
  if (
    kind === 'level' &&
    boundOf(program, datum) !== boundOf(program, { ...datum, kind: 'lower' })
  ) {
    throw new InputError('Only an equality has a level. Ask for its lower or its upper bound.');
  }
}
