import { between } from '../../../../geometry/point.ts';
import { distance, type ScreenPoint } from './camera.ts';

/** An arc on the screen: a cubic Bézier curve up to its arrowhead, and the arrowhead's tip. */
export interface Route {
  readonly points: readonly [ScreenPoint, ScreenPoint, ScreenPoint, ScreenPoint];
  readonly tip: ScreenPoint;
  readonly straight: boolean;
}

/** The room to leave at either end, and for the arrowhead. */
export interface Ends {
  readonly start: number;
  readonly end: number;
  readonly arrow: number;
}

/** `bend` is how far the middle of the arc lies to the side of the straight line. */
export function routeBetween(from: ScreenPoint, to: ScreenPoint, bend: number, ends: Ends): Route {
  const [nx, ny] = normal(from, to);
  const [mx, my] = between(from, to, 0.5);
  const control: ScreenPoint = [mx + 2 * bend * nx, my + 2 * bend * ny];
  const reach = 0.95 * distance(from, control);
  const shrink = Math.min(1, reach / (ends.end + ends.arrow));
  const start = towards(from, control, shrink * ends.start);
  const end = towards(to, control, shrink * (ends.end + ends.arrow));
  return {
    points: [start, between(start, control, 2 / 3), between(end, control, 2 / 3), end],
    tip: towards(to, control, shrink * ends.end),
    straight: bend === 0,
  };
}

const LOOP_HALF_ANGLE = 0.55;

/** A self loop, that reaches out from its node in the given direction. */
export function loopAt([x, y]: ScreenPoint, angle: number, reach: number, ends: Ends): Route {
  const at = (side: number, radius: number): ScreenPoint => [
    x + radius * Math.cos(angle + side * LOOP_HALF_ANGLE),
    y + radius * Math.sin(angle + side * LOOP_HALF_ANGLE),
  ];
  const far = ends.end + reach;
  return {
    points: [at(-1, ends.start), at(-1, far), at(1, far), at(1, ends.end + ends.arrow)],
    tip: at(1, ends.end),
    straight: false,
  };
}

export function pointAlong({ points: [a, b, c, d] }: Route, t: number): ScreenPoint {
  const u = 1 - t;
  const along = (i: 0 | 1): number =>
    u * u * u * a[i] + 3 * u * u * t * b[i] + 3 * u * t * t * c[i] + t * t * t * d[i];
  return [along(0), along(1)];
}

export function lengthOf({ points: [a, b, c, d] }: Route): number {
  return (distance(a, d) + distance(a, b) + distance(b, c) + distance(c, d)) / 2;
}

const CURVE_PIECES = 12;

export function distanceToRoute(route: Route, point: ScreenPoint): number {
  if (route.straight) return distanceToSegment(route.points[0], route.tip, point);
  let least = distanceToSegment(route.points[3], route.tip, point);
  for (let piece = 0; piece < CURVE_PIECES; piece++) {
    const [from, to] = [piece, piece + 1].map((k) => pointAlong(route, k / CURVE_PIECES));
    least = Math.min(least, distanceToSegment(from, to, point));
  }
  return least;
}

/** How far along the segment a point lies, as a share of it, and how far to its side. */
export function relativeTo(
  from: ScreenPoint,
  to: ScreenPoint,
  point: ScreenPoint,
): { along: number; aside: number } {
  const [nx, ny] = normal(from, to);
  const [dx, dy] = [point[0] - from[0], point[1] - from[1]];
  return { along: (dy * nx - dx * ny) / (distance(from, to) || 1), aside: dx * nx + dy * ny };
}

function distanceToSegment(from: ScreenPoint, to: ScreenPoint, point: ScreenPoint): number {
  const { along, aside } = relativeTo(from, to, point);
  if (along > 0 && along < 1) return Math.abs(aside);
  return Math.min(distance(from, point), distance(to, point));
}

export function pathOf({ points, straight }: Route, offset = 0): string {
  const [a, b, c, d] =
    offset === 0
      ? points
      : points.map(([x, y], k): ScreenPoint => {
          const [nx, ny] = normal(points[Math.max(k - 1, 0)], points[Math.min(k + 1, 3)]);
          return [x + offset * nx, y + offset * ny];
        });
  return straight ? `M${pair(a)}L${pair(d)}` : `M${pair(a)}C${pair(b)} ${pair(c)} ${pair(d)}`;
}

export function arrowheadOf({ points, tip }: Route, halfWidth: number): string {
  // Reaches a little way back, so that no seam shows between it and the line.
  const [x, y] = between(tip, points[3], 1.08);
  const [nx, ny] = normal(points[3], tip);
  const corner = (side: number): string => pair([x + side * nx, y + side * ny]);
  return `M${pair(tip)}L${corner(halfWidth)}L${corner(-halfWidth)}Z`;
}

export function pair([x, y]: ScreenPoint): string {
  return `${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`;
}

/** The unit vector to the left of the way from one point to the other, as seen on the screen. */
function normal(from: ScreenPoint, to: ScreenPoint): ScreenPoint {
  const length = distance(from, to) || 1;
  return [(to[1] - from[1]) / length, (from[0] - to[0]) / length];
}

function towards(from: ScreenPoint, to: ScreenPoint, length: number): ScreenPoint {
  return between(from, to, length / (distance(from, to) || 1));
}
