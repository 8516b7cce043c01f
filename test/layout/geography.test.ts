import { expect, it } from 'vitest';
import { coordinatesAt, mapLayout } from '../../src/layout/geography.ts';
import { boundsOf, withRoom } from '../../src/layout/positions.ts';

const mapOf = (...places: number[][]) =>
  mapLayout({
    nodeCount: places.length,
    tail: Int32Array.of(0, 1),
    head: Int32Array.of(2, 2),
    coordinates: Float64Array.from(places.flat()),
  });

it('has north up and east on the right, and finds coordinates again', () => {
  const map = mapOf([55.9, -3.2], [50.8, -0.1], [52.6, 1.3])!;
  const [x0, y0, x1, y1] = map.positions;
  expect([x0 < x1, y0 < y1]).toEqual([true, true]);
  expect(coordinatesAt(map, [x1, y1])).toEqual([50.8, -0.1]);
});

it('keeps a network across the Pacific in one piece', () => {
  const [tokyo, , honolulu, , seattle] = mapOf(
    [35.7, 139.7],
    [21.3, -157.9],
    [47.6, -122.3],
  )!.positions;
  expect([tokyo < honolulu, honolulu < seattle]).toEqual([true, true]);
});

it('puts a site without coordinates between its neighbours, and parts two in one town', () => {
  const { positions, guessed } = mapOf([50, 0], [50, 4], [NaN, NaN], [50, 4])!;
  expect([guessed, positions[4]]).toEqual([1, expect.closeTo((positions[0] + positions[2]) / 2)]);
  expect(positions[6]).not.toBe(positions[2]);
  expect(mapOf([50, 0], [NaN, NaN], [NaN, NaN])).toBeUndefined();
});

it('enlarges positions in small units, and leaves pixels alone', () => {
  const pixels = Float64Array.of(0, 0, 200, 40, 90, 180);
  expect(withRoom(pixels)).toBe(pixels);
  expect(boundsOf(withRoom(pixels.map((value) => value / 1000))).width).toBeGreaterThan(150);
});
