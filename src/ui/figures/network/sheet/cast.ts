import { indicesWhere } from '../../../../graph/digraph.ts';
import { boundsOf } from '../../../../layout/positions.ts';
import { clamp } from '../../../../linalg/clamp.ts';
import type { Graph } from '../../../../model/network.ts';
import type { Filter } from '../scene/scene.ts';
import { CROWD, isInView, onScreen, type Camera } from './camera.ts';
import type { Cast } from './sheet.ts';

/** Past this many arcs the drawing goes on a canvas, and holds only what there is room for. */
export const MOST_SVG_ARCS = 1500;
const MOST_DRAWN_ARCS = 20_000;
/** Looking further down the list for arcs that still fit would hold up the page. */
const MOST_ARCS_TRIED = 80_000;
/** Lines that cover more of the screen than this, at a pixel wide, blur into a hairball. */
const MOST_INK = 0.14;
const MOST_FAINT_INK = 0.2;
/** The length of all arcs together that a drawing can bear, in sides of a square of its area. */
const MOST_LENGTH_SHOWN_WHOLE = 140;
const LEAST_REACH = 24;
const BUCKETS = 4096;
const BUCKETS_PER_DOUBLING = 32;

/** The arcs that pass the filter, heaviest first to within a few percent. In linear time. */
export function ranked(arcCount: number, { weight }: Filter): Int32Array {
  const bucketOf = new Int16Array(arcCount).fill(-1);
  const next = new Int32Array(BUCKETS + 1);
  for (let arc = 0; arc < arcCount; arc++) {
    const heaviness = weight(arc);
    if (!(heaviness > 0)) continue;
    const bucket = Math.floor(BUCKETS / 2 - BUCKETS_PER_DOUBLING * Math.log2(heaviness));
    bucketOf[arc] = clamp(bucket, 0, BUCKETS - 1);
    next[bucketOf[arc] + 1]++;
  }
  for (let bucket = 0; bucket < BUCKETS; bucket++) next[bucket + 1] += next[bucket];
  const order = new Int32Array(next[BUCKETS]);
  for (let arc = 0; arc < arcCount; arc++)
    if (bucketOf[arc] >= 0) order[next[bucketOf[arc]]++] = arc;
  return order;
}

export function everyIndex(count: number): Int32Array {
  return indicesWhere(count, () => true);
}

/** Whether its arcs are so short, as a road map's are, that all can be shown at once. */
export function isLegibleWhole({ tail, head }: Graph, positions: Float64Array): boolean {
  if (tail.length > MOST_DRAWN_ARCS) return false;
  const { width, height } = boundsOf(positions);
  const apart = (arc: number, axis: number): number =>
    positions[2 * head[arc] + axis] - positions[2 * tail[arc] + axis];
  const length = tail.reduce((sum, _, arc) => sum + Math.hypot(apart(arc, 0), apart(arc, 1)), 0);
  return length <= MOST_LENGTH_SHOWN_WHOLE * Math.sqrt(width * height);
}

/** The length past which an arc is no longer one between neighbours, for a camera at that zoom. */
export function reachFor(nodeCount: number, { width, height }: Camera, zoom: number): number {
  return Math.max(2.5 * zoom * Math.sqrt((width * height) / nodeCount), LEAST_REACH);
}

/**
 * The arcs that touch a node in view. Given a `reach`, only the first of them for as long as the
 * picture stays legible; the long ones have an allowance of their own, and so leave the short theirs.
 */
export function castInView(
  { nodeCount, tail, head }: Graph,
  positions: Float64Array,
  candidates: Int32Array,
  camera: Camera,
  reach?: number,
): Cast {
  const inView = new Uint8Array(nodeCount);
  let crowd = 0;
  for (let node = 0; node < nodeCount; node++)
    crowd += inView[node] = Number(isInView(camera, onScreen(camera, positions, node)));
  // In a crowd, a node is drawn only for the sake of its arcs.
  const isCrowded = crowd > (reach ? CROWD : MOST_SVG_ARCS);
  const drawn = isCrowded ? new Uint8Array(nodeCount) : inView.slice();
  const arcs: number[] = [];
  const area = reach ? camera.width * camera.height : Infinity;
  const ink = [MOST_INK * area, MOST_FAINT_INK * area];
  let chances = MOST_ARCS_TRIED;
  for (let k = 0; k < candidates.length && chances > 0 && arcs.length < MOST_DRAWN_ARCS; k++) {
    const arc = candidates[k];
    const from = tail[arc];
    const to = head[arc];
    if (!inView[from] && !inView[to]) continue;
    chances--;
    const dx = camera.scaleX * (positions[2 * to] - positions[2 * from]);
    const dy = camera.scaleY * (positions[2 * to + 1] - positions[2 * from + 1]);
    const length = Math.sqrt(dx * dx + dy * dy);
    const kind = Number(length > (reach ?? Infinity));
    if (ink[kind] <= 0) continue;
    ink[kind] -= Math.min(length, camera.width / 2);
    arcs.push(arc);
    drawn[from] = inView[from];
    drawn[to] = inView[to];
  }
  return {
    nodes: indicesWhere(nodeCount, (node) => drawn[node] === 1),
    arcs: Int32Array.from(arcs),
  };
}
