import { inequalitiesAmong, slackAt, type HalfPlane, type Plane, type Wall } from './plane.ts';
import {
  along,
  between,
  dot,
  length,
  mean,
  minus,
  perpendicular,
  scaled,
  unit,
  type PlanePoint,
} from './point.ts';

const TOLERANCE = 1e-10;

/** The points base + t · direction with from ≤ t ≤ to; either end may be infinite. */
export interface Stretch {
  readonly base: PlanePoint;
  /** Of length 1, with the allowed side on its left. */
  readonly direction: PlanePoint;
  readonly from: number;
  readonly to: number;
}

/** The part of a wall that is feasible, if only a point. */
export interface Edge extends Stretch {
  readonly wall: Wall;
}

export interface Polygon {
  readonly empty: boolean;
  readonly bounded: boolean;
  readonly edges: readonly Edge[];
  readonly vertices: readonly PlanePoint[];
  /** Directions in which the region has no end; every other such direction lies among them. */
  readonly rays: readonly PlanePoint[];
  /** A feasible point strictly inside every inequality, unless there is none or it cannot move. */
  readonly inside: PlanePoint | null;
}

export function polygonOf({ walls, contradictory }: Plane): Polygon {
  const edges = walls.flatMap((wall) => {
    const stretch = contradictory ? null : stretchWithin(wall, walls);
    return stretch ? [{ ...stretch, wall }] : [];
  });
  const empty = contradictory || (walls.length > 0 && edges.length === 0);
  const vertices = distinct(edges.flatMap(endsOf));
  const rays = empty ? [] : raysOf(walls);
  const inside = empty ? null : pointInside(walls, edges, vertices, rays);
  return { empty, bounded: rays.length === 0, edges, vertices, rays, inside };
}

/** The part of a half-plane's boundary that lies within all the others. */
export function stretchWithin(line: HalfPlane, others: readonly HalfPlane[]): Stretch | null {
  const base = scaled(line.normal, line.limit / dot(line.normal, line.normal));
  const direction = unit(perpendicular(line.normal));
  let from = -Infinity;
  let to = Infinity;
  for (const other of others) {
    const rate = dot(other.normal, direction);
    const slack = slackAt(other, base);
    if (Math.abs(rate) <= TOLERANCE * length(other.normal)) {
      if (slack < -roundOff(other, base)) return null;
    } else if (rate > 0) to = Math.min(to, slack / rate);
    else from = Math.max(from, slack / rate);
  }
  if (from <= to) return { base, direction, from, to };
  const touches = from - to <= TOLERANCE * (Math.abs(from) + length(base));
  return touches ? { base, direction, from, to: from } : null;
}

/** Its finite ends. */
export function endsOf({ base, direction, from, to }: Stretch): PlanePoint[] {
  return [from, to].filter(Number.isFinite).map((t) => along(base, direction, t));
}

/** What the half-planes leave of a convex outline (Sutherland and Hodgman). */
export function clip(
  outline: readonly PlanePoint[],
  sides: readonly HalfPlane[],
): readonly PlanePoint[] {
  return sides.reduce(
    (corners, side) =>
      corners.flatMap((corner, k) => {
        const next = corners[(k + 1) % corners.length];
        const [here, there] = [slackAt(side, corner), slackAt(side, next)];
        const crossing = here * there < 0 ? [between(corner, next, here / (here - there))] : [];
        return here >= 0 ? [corner, ...crossing] : crossing;
      }),
    outline,
  );
}

export function isInside(walls: readonly HalfPlane[], point: PlanePoint): boolean {
  return walls.every((wall) => slackAt(wall, point) > roundOff(wall, point));
}

/** How far one can go from a feasible point, in multiples of the direction; perhaps for ever. */
export function reach(
  walls: readonly HalfPlane[],
  from: PlanePoint,
  direction: PlanePoint,
): number {
  return walls.reduce((least, wall) => {
    const rate = dot(wall.normal, direction);
    return rate > 0 ? Math.min(least, slackAt(wall, from) / rate) : least;
  }, Infinity);
}

/** Whether two points differ only by round-off, among coordinates of the given size. */
export function coincide(a: PlanePoint, b: PlanePoint, size: number): boolean {
  return length(minus(a, b)) <= 10 * TOLERANCE * size;
}

/** The cosine of the angle between two directions, or 0 where it is 0 but for round-off. */
export function slope(gradient: PlanePoint, direction: PlanePoint): number {
  const cosine = dot(unit(gradient), unit(direction));
  return Math.abs(cosine) <= TOLERANCE ? 0 : cosine;
}

function roundOff({ normal, limit }: HalfPlane, point: PlanePoint): number {
  return TOLERANCE * (Math.abs(limit) + length(normal) * length(point));
}

function distinct(points: readonly PlanePoint[]): PlanePoint[] {
  return points.filter(
    (point, k) => !points.slice(0, k).some((other) => coincide(point, other, length(point))),
  );
}

function raysOf(walls: readonly HalfPlane[]): PlanePoint[] {
  const normals = walls.length > 0 ? walls.map((wall) => unit(wall.normal)) : [[1, 0] as const];
  const candidates = normals
    .flatMap((normal) => [normal, perpendicular(normal)])
    .flatMap((direction) => [direction, scaled(direction, -1)]);
  return distinct(candidates.filter((ray) => walls.every((wall) => slope(wall.normal, ray) <= 0)));
}

/** The mean of points that span the region lies inside it, unless it is flat. */
function pointInside(
  walls: readonly Wall[],
  edges: readonly Edge[],
  vertices: readonly PlanePoint[],
  rays: readonly PlanePoint[],
): PlanePoint | null {
  if (vertices.length < 2 && rays.length === 0) return null;
  const boundary = vertices.length > 0 ? vertices : edges.map((edge) => edge.base);
  const middle = mean(boundary);
  const size = Math.max(0, ...boundary.map((point) => length(minus(point, middle))));
  const point = along(middle, mean(rays), size || length(middle) || 1);
  return isInside(inequalitiesAmong(walls), point) ? point : null;
}
