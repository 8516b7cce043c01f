/** A place in space, or a direction. z is up. */
export type Vector3 = readonly [x: number, y: number, z: number];

export function dot3(a: Vector3, b: Vector3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross3(a: Vector3, b: Vector3): Vector3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** from + times · direction */
export function along3(from: Vector3, direction: Vector3, times: number): Vector3 {
  const at = (k: number): number => from[k] + times * direction[k];
  return [at(0), at(1), at(2)];
}

/** The unit normal of a flat polygon, on the side from which it runs anticlockwise; 0 if it has no area. */
export function normalOf(polygon: readonly Vector3[]): Vector3 {
  const spokes = polygon.map((corner) => along3(corner, polygon[0], -1));
  let total: Vector3 = [0, 0, 0];
  for (let k = 2; k < spokes.length; k++)
    total = along3(total, cross3(spokes[k - 1], spokes[k]), 1);
  return along3([0, 0, 0], total, 1 / (Math.hypot(...total) || 1));
}

export function vector3(entry: (axis: number) => number): Vector3 {
  return [entry(0), entry(1), entry(2)];
}

export function mean3(points: readonly Vector3[]): Vector3 {
  return vector3((k) => points.reduce((sum, point) => sum + point[k], 0) / points.length);
}
