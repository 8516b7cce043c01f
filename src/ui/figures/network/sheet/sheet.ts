import { greatest, range, sum } from 'd3-array';
import { clamp } from '../../../../linalg/clamp.ts';
import type { Graph } from '../../../../model/network.ts';
import type { Selection } from '../../../../state/focus.ts';
import {
  type Camera,
  distance,
  FEW_NODES,
  isInView,
  onScreen,
  type ScreenPoint,
} from './camera.ts';
import { distanceToRoute, loopAt, relativeTo, routeBetween, type Route } from './route.ts';

/** The nodes and arcs that are drawn. */
export interface Cast {
  readonly nodes: Int32Array;
  readonly arcs: Int32Array;
}

/** How large things are drawn, where 1 is natural size. */
interface DrawingScale {
  readonly node: number;
  readonly arc: number;
  /** Arcs longer than this, in pixels, cut across the layout. */
  readonly reach?: number;
}

/** Where everything lies on the screen. */
export interface NetworkSheet extends Cast {
  readonly graph: Graph;
  readonly camera: Camera;
  readonly scale: DrawingScale;
  readonly radius: number;
  readonly point: (node: number) => ScreenPoint;
  readonly route: (arc: number) => Route;
  /** 1, or less for a long arc among so many that they would bury the rest. */
  readonly strength: (arc: number) => number;
}

/** With smaller nodes than this, arrowheads would be specks, and arcs run from centre to centre. */
export const LEAST_RADIUS_FOR_ARROWS = 1.5;
const NODE_RADIUS = 19;
const ARROW_LENGTH = 10;
const PARALLEL_SPACING = 30;
const LOOP_REACH = 76;
const LOOP_DIRECTIONS = 16;
/** Up to here arcs go round the nodes in their way. */
const MOST_ARCS_THAT_SWERVE = 400;
/** In clearances. */
const MOST_SWERVE = 3;
const SPACING_SAMPLES = 25;
/** Long arcs fade until they darken about this share of the screen. */
const LONG_ARCS_INK = 0.012;
const LEAST_ROOM = 16;
const FAINTEST = 0.15;

export function sheetOf(
  graph: Graph,
  positions: Float64Array,
  cast: Cast,
  camera: Camera,
  scale: DrawingScale,
): NetworkSheet {
  const { tail, head } = graph;
  const radius = Math.max(NODE_RADIUS * scale.node, 1);
  const gap = 3 * scale.node;
  const ends =
    radius < LEAST_RADIUS_FOR_ARROWS
      ? { start: 0, end: 0, arrow: 0 }
      : { start: radius + gap / 2, end: radius + gap, arrow: ARROW_LENGTH * arrowScale(scale) };
  const point = (node: number): ScreenPoint => onScreen(camera, positions, node);
  let points: ScreenPoint[] | undefined;
  let twins: Map<number, Twin> | undefined;

  function route(arc: number): Route {
    const { rank, count } = (twins ??= twinsAmong(graph, cast.arcs)).get(arc) ?? ALONE;
    const [from, to] = [point(tail[arc]), point(head[arc])];
    if (tail[arc] === head[arc]) {
      const reach = Math.max(LOOP_REACH * scale.node, 9);
      return loopAt(from, loopAngle(tail[arc], rank, radius + reach), reach, ends);
    }
    const spacing =
      Math.max(PARALLEL_SPACING * scale.arc * Math.min(Math.sqrt(scale.arc), 1), 4) *
      Math.min(1, 6 / count);
    const way = tail[arc] < head[arc] ? 1 : -1;
    const apart = (rank - (count - 1) / 2) * spacing * way;
    if (cast.arcs.length > MOST_ARCS_THAT_SWERVE) return routeBetween(from, to, apart, ends);
    // Twins swerve as one bundle, so each works it out from the same end.
    const [first, last] = way === 1 || count === 1 ? [from, to] : [to, from];
    points ??= Array.from(cast.nodes, point);
    const bend = swerve(first, last, points, radius + 7 * scale.arc, ((count - 1) / 2) * spacing);
    return routeBetween(from, to, apart + (first === from ? bend : -bend), ends);
  }

  /** Each loop of a node points where the arcs and loops before it leave the most room. */
  function loopAngle(node: number, rank: number, reach: number): number {
    if (cast.arcs.length > MOST_ARCS_THAT_SWERVE || rank >= LOOP_DIRECTIONS)
      return 1.4 * (rank + 1);
    const [x, y] = point(node);
    const taken = [...cast.arcs]
      .filter((arc) => (tail[arc] === node) !== (head[arc] === node))
      .map((arc) => point(tail[arc] + head[arc] - node))
      .map(([otherX, otherY]) => Math.atan2(otherY - y, otherX - x));
    const room = (angle: number): number =>
      isInView(camera, [x + reach * Math.cos(angle), y + reach * Math.sin(angle)])
        ? Math.min(2, ...taken.map((other) => 1 - Math.cos(angle - other)))
        : -1;
    const angles = range(LOOP_DIRECTIONS).map((k) => 2 * Math.PI * (k / LOOP_DIRECTIONS - 0.25));
    for (let loop = 0; loop <= rank; loop++) taken.push(greatest(angles, room) ?? 0);
    return taken[taken.length - 1];
  }

  const length = (arc: number): number => distance(point(tail[arc]), point(head[arc]));
  const isLong = (arc: number): boolean => length(arc) > (scale.reach ?? Infinity);
  let longStrength: number | undefined;

  function strength(arc: number): number {
    if (!isLong(arc)) return 1;
    if (longStrength === undefined) {
      const ink = sum(cast.arcs.filter(isLong), (long) => Math.min(length(long), camera.width / 2));
      const share = (LONG_ARCS_INK * camera.width * camera.height) / ink;
      longStrength = share > 0.7 ? 1 : Math.max(share, FAINTEST);
    }
    return longStrength;
  }

  const routes = new Map<number, Route>();
  const remembered = (arc: number): Route => {
    const known = routes.get(arc) ?? route(arc);
    routes.set(arc, known);
    return known;
  };
  return { ...cast, graph, camera, scale, radius, point, route: remembered, strength };
}

/** Arrowheads shrink more slowly than widths do, or they could not be made out. */
export function arrowScale({ arc }: DrawingScale): number {
  return arc < 1 ? arc ** 0.65 : arc;
}

/** One of the arcs between the same two nodes, either way. */
interface Twin {
  readonly rank: number;
  readonly count: number;
}

const ALONE: Twin = { rank: 0, count: 1 };

function twinsAmong({ tail, head, nodeCount }: Graph, arcs: Int32Array): Map<number, Twin> {
  const groups = new Map<number, number[]>();
  for (const arc of arcs) {
    const key = Math.min(tail[arc], head[arc]) * nodeCount + Math.max(tail[arc], head[arc]);
    if (!groups.get(key)?.push(arc)) groups.set(key, [arc]);
  }
  const twins = new Map<number, Twin>();
  for (const group of groups.values()) {
    if (group.length === 1) continue;
    group.sort((a, b) => a - b);
    group.forEach((arc, rank) => twins.set(arc, { rank, count: group.length }));
  }
  return twins;
}

/** The least bend that clears the other nodes, if a modest one does. `spread` is half a bundle's width. */
function swerve(
  from: ScreenPoint,
  to: ScreenPoint,
  nodes: readonly ScreenPoint[],
  clearance: number,
  spread: number,
): number {
  const inTheWay = nodes
    .map((node) => relativeTo(from, to, node))
    .filter(
      ({ along, aside }) =>
        along > 0.08 && along < 0.92 && Math.abs(aside) < (MOST_SWERVE + 1) * clearance + spread,
    );
  const clears = (bend: number): boolean =>
    inTheWay.every(({ along, aside }) => {
      const bulge = 4 * along * (1 - along);
      return Math.abs(aside - bulge * bend) > clearance + bulge * spread;
    });
  const most = Math.min(0.3 * distance(from, to), MOST_SWERVE * clearance);
  for (let bend = 0; bend <= most; bend += clearance / 3) {
    if (clears(bend)) return bend;
    if (clears(-bend)) return -bend;
  }
  // Straight through a whole row of nodes, it would pass for the arcs between them.
  const crossed = inTheWay.filter(({ aside }) => Math.abs(aside) < clearance / 2);
  return crossed.length >= 3 ? Math.min(most, 2 * clearance) : 0;
}

/** The usual distance on the screen from a node to the nearest other. */
export function spacingOf(positions: Float64Array, nodes: Int32Array, camera: Camera): number {
  const stride = Math.ceil(nodes.length / SPACING_SAMPLES);
  const nearest: number[] = [];
  for (let k = 0; k < nodes.length; k += stride) {
    let least = Infinity;
    for (let other = 0; other < nodes.length; other++) {
      const dx = camera.scaleX * (positions[2 * nodes[other]] - positions[2 * nodes[k]]);
      const dy = camera.scaleY * (positions[2 * nodes[other] + 1] - positions[2 * nodes[k] + 1]);
      if (other !== k) least = Math.min(least, dx * dx + dy * dy);
    }
    nearest.push(Math.sqrt(least));
  }
  return nearest.sort((a, b) => a - b)[nearest.length >> 1] ?? Infinity;
}

/** Nodes leave room for the arcs between them, but a crowd's do not vanish where they cluster. */
export function roomOfNode(spacing: number, area: number, nodeCount: number): number {
  const evenly = Math.sqrt(area / nodeCount);
  // Few nodes must stay large enough to tell a source from a sink.
  const least = nodeCount <= FEW_NODES ? Math.min(LEAST_ROOM, 0.45 * evenly) : 0;
  return nodeCount > FEW_NODES
    ? Math.max(0.65 * spacing, 0.45 * evenly)
    : Math.max(Math.min(spacing, 0.62 * evenly), least);
}

/** Nodes shrink as they crowd together, and arcs as they have less of the screen each. */
export function scaleFor(spacing: number, areaPerArc: number, rem: number): DrawingScale {
  const natural = rem / 16;
  const node = clamp(spacing / 68, 0.04, natural);
  return { node, arc: clamp(Math.sqrt(areaPerArc) / 100, 0.14, clamp(1.3 * node, 0.14, natural)) };
}

/** The node or else the arc at a point of the screen. */
export function pick(
  sheet: NetworkSheet,
  at: ScreenPoint,
  tolerance: number,
): Selection | undefined {
  const node = pickNode(sheet, at, tolerance);
  if (node !== undefined) return { kind: 'node', index: node };
  const reach = tolerance + 6 * sheet.scale.arc;
  const arc = nearestOf(sheet.arcs, (index) => distanceToRoute(sheet.route(index), at), reach);
  return arc === undefined ? undefined : { kind: 'arc', index: arc };
}

export function pickNode(
  sheet: NetworkSheet,
  at: ScreenPoint,
  tolerance: number,
): number | undefined {
  const reach = sheet.radius + Math.min(tolerance, sheet.radius) / 2;
  return nearestOf(sheet.nodes, (node) => distance(sheet.point(node), at), reach);
}

function nearestOf(
  candidates: Int32Array,
  distanceTo: (index: number) => number,
  reach: number,
): number | undefined {
  let [nearest, least]: [number | undefined, number] = [undefined, reach];
  for (const index of candidates) {
    const away = distanceTo(index);
    if (away <= least) [nearest, least] = [index, away];
  }
  return nearest;
}
