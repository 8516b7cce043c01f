import { describe, expect, it } from 'vitest';
import { toLinearProgram } from '../../src/model/to-linear-program.ts';
import { lift, objectiveAt, planeOf } from '../../src/geometry/plane.ts';
import { simplexWalk } from '../../src/geometry/simplex-walk.ts';
import { bridge, maximise, pentagon, shapeOf } from './planes.ts';

const rounded = (points: readonly (readonly number[])[]) =>
  points.map((point) => point.map((value) => Math.round(value * 1e9) / 1e9 + 0).join());

describe('the plane of a problem', () => {
  it('gives a network with two cycles the flows of two arcs as coordinates', () => {
    const [plane] = shapeOf(toLinearProgram(bridge));
    expect(plane.axes).toEqual([0, 2]);
    expect([...lift(plane, [7, 2])]).toEqual([7, 3, 2, 5, 5]);
    expect(objectiveAt(plane, [7, 2])).toBe(41);
    expect(plane.walls).toHaveLength(10);
  });

  it('keeps the first variables when slacks are written out', () => {
    const program = maximise(
      [1, 1, 0, 0],
      [
        [2, 1, 1, 0, 8],
        [1, 3, 0, 1, 9],
      ],
    );
    const [plane, polygon] = shapeOf({ ...program, rowLower: program.rowUpper });
    expect(plane.axes).toEqual([0, 1]);
    expect(rounded(polygon.vertices).sort()).toEqual(['0,0', '0,3', '3,2', '4,0']);
  });

  it('does not count a fixed variable as a degree of freedom', () => {
    const program = maximise([1, 1, 1], [[1, 1, 1, 5]]);
    expect(planeOf(program)).toBeNull();
    const [plane, polygon] = shapeOf({
      ...program,
      columnLower: Float64Array.of(2, 0, 0),
      columnUpper: Float64Array.of(2, Infinity, Infinity),
    });
    expect(plane.axes).toEqual([1, 2]);
    expect(rounded(polygon.vertices).sort()).toEqual(['0,0', '0,3', '3,0']);
  });

  it('is empty where supplies do not balance', () => {
    const unbalanced = { ...bridge, supply: Float64Array.of(10, 0, 0, -9) };
    expect(shapeOf(toLinearProgram(unbalanced))[1].empty).toBe(true);
  });
});

describe('the feasible polygon', () => {
  it('has the vertices where walls meet, and no others', () => {
    const [, polygon] = shapeOf(pentagon);
    expect(rounded(polygon.vertices).sort()).toEqual(['0,0', '0,6', '2,6', '4,0', '4,3']);
    expect(polygon.bounded).toBe(true);
  });

  it.each([
    ['a wedge', maximise([1, 1], [[1, -1, 2]]), { bounded: false, empty: false }, true],
    ['a half-plane', maximise([1, 1], [[1, 1, 2]], -Infinity), { vertices: [] }, true],
    ['the whole plane', maximise([1, 1], [], -Infinity), { bounded: false }, true],
    ['a point', maximise([1, 1], [[1, 1, 0]]), { bounded: true, empty: false }, false],
    ['nothing', maximise([1, 1], [[1, 1, -1]]), { empty: true }, false],
  ])('may be %s', (_, program, expected, hasInterior) => {
    const [, polygon] = shapeOf(program);
    expect(polygon).toMatchObject(expected);
    expect(polygon.inside !== null).toBe(hasInterior);
  });
});

describe('the simplex walk', () => {
  it('goes from the origin along the steepest edges', () => {
    expect(rounded(simplexWalk(...shapeOf(pentagon)).vertices)).toEqual(['0,0', '0,6', '2,6']);
  });

  it('leaves along an edge that improves without end', () => {
    const walk = simplexWalk(...shapeOf(maximise([2, 1], [[1, -1, 2]])));
    expect(rounded(walk.vertices)).toEqual(['0,0', '2,0']);
    expect(walk.ray![0]).toBeCloseTo(walk.ray![1]);
  });
});
