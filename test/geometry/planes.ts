import fc from 'fast-check';
import { fromTriplets } from '../../src/linalg/sparse-matrix.ts';
import type { LinearProgram } from '../../src/model/linear-program.ts';
import type { Network } from '../../src/model/network.ts';
import { planeOf } from '../../src/geometry/plane.ts';
import { polygonOf } from '../../src/geometry/polygon.ts';

/** Maximise costᵀx, with each row's coefficients followed by its upper bound. */
export function maximise(cost: number[], rows: number[][], lower = 0): LinearProgram {
  const width = cost.length;
  const value = rows.flatMap((row) => row.slice(0, width));
  const row = value.map((_, k) => Math.floor(k / width));
  const column = value.map((_, k) => k % width);
  return {
    kind: 'lp',
    name: 'plane',
    sense: 'max',
    objectiveName: 'Profit',
    cost: Float64Array.from(cost),
    constant: 0,
    matrix: fromTriplets(rows.length, width, { row, column, value }),
    rowLower: new Float64Array(rows.length).fill(-Infinity),
    rowUpper: Float64Array.from(rows, (entries) => entries[width]),
    columnLower: new Float64Array(width).fill(lower),
    columnUpper: new Float64Array(width).fill(Infinity),
    rowNames: rows.map((_, i) => `r${i + 1}`),
    columnNames: cost.map((_, j) => `x${j + 1}`),
  };
}

/** Its vertices are (0, 0), (4, 0), (4, 3), (2, 6) and (0, 6); the optimum is 36, at (2, 6). */
export const pentagon = maximise(
  [3, 5],
  [
    [1, 0, 4],
    [0, 2, 12],
    [3, 2, 18],
  ],
);

/** Two routes and a cross link carry 10 units: two degrees of freedom. The least cost is 39. */
export const bridge: Network = {
  kind: 'network',
  name: 'bridge',
  nodeCount: 4,
  firstNodeNumber: 1,
  tail: Int32Array.of(0, 0, 1, 1, 2),
  head: Int32Array.of(1, 2, 2, 3, 3),
  supply: Float64Array.of(10, 0, 0, -10),
  lower: new Float64Array(5),
  capacity: Float64Array.of(8, 7, 5, 6, 9),
  objectives: [{ name: 'Cost', unit: '', sense: 'min', cost: Float64Array.of(1, 4, 1, 3, 1) }],
};

export function shapeOf(program: LinearProgram) {
  const plane = planeOf(program)!;
  return [plane, polygonOf(plane)] as const;
}

const small = fc.integer({ min: -5, max: 5 });

/** Of every kind: bounded or not, flat, empty, with repeated and parallel walls. */
export const planarPrograms = fc
  .tuple(
    fc.tuple(small, small),
    fc.array(fc.tuple(small, small, fc.integer({ min: -4, max: 20 })), { maxLength: 7 }),
    fc.constantFrom(0, 0, -3, -Infinity),
  )
  .map(([cost, rows, lower]) => maximise(cost, rows, lower));
