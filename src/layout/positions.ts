import type { Digraph } from '../graph/digraph.ts';

/** What a layout goes by. Its result is x₀, y₀, x₁, y₁, … as in `Graph.positions`. */
export interface LayoutGraph extends Digraph {
  /** By node: positive at sources, negative at sinks. */
  readonly supply: Float64Array;
}

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The distance between neighbouring nodes at natural size. */
export const SPACING = 120;
/** For whatever a layout leaves to chance, so that the same input gives the same picture. */
export const SEED = 0.42;

export function boundsOf(positions: Float64Array): Bounds {
  if (positions.length === 0) return { left: 0, top: 0, width: 0, height: 0 };
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < positions.length; i += 2) {
    left = Math.min(left, positions[i]);
    right = Math.max(right, positions[i]);
    top = Math.min(top, positions[i + 1]);
    bottom = Math.max(bottom, positions[i + 1]);
  }
  return { left, top, width: right - left, height: bottom - top };
}

/** The user's own positions, enlarged if they are in units that leave the nodes no room. */
export function withRoom(positions: Float64Array): Float64Array {
  const room = roomEach(positions);
  return (positions.length > 4 && room < SPACING / 3) || room < SPACING / 10
    ? atNaturalSize(positions)
    : positions;
}

/** Scaled evenly, so that each node has about a square of `SPACING` to itself. */
export function atNaturalSize(positions: Float64Array): Float64Array {
  const { left, top } = boundsOf(positions);
  const scale = SPACING / roomEach(positions);
  return positions.map((value, i) => Math.round((value - (i % 2 ? top : left)) * scale));
}

function roomEach(positions: Float64Array): number {
  const { width, height } = boundsOf(positions);
  const nodeCount = positions.length / 2;
  return Math.max(Math.sqrt((width * height) / nodeCount), (width + height) / nodeCount) || SPACING;
}
