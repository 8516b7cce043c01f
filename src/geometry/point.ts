/** A place in the plane, or a direction. */
export type PlanePoint = readonly [number, number];

export function dot(a: PlanePoint, b: PlanePoint): number {
  return a[0] * b[0] + a[1] * b[1];
}

export function length(a: PlanePoint): number {
  return Math.hypot(a[0], a[1]);
}

export function scaled(a: PlanePoint, factor: number): PlanePoint {
  return [a[0] * factor, a[1] * factor];
}

export function unit(a: PlanePoint): PlanePoint {
  return scaled(a, 1 / (length(a) || 1));
}

/** from + t · direction */
export function along(from: PlanePoint, direction: PlanePoint, t: number): PlanePoint {
  return [from[0] + t * direction[0], from[1] + t * direction[1]];
}

export function minus(a: PlanePoint, b: PlanePoint): PlanePoint {
  return along(a, b, -1);
}

/** The point a share t of the way from a to b. */
export function between(a: PlanePoint, b: PlanePoint, t: number): PlanePoint {
  return along(a, minus(b, a), t);
}

/** Turned a quarter, anticlockwise. */
export function perpendicular(a: PlanePoint): PlanePoint {
  return [-a[1], a[0]];
}

export function mean(points: readonly PlanePoint[]): PlanePoint {
  return points.reduce((sum, point) => along(sum, point, 1 / points.length), [0, 0]);
}
