import { expect, test } from 'vitest';
import { dot3, normalOf } from '../../../src/ui/../geometry/vector3.ts';
import { lensFor, turnedBy } from '../../../src/ui/kit/turning.ts';

const framing = { pivot: [0, 0, 0], centre: [100, 50], scale: [10, 20] } as const;

test('from the x axis, y runs to the right and z upwards', () => {
  const { spot } = lensFor({ yaw: 0, pitch: 0 }, framing);
  expect(spot([7, 1, 2])).toEqual([110, 10]);
});

test('a point that is dragged follows the pointer and keeps its depth', () => {
  const { spot, pointAt, eye } = lensFor({ yaw: 0.7, pitch: 0.4 }, framing);
  const moved = pointAt([130, 20], [1, 2, 3]);
  expect(spot(moved)).toEqual([expect.closeTo(130), expect.closeTo(20)]);
  expect(dot3(moved, eye)).toBeCloseTo(dot3([1, 2, 3], eye));
});

test('the viewpoint stops short of the poles', () => {
  expect(turnedBy({ yaw: 0, pitch: 1 }, 1, 9).pitch).toBeLessThan(Math.PI / 2);
});

test('a normal survives corners that lie in a line', () => {
  const corners = [0, 1, 2].map((x) => [x, 0, 5] as const);
  expect(normalOf([...corners, [0, 3, 5]])).toEqual([0, 0, 1]);
});
