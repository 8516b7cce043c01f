import { multiply } from '../linalg/sparse-matrix.ts';
import type { LinearProgram } from '../model/linear-program.ts';
import { signOf } from '../model/network.ts';
import { difference, eliminate, type Elimination } from './elimination.ts';
import { dot, length, scaled, type PlanePoint } from './point.ts';

/** Elimination is dense, and the polygon compares every wall with every other. */
const MOST_COLUMNS = 120;
const MOST_ROWS = 400;

/** normal · p ≤ limit */
export interface HalfPlane {
  readonly normal: PlanePoint;
  readonly limit: number;
}

/** One finite bound of a row or a variable, as it looks in the plane. */
export interface Wall extends HalfPlane {
  readonly of: 'row' | 'column';
  readonly index: number;
  readonly side: 'lower' | 'upper';
  readonly bound: number;
  /** The opposite bound is the same, so the two walls leave only their line. */
  readonly isEquation: boolean;
}

/** Some quantities, each as origin + p₀ · basis₀ + p₁ · basis₁. */
interface AffineMap {
  readonly origin: Float64Array;
  readonly basis: readonly [Float64Array, Float64Array];
}

/** A program with two degrees of freedom: minimise cost · p within the walls. */
export interface Plane {
  readonly program: LinearProgram;
  /** The two columns whose values are a point's coordinates. */
  readonly axes: readonly [number, number];
  /** Every column's value. */
  readonly values: AffineMap;
  readonly solved: Elimination['solved'];
  readonly walls: readonly Wall[];
  readonly cost: PlanePoint;
  /** Whether the equations, or a bound on something that they fix, already leave no solution. */
  readonly contradictory: boolean;
}

/** Null unless the program has two variables, or its equations leave exactly two free. */
export function planeOf(program: LinearProgram): Plane | null {
  const { rowCount, columnCount } = program.matrix;
  if (columnCount > MOST_COLUMNS || rowCount > MOST_ROWS) return null;
  // With two variables to begin with, an equation stays in the picture as a pair of walls.
  const equations = indices(rowCount).filter(
    (row) => columnCount > 2 && program.rowLower[row] === program.rowUpper[row],
  );
  const movable = indices(columnCount).filter(
    (column) => columnCount === 2 || program.columnLower[column] !== program.columnUpper[column],
  );
  const { solved, free, consistent } = eliminate(program, equations, movable);
  if (free.length !== 2) return null;

  const axes = [free[0], free[1]] as const;
  const values = valuesOf(program, axes, solved);
  const bounds = [
    ...wallsOf('row', activitiesOf(program, values), program.rowLower, program.rowUpper),
    ...wallsOf('column', values, program.columnLower, program.columnUpper),
  ].filter((wall) => wall.of === 'column' || !equations.includes(wall.index));
  const [first, second] = values.basis.map((direction) => weightedSum(program.cost, direction));
  return {
    program,
    axes,
    values,
    solved,
    walls: bounds.filter((wall) => length(wall.normal) > 0),
    cost: scaled([first, second], signOf(program.sense)),
    contradictory: !consistent || bounds.some((wall) => !length(wall.normal) && wall.limit < 0),
  };
}

/** The walls that a point can be strictly inside of, and so those that the barrier is made of. */
export function inequalitiesAmong(walls: readonly Wall[]): Wall[] {
  return walls.filter((wall) => !wall.isEquation);
}

export function slackAt({ normal, limit }: HalfPlane, point: PlanePoint): number {
  return limit - dot(normal, point);
}

/** Every column's value at this point. */
export function lift({ values: { origin, basis } }: Plane, point: PlanePoint): Float64Array {
  return origin.map((value, j) => value + point[0] * basis[0][j] + point[1] * basis[1][j]);
}

export function project({ axes }: Pick<Plane, 'axes'>, values: ArrayLike<number>): PlanePoint {
  return [values[axes[0]], values[axes[1]]];
}

/** In the user's own sense. */
export function objectiveAt(plane: Plane, point: PlanePoint): number {
  return plane.program.constant + weightedSum(plane.program.cost, lift(plane, point));
}

function valuesOf(program: LinearProgram, axes: Plane['axes'], solved: Plane['solved']): AffineMap {
  const fixed = program.columnLower.map((lower, j) =>
    solved.has(j) || axes.includes(j) ? 0 : lower,
  );
  const origin = fixed.map((value, j) => {
    const equation = solved.get(j);
    return equation ? difference(equation.value, weightedSum(equation.coefficients, fixed)) : value;
  });
  const [first, second] = axes.map((axis) =>
    fixed.map((_, j) => (j === axis ? 1 : 0) - (solved.get(j)?.coefficients[axis] ?? 0)),
  );
  return { origin, basis: [first, second] };
}

/** The rows' values. Terms that cancel give exactly 0, so that a constant row makes no wall. */
function activitiesOf({ matrix }: LinearProgram, { origin, basis }: AffineMap): AffineMap {
  const sizes = { ...matrix, value: matrix.value.map(Math.abs) };
  const [atOrigin, first, second] = [origin, ...basis].map((x) => {
    const size = multiply(sizes, x.map(Math.abs), new Float64Array(matrix.rowCount));
    const sums = multiply(matrix, x, new Float64Array(matrix.rowCount));
    return sums.map((sum, row) => (difference(size[row], size[row] + sum) === 0 ? 0 : sum));
  });
  return { origin: atOrigin, basis: [first, second] };
}

function wallsOf(
  of: Wall['of'],
  { origin, basis }: AffineMap,
  lower: Float64Array,
  upper: Float64Array,
): Wall[] {
  return indices(origin.length).flatMap((index) => {
    const wall = (side: Wall['side'], bound: number, sign: number): Wall[] => {
      if (!Number.isFinite(bound)) return [];
      const normal = scaled([basis[0][index], basis[1][index]], sign);
      const limit = sign * difference(bound, origin[index]);
      return [{ of, index, side, bound, normal, limit, isEquation: lower[index] === upper[index] }];
    };
    return [...wall('lower', lower[index], -1), ...wall('upper', upper[index], 1)];
  });
}

function weightedSum(weights: Float64Array, values: Float64Array): number {
  return weights.reduce((sum, weight, k) => difference(sum, -weight * values[k]), 0);
}

function indices(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}
