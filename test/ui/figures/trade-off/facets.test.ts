import { expect, test } from 'vitest';
import type { Vector3 } from '../../../../src/ui/../geometry/vector3.ts';
import { clipped, meshOf } from '../../../../src/ui/figures/trade-off/facets.ts';

const triangle: Vector3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

test('a limit cuts a facet where it crosses its edges', () => {
  expect(clipped(triangle, [0.5, -Infinity, -Infinity])).toEqual([
    [1, 0, 0],
    [0.5, 0.5, 0],
    [0.5, 0, 0.5],
  ]);
  expect(clipped(triangle, [0.6, 0.6, -Infinity])).toEqual([]);
});

test('the rim is every edge that does not lie between two facets', () => {
  const corners = [...triangle, [0.9, 0.9, -1], [2, -1, -1]];
  const edges = [
    [0, 1],
    [1, 2],
    [0, 2],
    [0, 3],
    [1, 3],
    [0, 4],
  ] as const;
  const surface = {
    corners,
    faces: [
      [0, 1, 2],
      [0, 3, 1],
    ],
    edges,
    error: 0,
    nadir: [],
  };
  const mesh = meshOf(surface, ([x, y, z]) => [x, y, z]);
  expect(mesh.creases).toEqual([triangle.slice(0, 2)]);
  expect([mesh.rim.length, mesh.shades.flat().length]).toEqual([5, 2]);
});
