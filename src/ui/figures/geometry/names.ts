import { arcLabel, givenArcCount } from '../../../model/network.ts';
import type { Problem } from '../../../model/problem.ts';
import type { Plane, Reduced } from '../../../geometry/plane.ts';
import type { Selection } from '../../../state/focus.ts';
import { formatNumber } from '../../../text/numbers.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import type { BoundPlace } from '../../../model/step-detail.ts';

/** A variable's name; for a flow, its arc. A maximum flow's return arc carries the whole. */
export function columnName(problem: Problem, column: number): string {
  if (problem.kind === 'lp') return problem.columnNames[column];
  if (problem.kind === 'network')
    return problem.posedAs?.kind === 'max-flow' && column === givenArcCount(problem)
      ? 'in all'
      : arcLabel(problem, column);
  const arcCount = problem.tail.length;
  const { name } = problem.commodities[Math.floor(column / arcCount)];
  return `${name}, ${arcLabel(problem, column % arcCount)}`;
}

export function axisName(problem: Problem, column: number): string {
  return `${problem.kind === 'lp' ? '' : 'flow '}${columnName(problem, column)}`;
}

/** What the wall limits. */
export function wallName(
  problem: Problem,
  { program }: Reduced,
  { of, index }: BoundPlace,
): string {
  return of === 'row' ? program.rowNames[index] : columnName(problem, index);
}

/** Ways to write a wall, longest first: "wood: 3 x + 2 y ≤ 18", "wood ≤ 18" and "wood". */
export function wallTexts(
  problem: Problem,
  plane: Reduced,
  wall: Reduced['walls'][number],
): string[] {
  const name = wallName(problem, plane, wall);
  const sign = wall.isEquation ? '=' : wall.side === 'lower' ? '≥' : '≤';
  const limit = `${sign} ${formatNumber(wall.bound)}`;
  const short = [`${name} ${limit}`, name];
  if (wall.of === 'column' || plane.program.cost.length > plane.axes.length) return short;
  const coefficients = wall.normal.map((entry) => (wall.side === 'lower' ? -entry : entry));
  return [`${name}: ${sumText(coefficients, plane.program.columnNames)} ${limit}`, ...short];
}

/** Such as "wood ≤ 18". */
export function boundName(
  problem: Problem,
  program: LinearProgram,
  { of, index, side }: BoundPlace,
): string {
  const [name, lower, upper] =
    of === 'row'
      ? [program.rowNames[index], program.rowLower, program.rowUpper]
      : [columnName(problem, index), program.columnLower, program.columnUpper];
  return side === 'lower'
    ? `${name} ≥ ${formatNumber(lower[index])}`
    : `${name} ≤ ${formatNumber(upper[index])}`;
}

export function wallKey({ of, index, side }: BoundPlace): string {
  return `${of}-${index}-${side}`;
}

/** "3 x − y" */
function sumText(coefficients: readonly number[], names: readonly string[]): string {
  const terms = coefficients.flatMap((value, k) => {
    const size = Math.abs(value) === 1 ? '' : `${formatNumber(Math.abs(value))} `;
    return value === 0 ? [] : [`${value < 0 ? '−' : '+'} ${size}${names[k]}`];
  });
  return terms.join(' ').replace(/^\+ /, '').replace(/^− /, '−') || '0';
}

/** What the other panels call the thing that a wall limits. */
export function selectionOf(problem: Problem, { of, index }: BoundPlace): Selection {
  return problem.kind === 'lp'
    ? { kind: of, index }
    : { kind: 'arc', index: index % problem.tail.length };
}

/** "max 3 x + 5 y", or with more variables than the axes show, just "min Cost". */
export function objectiveText({ program }: Plane): string {
  const { sense, cost, columnNames, objectiveName } = program;
  return `${sense} ${cost.length === 2 ? sumText([...cost], columnNames) : objectiveName}`;
}
