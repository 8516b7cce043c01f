import type { LinearProgram } from '../model/linear-program.ts';
import { reduced, type Reduced, type Wall } from './plane.ts';
import { clearance, type HalfSpace, rise, type Skeleton, skeletonOf } from './skeleton.ts';
import { along3, cross3, dot3, mean3, type Vector3, vector3 } from './vector3.ts';

/** The skeleton compares every pair of walls with every other wall. */
const MOST_WALLS = 60;
/** A region without end is drawn this share of its size beyond its vertices. */
const OVERHANG = 0.6;
const AXES = [0, 1, 2];

/** A program with three degrees of freedom. */
export type Space = Reduced<Vector3>;

export interface Cuboid {
  readonly low: Vector3;
  readonly high: Vector3;
}

/** The part of a wall that bounds the region; with no wall, a cut where the region goes on. */
interface PolytopeFace {
  readonly wall?: Wall<Vector3>;
  readonly normal: Vector3;
  /** Indices of corners, in order round it. A flat region's rim has faces of two. */
  readonly corners: readonly number[];
}

/** A feasible region, cut off at `frame` where it has no end. It has no corners if it is empty. */
export interface Polytope extends Skeleton {
  readonly frame: Cuboid;
  readonly faces: readonly PolytopeFace[];
  /** Directions that generate all those in which it has no end. */
  readonly rays: readonly Vector3[];
  /** A point strictly inside; null if it is flat. */
  readonly inside: Vector3 | null;
}

export function spaceOf(program: LinearProgram): Space | null {
  const space = reduced(program, 3) as Space | null;
  return space && space.walls.length <= MOST_WALLS ? space : null;
}

/** The frame also takes in the nearest point of each of the `missed` planes. */
export function polytopeOf(
  { walls, contradictory }: Space,
  missed: readonly HalfSpace[] = [],
): Polytope {
  const anchors = contradictory ? [] : anchorsOf(walls);
  if (anchors.length === 0) {
    return {
      corners: [],
      edges: [],
      faces: [],
      rays: [],
      inside: null,
      frame: frameAround([[0, 0, 0]]),
    };
  }
  const landmarks = [...anchors, ...missed.map((plane) => beyond(plane, anchors))];
  const core = frameAround(landmarks);
  const reach = vector3((k) => OVERHANG * (core.high[k] - core.low[k]));
  const cone = [
    ...walls.map(({ normal }) => ({ normal, limit: 0 })),
    ...sidesOf({ low: vector3((k) => -reach[k]), high: reach }),
  ];
  const rays = skeletonOf(cone)
    .corners.map(({ point }) => point)
    .filter((ray) => ray.some((entry) => entry !== 0));
  const frame = frameAround([
    ...landmarks,
    ...rays.flatMap((ray) => anchors.map((anchor) => along3(anchor, ray, 1))),
  ]);
  const sides = [
    ...walls,
    ...sidesOf(frame).filter(({ normal }) => rays.some((ray) => dot3(normal, ray) > 0)),
  ];
  const { corners, edges } = skeletonOf(sides);

  const points = corners.map(({ point }) => point);
  const middle = mean3(points);
  const isFlat = sides.some((_, k) => corners.every(({ on }) => on.includes(k)));
  const faces = sides.flatMap(({ normal }, k) => {
    const own = [...corners.keys()].filter((corner) => corners[corner].on.includes(k));
    return own.length < (isFlat ? 2 : 3)
      ? []
      : { wall: walls.at(k), normal, corners: inOrder(own, points, normal, frame) };
  });
  return { corners, edges, faces, frame, rays, inside: isFlat ? null : middle };
}

/** The walls that miss the region which those before them leave; the variables' bounds come first. */
export function missedWalls(walls: Space['walls']): Space['walls'] {
  if (anchorsOf(walls).length > 0) return [];
  const kept: Wall<Vector3>[] = [];
  const boundsFirst = walls.toSorted((a, b) => Number(a.of === 'row') - Number(b.of === 'row'));
  return boundsFirst.filter((wall) => anchorsOf([...kept, wall]).length === 0 || !kept.push(wall));
}

/** The polygon in which a plane meets a polytope, in order round it. */
export function sliceOf({ corners, edges }: Skeleton, plane: HalfSpace, frame: Cuboid): Vector3[] {
  const rooms = corners.map(({ point }) => clearance(plane, point));
  const crossings = edges
    .filter(([a, b]) => rooms[a] * rooms[b] < 0)
    .map(([a, b]) =>
      along3(
        corners[a].point,
        along3(corners[b].point, corners[a].point, -1),
        rooms[a] / (rooms[a] - rooms[b]),
      ),
    );
  const points = [
    ...corners.filter((_, k) => rooms[k] === 0).map(({ point }) => point),
    ...crossings,
  ];
  return inOrder([...points.keys()], points, plane.normal, frame).map((k) => points[k]);
}

export function sidesOf({ low, high }: Cuboid): HalfSpace[] {
  return AXES.flatMap((axis) => [
    { normal: vector3((k) => -Number(k === axis)), limit: -low[axis] },
    { normal: vector3((k) => Number(k === axis)), limit: high[axis] },
  ]);
}

/** From 0 to 1 along each side of the frame. */
export function inFrame({ low, high }: Cuboid, point: Vector3): Vector3 {
  return vector3((k) => (point[k] - low[k]) / (high[k] - low[k]));
}

/** A plane's unit normal once the frame is a cube. */
export function normalInFrame({ low, high }: Cuboid, normal: Vector3): Vector3 {
  const stretched = vector3((k) => normal[k] * (high[k] - low[k]));
  return along3([0, 0, 0], stretched, 1 / Math.hypot(...stretched));
}

/** The direction, if any, in which the objective improves for ever. */
export function escapeFrom({ cost }: Space, { rays }: Polytope): Vector3 | null {
  const improving = rays.filter((ray) => rise(cost, ray) < 0);
  return improving.length > 0 ? mean3(improving) : null;
}

/** The vertices; or, of a region that holds whole lines, those of a section through the origin. */
function anchorsOf(walls: readonly HalfSpace[]): Vector3[] {
  const through = sidesOf({ low: [0, 0, 0], high: [0, 0, 0] });
  for (const held of [[], [2], [1], [0], [1, 2], [0, 2], [0, 1], AXES]) {
    const { corners } = skeletonOf([...walls, ...through.filter((_, k) => held.includes(k >> 1))]);
    if (corners.length > 0) return corners.map(({ point }) => point);
  }
  return [];
}

/** A little way past a plane, from the nearest of some points that all lie on its wrong side. */
function beyond(plane: HalfSpace, points: readonly Vector3[]): Vector3 {
  const { low, high } = frameAround(points);
  const nearest = points.reduce((a, b) => (clearance(plane, b) > clearance(plane, a) ? b : a));
  const way = vector3((k) => plane.normal[k] * (high[k] - low[k]) ** 2);
  return along3(
    nearest,
    way,
    ((1 + OVERHANG) * clearance(plane, nearest)) / dot3(plane.normal, way),
  );
}

/** Never flat: a side without length takes that of the longest. */
function frameAround(points: readonly Vector3[]): Cuboid {
  const [low, high] = [Math.min, Math.max].map((pick) =>
    vector3((k) => pick(...points.map((point) => point[k]))),
  );
  const sides = vector3((k) =>
    high[k] - low[k] > 1e-9 * Math.abs(high[k]) ? high[k] - low[k] : 0,
  );
  const fallback = Math.max(...sides) || Math.max(...high.map(Math.abs)) || 1;
  return { low, high: vector3((k) => (sides[k] ? high[k] : low[k] + fallback)) };
}

/** By their angle round their middle. */
function inOrder(
  some: readonly number[],
  points: readonly Vector3[],
  normal: Vector3,
  frame: Cuboid,
): number[] {
  const placed = some.map((k) => inFrame(frame, points[k]));
  const middle = mean3(placed);
  const spokes = placed.map((point) => along3(point, middle, -1));
  const across = some.length > 0 ? cross3(normalInFrame(frame, normal), spokes[0]) : normal;
  const angles = spokes.map((spoke) => Math.atan2(dot3(spoke, across), dot3(spoke, spokes[0])));
  return [...some.keys()].sort((a, b) => angles[a] - angles[b]).map((k) => some[k]);
}
