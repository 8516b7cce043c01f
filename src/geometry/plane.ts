import { multiply } from '../linalg/sparse-matrix.ts';
import type { LinearProgram } from '../model/linear-program.ts';
import { signOf } from '../model/network.ts';
import { upTo } from '../model/reshape.ts';
import { difference, eliminate, type SolvedEquations } from './elimination.ts';
import type { PlanePoint } from './point.ts';

/** Elimination is dense, and the polygon compares every wall with every other. */
const MOST_COLUMNS = 120;
const MOST_ROWS = 400;

type Coordinates = readonly number[];

/** normal · p ≤ limit */
export interface HalfPlane<Point extends Coordinates = PlanePoint> {
  readonly normal: Point;
  readonly limit: number;
}

/** One finite bound of a row or a variable, as it looks in the plane. */
export interface Wall<Point extends Coordinates = PlanePoint> extends HalfPlane<Point> {
  readonly of: 'row' | 'column';
  readonly index: number;
  readonly side: 'lower' | 'upper';
  readonly bound: number;
  /** The opposite bound is the same, so the two walls leave only their line. */
  readonly isEquation: boolean;
}

/** Some quantities, each as origin + Σ pₖ · basisₖ. */
interface AffineMap {
  readonly origin: Float64Array;
  readonly basis: readonly Float64Array[];
}

/** A program in its few degrees of freedom: minimise cost · p within the walls. */
export interface Reduced<Point extends Coordinates = Coordinates> {
  readonly program: LinearProgram;
  /** The columns whose values are a point's coordinates. */
  readonly axes: Point;
  /** Every column's value. */
  readonly values: AffineMap;
  readonly solved: SolvedEquations['solved'];
  readonly walls: readonly Wall<Point>[];
  readonly cost: Point;
  /** Whether the equations, or a bound on something that they fix, already leave no solution. */
  readonly contradictory: boolean;
}

export type Plane = Reduced<PlanePoint>;

export function planeOf(program: LinearProgram): Plane | null {
  return reduced(program, 2) as Plane | null;
}

/** Null unless the program has so many variables, or its equations leave exactly so many free. */
export function reduced(program: LinearProgram, dimension: number): Reduced | null {
  const { rowCount, columnCount } = program.matrix;
  if (columnCount > MOST_COLUMNS || rowCount > MOST_ROWS) return null;
  // With just so many variables to begin with, an equation stays in the picture as a pair of walls.
  const equations = upTo(rowCount).filter(
    (row) => columnCount > dimension && program.rowLower[row] === program.rowUpper[row],
  );
  const movable = upTo(columnCount).filter(
    (column) =>
      columnCount === dimension || program.columnLower[column] !== program.columnUpper[column],
  );
  const { solved, free: axes, consistent } = eliminate(program, equations, movable);
  if (axes.length !== dimension) return null;

  const values = valuesOf(program, axes, solved);
  const bounds = [
    ...wallsOf('row', activitiesOf(program, values), program.rowLower, program.rowUpper),
    ...wallsOf('column', values, program.columnLower, program.columnUpper),
  ].filter((wall) => wall.of === 'column' || !equations.includes(wall.index));
  const isConstant = ({ normal }: Wall<Coordinates>): boolean =>
    normal.every((entry) => entry === 0);
  return {
    program,
    axes,
    values,
    solved,
    walls: bounds.filter((wall) => !isConstant(wall)),
    cost: values.basis.map(
      (direction) => signOf(program.sense) * weightedSum(program.cost, direction),
    ),
    contradictory: !consistent || bounds.some((wall) => isConstant(wall) && wall.limit < 0),
  };
}

/** The walls that a point can be strictly inside of, and so those that the barrier is made of. */
export function inequalitiesAmong(walls: readonly Wall[]): Wall[] {
  return walls.filter((wall) => !wall.isEquation);
}

export function slackAt({ normal, limit }: HalfPlane<Coordinates>, point: Coordinates): number {
  let total = 0;
  for (let k = 0; k < normal.length; k++) total += normal[k] * point[k];
  return limit - total;
}

/** Every column's value at this point. */
export function lift({ values: { origin, basis } }: Reduced, point: Coordinates): Float64Array {
  return origin.map((value, j) => basis.reduce((sum, own, k) => sum + point[k] * own[j], value));
}

export function project({ axes }: Pick<Plane, 'axes'>, values: ArrayLike<number>): PlanePoint {
  return [values[axes[0]], values[axes[1]]];
}

/** In the user's own sense. */
export function objectiveAt(plane: Reduced, point: Coordinates): number {
  return plane.program.constant + weightedSum(plane.program.cost, lift(plane, point));
}

function valuesOf(program: LinearProgram, axes: Coordinates, solved: Plane['solved']): AffineMap {
  const fixed = program.columnLower.map((lower, j) =>
    solved.has(j) || axes.includes(j) ? 0 : lower,
  );
  const origin = fixed.map((value, j) => {
    const equation = solved.get(j);
    return equation ? difference(equation.value, weightedSum(equation.coefficients, fixed)) : value;
  });
  const basis = axes.map((axis) =>
    fixed.map((_, j) => (j === axis ? 1 : 0) - (solved.get(j)?.coefficients[axis] ?? 0)),
  );
  return { origin, basis };
}

/** The rows' values. Terms that cancel give exactly 0, so that a constant row makes no wall. */
function activitiesOf({ matrix }: LinearProgram, { origin, basis }: AffineMap): AffineMap {
  const sizes = { ...matrix, value: matrix.value.map(Math.abs) };
  const [atOrigin, ...along] = [origin, ...basis].map((x) => {
    const size = multiply(sizes, x.map(Math.abs), new Float64Array(matrix.rowCount));
    const sums = multiply(matrix, x, new Float64Array(matrix.rowCount));
    return sums.map((sum, row) => (difference(size[row], size[row] + sum) === 0 ? 0 : sum));
  });
  return { origin: atOrigin, basis: along };
}

function wallsOf(
  of: Wall['of'],
  { origin, basis }: AffineMap,
  lower: Float64Array,
  upper: Float64Array,
): Wall<Coordinates>[] {
  return upTo(origin.length).flatMap((index) => {
    const wall = (side: Wall['side'], bound: number, sign: number): Wall<Coordinates>[] => {
      if (!Number.isFinite(bound)) return [];
      const normal = basis.map((direction) => sign * direction[index]);
      const limit = sign * difference(bound, origin[index]);
      return [{ of, index, side, bound, normal, limit, isEquation: lower[index] === upper[index] }];
    };
    return [...wall('lower', lower[index], -1), ...wall('upper', upper[index], 1)];
  });
}

function weightedSum(weights: Float64Array, values: Float64Array): number {
  return weights.reduce((sum, weight, k) => difference(sum, -weight * values[k]), 0);
}
