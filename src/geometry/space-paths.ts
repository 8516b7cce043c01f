import { slackAt } from './plane.ts';
import type { Polytope, Space } from './polytope.ts';
import { rise } from './skeleton.ts';
import { along3, dot3, type Vector3, vector3 } from './vector3.ts';

const NEWTON_STEPS = 200;
const PATH_POINTS_PER_DECADE = 16;

/** centre + Σ uₖ · axesₖ, for the unit vectors u */
export interface Ellipsoid {
  readonly centre: Vector3;
  readonly axes: readonly Vector3[];
}

export interface EdgeWalk {
  readonly vertices: readonly Vector3[];
  /** Whether the last is no vertex, but where the picture cuts off an edge without end. */
  readonly escapes: boolean;
}

/**
 * The steps h with Σ (normalᵢ · h / slackᵢ)² = 1. Its axes are the coordinate axes, made
 * orthonormal in that measure. Null unless the point is inside and the walls surround it.
 */
export function dikinEllipsoid({ walls }: Space, centre: Vector3): Ellipsoid | null {
  const slacks = walls.map((wall) => slackAt(wall, centre));
  if (!slacks.every((slack) => slack > 0)) return null;
  const product = (a: Vector3, b: Vector3): number =>
    walls.reduce(
      (sum, { normal }, i) => sum + (dot3(normal, a) * dot3(normal, b)) / slacks[i] ** 2,
      0,
    );
  const axes: Vector3[] = [];
  for (let k = 0; k < 3; k++) {
    const given = vector3((other) => Number(other === k));
    const axis = axes.reduce((rest, done) => along3(rest, done, -product(rest, done)), given);
    const size = product(axis, axis);
    if (!(size > 1e-26 * product(given, given))) return null;
    axes.push(along3([0, 0, 0], axis, size ** -0.5));
  }
  return { centre, axes };
}

/** Where cost · p is least on the ellipsoid: the point that affine scaling heads for. */
export function bestOnEllipsoid({ centre, axes }: Ellipsoid, cost: Vector3): Vector3 {
  const slopes = axes.map((axis) => dot3(cost, axis));
  const steepest = Math.hypot(...slopes) || 1;
  return axes.reduce((point, axis, k) => along3(point, axis, -slopes[k] / steepest), centre);
}

/** The barrier's minimiser, and for μ = ∞ the analytic centre. Null if it falls along some ray. */
export function centralPointIn(
  space: Space,
  { rays, inside }: Polytope,
  mu: number,
  from = inside,
): Vector3 | null {
  if (!from || !rays.every((ray) => mu < Infinity && rise(space.cost, ray) > 0)) return null;
  let point = from;
  for (let k = 0; k < NEWTON_STEPS; k++) {
    const gradient = space.walls.reduce(
      (sum, wall) => along3(sum, wall.normal, 1 / slackAt(wall, point)),
      along3([0, 0, 0], space.cost, 1 / mu),
    );
    const ellipsoid = dikinEllipsoid(space, point);
    const decrement = Math.hypot(...(ellipsoid?.axes ?? []).map((axis) => dot3(axis, gradient)));
    if (!ellipsoid || !(decrement > 1e-7)) break;
    // The damped Newton step stays within the ellipsoid, and always descends.
    const toBest = along3(bestOnEllipsoid(ellipsoid, gradient), point, -1);
    point = along3(point, toBest, decrement / (1 + decrement));
  }
  return point;
}

/** By falling μ: from the analytic centre, or from far away, to the optimum. */
export function centralPathIn(space: Space, polytope: Polytope): { mu: number; point: Vector3 }[] {
  const axes = (polytope.inside && dikinEllipsoid(space, polytope.inside))?.axes ?? [];
  const scale = Math.hypot(...axes.map((axis) => dot3(space.cost, axis)));
  const path: { mu: number; point: Vector3 }[] = [];
  for (let k = 0; scale > 0 && k <= 10 * PATH_POINTS_PER_DECADE; k++) {
    const mu = scale * 10 ** (3 - k / PATH_POINTS_PER_DECADE);
    const point = centralPointIn(space, polytope, mu, path.at(-1)?.point);
    if (!point) break;
    path.push({ mu, point });
  }
  return path;
}

/**
 * From the origin if that is a vertex, as in a textbook, and else from the worst vertex. Dantzig's
 * rule takes the edge that gains most for each unit of slack in the wall that it leaves.
 */
export function dantzigWalk({ walls, cost }: Space, { corners, edges }: Polytope): EdgeWalk {
  const isVertex = (k: number): boolean => corners[k].on.every((side) => side < walls.length);
  const worstFirst = [...corners.keys()]
    .filter(isVertex)
    .sort((a, b) => dot3(cost, corners[b].point) - dot3(cost, corners[a].point));
  const first =
    worstFirst.find((k) => corners[k].point.every((entry) => entry === 0)) ?? worstFirst.at(0);
  const walk = first === undefined ? [] : [first];
  for (const here of walk) {
    if (!isVertex(here)) break;
    const moves = edges
      .filter((edge) => edge.includes(here))
      .map(([a, b]) => {
        const there = a + b - here;
        const direction = along3(corners[there].point, corners[here].point, -1);
        const slack = Math.max(
          ...corners[here].on.map((side) => -dot3(walls[side].normal, direction)),
        );
        return { there, rate: rise(cost, direction) / slack };
      })
      .filter(({ there, rate }) => rate < 0 && !walk.includes(there));
    if (moves.length > 0) walk.push(moves.reduce((a, b) => (b.rate < a.rate ? b : a)).there);
  }
  return { vertices: walk.map((k) => corners[k].point), escapes: !walk.every(isVertex) };
}
