import { clamp } from '../linalg/clamp.ts';
import type { Graph } from '../model/network.ts';
import { boundsOf, SPACING } from './positions.ts';

/** Nodes in Mercator's projection, which keeps north up and every shape true nearby. */
export interface MapLayout {
  readonly positions: Float64Array;
  /** The latitude and longitude at position 0, 0. */
  readonly centre: readonly [latitude: number, longitude: number];
  /** Pixels to a radian of longitude, at natural size. */
  readonly scale: number;
  /** How many nodes have no coordinates, and stand among their neighbours. */
  readonly guessed: number;
}

const RADIANS = Math.PI / 180;
/** The poles are infinitely far away. */
const FARTHEST_LATITUDE = 85;
/** In radians: the least that a map shows, some 600 m. */
const LEAST_SPAN = 1e-4;
const GOLDEN_ANGLE = 2.4;

/** If at least half the nodes have coordinates. */
export function mapLayout(
  graph: Pick<Graph, 'nodeCount' | 'tail' | 'head' | 'coordinates'>,
): MapLayout | undefined {
  const { nodeCount, coordinates } = graph;
  if (!coordinates) return;
  const isKnown = (node: number): boolean =>
    Number.isFinite(coordinates[2 * node] + coordinates[2 * node + 1]);
  const known = Array.from({ length: nodeCount }, (_, node) => node).filter(isKnown);
  if (known.length === 0 || known.length < nodeCount / 2) return;
  const latitude = known.reduce((sum, node) => sum + coordinates[2 * node], 0) / known.length;
  const longitude = middleLongitude(known.map((node) => coordinates[2 * node + 1]));
  const places = new Float64Array(2 * nodeCount);
  for (const node of known) {
    places[2 * node] = wrapped(coordinates[2 * node + 1] - longitude) * RADIANS;
    places[2 * node + 1] = northing(latitude) - northing(coordinates[2 * node]);
  }
  const { width, height } = boundsOf(places);
  const scale = (SPACING * Math.sqrt(nodeCount)) / Math.max(width, height, LEAST_SPAN);
  const positions = places.map((value) => scale * value);
  placeAmongNeighbours(graph, positions, isKnown);
  return {
    positions: parted(positions),
    centre: [latitude, longitude],
    scale,
    guessed: nodeCount - known.length,
  };
}

/** The latitude and longitude of a position, to about ten metres. */
export function coordinatesAt(
  { centre, scale }: MapLayout,
  [x, y]: readonly [number, number],
): [number, number] {
  const latitude = Math.atan(Math.sinh(northing(centre[0]) - y / scale)) / RADIANS;
  const longitude = wrapped(centre[1] + x / scale / RADIANS);
  return [Number(latitude.toFixed(4)), Number(longitude.toFixed(4))];
}

function northing(latitude: number): number {
  const held = clamp(latitude, -FARTHEST_LATITUDE, FARTHEST_LATITUDE);
  return Math.asinh(Math.tan(held * RADIANS));
}

function wrapped(longitude: number): number {
  return longitude - 360 * Math.round(longitude / 360);
}

/** Opposite the widest gap, so that a network across the Pacific is not cut in two. */
function middleLongitude(longitudes: number[]): number {
  const sorted = longitudes.toSorted((a, b) => a - b);
  const gaps = sorted.map((value, k) => (sorted.at(k + 1) ?? sorted[0] + 360) - value);
  const widest = gaps.reduce((best, gap, k) => (gap > gaps[best] ? k : best), 0);
  return wrapped(sorted[widest] + gaps[widest] / 2 + 180);
}

function placeAmongNeighbours(
  { nodeCount, tail, head }: Pick<Graph, 'nodeCount' | 'tail' | 'head'>,
  positions: Float64Array,
  isKnown: (node: number) => boolean,
): void {
  const counts = new Int32Array(nodeCount);
  const pull = (node: number, other: number): void => {
    if (isKnown(node) || !isKnown(other)) return;
    counts[node]++;
    for (const axis of [0, 1])
      positions[2 * node + axis] +=
        (positions[2 * other + axis] - positions[2 * node + axis]) / counts[node];
  };
  tail.forEach((from, arc) => {
    pull(from, head[arc]);
    pull(head[arc], from);
  });
}

/** A plant and a depot in one town would hide each other at every zoom. */
function parted(positions: Float64Array): Float64Array {
  const seen = new Map<string, number>();
  for (let at = 0; at < positions.length; at += 2) {
    const key = `${positions[at]} ${positions[at + 1]}`;
    const earlier = seen.get(key) ?? 0;
    seen.set(key, earlier + 1);
    const away = (SPACING / 5) * Math.sqrt(earlier);
    positions[at] += away * Math.cos(GOLDEN_ANGLE * earlier);
    positions[at + 1] += away * Math.sin(GOLDEN_ANGLE * earlier);
  }
  return positions;
}
