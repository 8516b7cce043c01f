import type { Neighbourhood } from '../model/step-detail.ts';
import type { PathPoint } from './barrier.ts';
import { dikinEllipse } from './dikin.ts';
import { inequalitiesAmong, slackAt, type Plane } from './plane.ts';
import {
  along,
  dot,
  length,
  minus,
  perpendicular,
  scaled,
  unit,
  type PlanePoint,
} from './point.ts';
import { reach } from './polygon.ts';

const HALVINGS = 16;
const CAP_POINTS = 48;
const RIM_POINTS = 360;
/** The wide neighbourhood's test compares every constraint with every other. */
const MOST_WALLS = 40;

/**
 * Whether some feasible dual values put this point in the neighbourhood. With aᵢ the normals over
 * their slacks, those are the products v > 0 with Σ vᵢaᵢ = −t·cost for some t ≥ 0.
 */
export function isNearPath(
  { walls, cost }: Plane,
  { norm, size }: Neighbourhood,
  point: PlanePoint,
): boolean {
  const sides = inequalitiesAmong(walls);
  if (!sides.every((wall) => slackAt(wall, point) > 0)) return false;
  const n = sides.length;
  const pushes = sides.map((wall) => scaled(wall.normal, 1 / slackAt(wall, point)));
  const gradient = pushes.reduce((sum, push) => along(sum, push, 1), [0, 0]);
  if (norm === 'two') {
    // The least ‖v − e‖ is the barrier's Newton decrement at the best t.
    const axes = dikinEllipse(walls, point)?.axes;
    if (!axes) return false;
    const [g, c] = [gradient, cost].map((v): PlanePoint => [dot(axes[0], v), dot(axes[1], v)]);
    const decrement = length(along(g, c, Math.max(0, -dot(g, c) / dot(c, c))));
    return decrement <= size / Math.sqrt(1 + size ** 2 / n);
  }
  // Each product has its least share; the rest is a mixture of the aᵢ, which must cancel that.
  const owed = scaled(gradient, -size / (n * (1 - size)));
  const seen = pushes.map((push) => minus(push, owed));
  const across = perpendicular(cost);
  return seen.some((a) =>
    seen.some((b) => {
      const [left, right] = [dot(a, across), dot(b, across)];
      return left >= 0 && right < 0 && left * dot(b, cost) - right * dot(a, cost) <= 0;
    }),
  );
}

/**
 * The outline of the points that are near the path: sought along the objective's contour through
 * each of its points, and in a fan behind the first. Cut off at `horizon`.
 */
export function neighbourhoodOutline(
  plane: Plane,
  path: readonly PathPoint[],
  neighbourhood: Neighbourhood,
  horizon: number,
): PlanePoint[] {
  const { walls, cost } = plane;
  if (path.length === 0 || walls.length > MOST_WALLS || walls.some((wall) => wall.isEquation))
    return [];
  const edge = (from: PlanePoint, direction: PlanePoint): PlanePoint => {
    let [inside, outside] = [
      0,
      Math.min(reach(walls, from, direction), horizon / length(direction)),
    ];
    for (let k = 0; k < HALVINGS; k++) {
      const middle = (inside + outside) / 2;
      if (isNearPath(plane, neighbourhood, along(from, direction, middle))) inside = middle;
      else outside = middle;
    }
    return along(from, direction, inside);
  };
  const first = path[0].point;
  const across = unit(perpendicular(cost));
  // The fan is spread evenly as the Dikin ellipse sees it, whatever the axes' units.
  const [p, q] = dikinEllipse(walls, first)?.axes ?? [across, cost];
  const [u, v] = unit([dot(p, cost), dot(q, cost)]);
  const spoke = (angle: number): PlanePoint => {
    const [a, b] = along(scaled([-v, u], Math.cos(angle)), [u, v], Math.sin(angle));
    return along(scaled(p, a), q, b);
  };
  const count = neighbourhood.norm === 'two' ? CAP_POINTS : RIM_POINTS;
  return [
    ...path.map(({ point }) => edge(point, spoke(0))).reverse(),
    ...Array.from({ length: count }, (_, k) => edge(first, spoke((Math.PI * (k + 0.5)) / count))),
    ...path.map(({ point }) => edge(point, spoke(Math.PI))),
  ];
}

/** Seen on two of n products, a neighbourhood is a wedge: neither is over so many times the other. */
export function widestRatio({ norm, size }: Neighbourhood, n: number): number {
  if (norm === 'least') return (n - (n - 1) * size) / size;
  // The wedge's edge is a plane that touches the cone: (1 − r)² = θ²·(1 + r² − (1 − r)²/n).
  const half = (1 + size ** 2 / n) / (1 + size ** 2 / n - size ** 2);
  return half + Math.sqrt(half ** 2 - 1);
}
