import type { LinearProgram } from '../model/linear-program.ts';

const NEGLIGIBLE = 1e-10;

/** coefficientsᵀx = value, which is the sum of the program's rows with these `multipliers`. */
interface Equation {
  readonly coefficients: Float64Array;
  readonly multipliers: Float64Array;
  value: number;
}

export interface SolvedEquations {
  /** By column, the equation that gives it in terms of the free and the fixed columns. */
  readonly solved: ReadonlyMap<number, Equation>;
  readonly free: readonly number[];
  /** Whether the equations have a solution at all. */
  readonly consistent: boolean;
}

/**
 * Gauss–Jordan elimination of the given equality rows. It works from the last column back, so that
 * slack variables, which people write last, go first and the variables of interest stay free.
 */
export function eliminate(
  program: LinearProgram,
  rows: readonly number[],
  columns: readonly number[],
): SolvedEquations {
  const equations = rows.map((row) => equationOf(program, row));
  const unused = new Set(equations);
  const solved = new Map<number, Equation>();
  const free: number[] = [];
  for (const column of [...columns].reverse()) {
    const pivot = largestIn(unused, column);
    if (!pivot) {
      free.unshift(column);
      continue;
    }
    unused.delete(pivot);
    solved.set(column, pivot);
    divide(pivot, pivot.coefficients[column]);
    for (const other of equations) {
      if (other !== pivot) subtract(other, pivot, other.coefficients[column]);
    }
  }
  const consistent = [...unused].every((equation) => holds(equation, program.columnLower));
  return { solved, free, consistent };
}

/** a − b, or exactly 0 where only round-off would be left. */
export function difference(a: number, b: number): number {
  return Math.abs(a - b) <= NEGLIGIBLE * Math.abs(a) ? 0 : a - b;
}

function equationOf({ matrix, rowLower }: LinearProgram, row: number): Equation {
  const coefficients = new Float64Array(matrix.columnCount).map((_, column) => {
    const start = matrix.start[column];
    const at = matrix.row.subarray(start, matrix.start[column + 1]).indexOf(row);
    return at < 0 ? 0 : matrix.value[start + at];
  });
  const multipliers = new Float64Array(matrix.rowCount);
  multipliers[row] = 1;
  return { coefficients, multipliers, value: rowLower[row] };
}

function largestIn(equations: Iterable<Equation>, column: number): Equation | undefined {
  let best: Equation | undefined;
  for (const equation of equations) {
    const size = Math.abs(equation.coefficients[column]);
    if (size > Math.abs(best?.coefficients[column] ?? 0)) best = equation;
  }
  return best;
}

function divide(equation: Equation, divisor: number): void {
  for (const part of [equation.coefficients, equation.multipliers]) {
    part.forEach((entry, k) => (part[k] = entry / divisor));
  }
  equation.value /= divisor;
}

function subtract(equation: Equation, pivot: Equation, times: number): void {
  if (times === 0) return;
  for (const name of ['coefficients', 'multipliers'] as const) {
    const part = equation[name];
    part.forEach((entry, k) => (part[k] = difference(entry, times * pivot[name][k])));
  }
  equation.value = difference(equation.value, times * pivot.value);
}

/** An equation that is left over can mention only fixed columns. */
function holds({ coefficients, value }: Equation, fixedAt: Float64Array): boolean {
  const rest = coefficients.reduce(
    (sum, entry, column) => (entry === 0 ? sum : difference(sum, entry * fixedAt[column])),
    value,
  );
  return rest === 0;
}
