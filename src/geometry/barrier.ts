import { dikinEllipse, spokes } from './dikin.ts';
import { inequalitiesAmong, slackAt, type Plane } from './plane.ts';
import { along, dot, length, minus, scaled, type PlanePoint } from './point.ts';
import { reach, slope, type Polygon } from './polygon.ts';

const NEWTON_STEPS = 200;
const PATH_POINTS_PER_DECADE = 16;
const CONTOUR_POINTS = 144;

export interface PathPoint {
  readonly mu: number;
  readonly point: PlanePoint;
}

/** cost · p / μ − Σ log slackᵢ. With μ = ∞ only the walls count. */
export function barrierAt({ walls, cost }: Plane, mu: number, point: PlanePoint): number {
  return inequalitiesAmong(walls).reduce(
    (sum, wall) => sum - Math.log(slackAt(wall, point)),
    dot(cost, point) / mu,
  );
}

/** The point farthest from all walls at once, by the product of its slacks. */
export function analyticCentre(plane: Plane, polygon: Polygon): PlanePoint | null {
  return centralPoint(plane, polygon, Infinity);
}

/** The barrier's minimiser. There is none if it falls for ever along some ray of the region. */
export function centralPoint(plane: Plane, polygon: Polygon, mu: number): PlanePoint | null {
  const held = polygon.rays.every((ray) => mu < Infinity && slope(plane.cost, ray) > 0);
  return held && polygon.inside ? minimise(plane, mu, polygon.inside) : null;
}

/** By falling μ: from the analytic centre, or from far away, to the optimum. */
export function centralPath(plane: Plane, polygon: Polygon): PathPoint[] {
  const scale = typicalMu(plane, polygon);
  let point = scale > 0 ? centralPoint(plane, polygon, scale * 1e3) : null;
  const path: PathPoint[] = [];
  for (let k = 0; point && k <= 9 * PATH_POINTS_PER_DECADE; k++) {
    const mu = scale * 10 ** (3 - k / PATH_POINTS_PER_DECADE);
    point = minimise(plane, mu, point);
    path.push({ mu, point });
  }
  return path;
}

/** A μ at which the objective and the walls pull about equally; 0 if either is missing. */
export function typicalMu({ cost, walls }: Plane, { inside }: Polygon): number {
  const ellipse = inside && dikinEllipse(walls, inside);
  return ellipse ? Math.hypot(...ellipse.axes.map((axis) => dot(cost, axis))) : 0;
}

/**
 * The closed curves on which the barrier is higher than at `from` by each of the `rises`. The
 * barrier is convex, so each ray from there meets each curve once; rays are cut off at `horizon`.
 */
export function barrierContours(
  plane: Plane,
  mu: number,
  from: PlanePoint,
  rises: readonly number[],
  horizon: number,
): PlanePoint[][] {
  const ellipse = dikinEllipse(plane.walls, from);
  if (!ellipse || plane.walls.some((wall) => wall.isEquation)) return [];
  const floor = barrierAt(plane, mu, from);
  return rises.map((rise) =>
    spokes(ellipse, CONTOUR_POINTS).map((spoke) => {
      let below = 0;
      let above = Math.min(reach(plane.walls, from, spoke), horizon / length(spoke));
      while (above - below > 2e-4 * above) {
        const middle = (below + above) / 2;
        if (barrierAt(plane, mu, along(from, spoke, middle)) <= floor + rise) below = middle;
        else above = middle;
      }
      return along(from, spoke, below);
    }),
  );
}

/** Newton's method, with steps shortened until they lower the barrier. */
function minimise(plane: Plane, mu: number, start: PlanePoint): PlanePoint {
  let point = start;
  for (let k = 0; k < NEWTON_STEPS; k++) {
    const { step, decrement } = newtonStep(plane, mu, point);
    if (!(decrement > 1e-9)) break;
    const safe = 1 / (1 + decrement); // stays within the Dikin ellipse, and always descends
    let t = Math.min(1, 0.9 * reach(inequalitiesAmong(plane.walls), point, step));
    const here = barrierAt(plane, mu, point);
    while (t > safe && !(barrierAt(plane, mu, along(point, step, t)) < here)) t /= 2;
    const next = along(point, step, Math.max(t, safe));
    if (length(minus(next, point)) <= 4 * Number.EPSILON * length(point)) break;
    point = next;
  }
  return point;
}

/** −H⁻¹ · gradient, with H⁻¹ the sum of the Dikin ellipse's axes times their transposes. */
function newtonStep(
  plane: Plane,
  mu: number,
  point: PlanePoint,
): { step: PlanePoint; decrement: number } {
  const gradient = inequalitiesAmong(plane.walls).reduce(
    (sum, wall) => along(sum, wall.normal, 1 / slackAt(wall, point)),
    scaled(plane.cost, 1 / mu),
  );
  const axes = dikinEllipse(plane.walls, point)?.axes ?? [];
  return {
    step: axes.reduce<PlanePoint>((sum, axis) => along(sum, axis, -dot(axis, gradient)), [0, 0]),
    decrement: Math.hypot(...axes.map((axis) => dot(axis, gradient))),
  };
}
