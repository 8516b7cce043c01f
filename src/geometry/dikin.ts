import { inequalitiesAmong, slackAt, type Wall } from './plane.ts';
import { along, dot, perpendicular, scaled, unit, type PlanePoint } from './point.ts';

const RIM_POINTS = 96;

/** centre + cos φ · axes₀ + sin φ · axes₁ */
export interface Ellipse {
  readonly centre: PlanePoint;
  readonly axes: readonly [PlanePoint, PlanePoint];
}

/**
 * The steps h with Σ (normalᵢ · h / slackᵢ)² = 1: the unit circle once every slack is scaled to 1.
 * Its axes are the columns of R⁻¹, where RᵀR is the barrier's Hessian. R comes from orthogonalising
 * the scaled normals, which stays accurate beside a wall, where the Hessian itself does not.
 * On an equation's line it is a segment. Null where all walls are parallel.
 */
export function dikinEllipse(walls: readonly Wall[], centre: PlanePoint): Ellipse | null {
  const rows = inequalitiesAmong(walls).map((wall) =>
    scaled(wall.normal, 1 / slackAt(wall, centre)),
  );
  const sum = (term: (row: PlanePoint) => number): number =>
    rows.reduce((total, row) => total + term(row), 0);
  const equation = walls.find((wall) => wall.isEquation);
  if (equation) {
    const line = perpendicular(equation.normal);
    const curvature = sum((row) => dot(row, line) ** 2);
    return curvature > 0 ? { centre, axes: [scaled(line, curvature ** -0.5), [0, 0]] } : null;
  }
  const first = sum(([a]) => a * a);
  const shear = sum(([a, b]) => a * b) / first;
  const second = sum(([a, b]) => (b - shear * a) ** 2);
  if (!(second > 1e-28 * sum(([, b]) => b * b))) return null;
  const axes = [scaled([1, 0], first ** -0.5), scaled([-shear, 1], second ** -0.5)] as const;
  return { centre, axes };
}

/** Directions from the centre to evenly spaced points of the ellipse. */
export function spokes({ axes }: Ellipse, count: number): PlanePoint[] {
  return Array.from({ length: count }, (_, k) => {
    const angle = (2 * Math.PI * k) / count;
    return along(scaled(axes[0], Math.cos(angle)), axes[1], Math.sin(angle));
  });
}

export function rim(ellipse: Ellipse): PlanePoint[] {
  return spokes(ellipse, RIM_POINTS).map((spoke) => along(ellipse.centre, spoke, 1));
}

/** Where cost · p is least on the ellipse: the point that affine scaling heads for. */
export function bestPoint({ centre, axes }: Ellipse, cost: PlanePoint): PlanePoint {
  const [first, second] = unit([dot(cost, axes[0]), dot(cost, axes[1])]);
  return along(along(centre, axes[0], -first), axes[1], -second);
}
