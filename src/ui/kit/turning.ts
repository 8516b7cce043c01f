/** A parallel projection of a scene in three dimensions, from a viewpoint that can be turned. */

/** z is up. */
export type Vector3 = readonly [x: number, y: number, z: number];

/** In radians. At 0, 0 the eye is on the x axis, with y to the right. */
export interface Turn {
  /** Round the z axis, from x towards y. */
  readonly yaw: number;
  /** Above the horizon. */
  readonly pitch: number;
}

export interface Lens {
  /** Where a point falls on the screen, in pixels with y downwards. */
  readonly spot: (point: Vector3) => readonly [number, number];
  /** The unit vector towards the eye. Its dot product with a point grows as the point comes nearer. */
  readonly eye: Vector3;
  /** The point at the same depth as `point` that falls on this spot of the screen. */
  readonly pointAt: (spot: readonly [number, number], point: Vector3) => Vector3;
}

export interface Framing3 {
  /** The point that the scene turns round, and where it stands on the screen. */
  readonly pivot: Vector3;
  readonly centre: readonly [number, number];
  /** Pixels to one unit, across and up. */
  readonly scale: readonly [number, number];
}

/** Short of the poles, where the scene would spin. */
const STEEPEST = 1.5;

export function turnedBy({ yaw, pitch }: Turn, across: number, up: number): Turn {
  return { yaw: yaw + across, pitch: Math.min(Math.max(pitch + up, -STEEPEST), STEEPEST) };
}

export function lensFor({ yaw, pitch }: Turn, { pivot, centre, scale }: Framing3): Lens {
  const [cos, sin] = [Math.cos(yaw), Math.sin(yaw)];
  const right: Vector3 = [-sin, cos, 0];
  const eye: Vector3 = [cos * Math.cos(pitch), sin * Math.cos(pitch), Math.sin(pitch)];
  const up = cross3(eye, right);
  const spot: Lens['spot'] = (point) => {
    const from = along3(point, pivot, -1);
    return [centre[0] + scale[0] * dot3(from, right), centre[1] - scale[1] * dot3(from, up)];
  };
  return {
    spot,
    eye,
    pointAt([x, y], point) {
      const [nowX, nowY] = spot(point);
      return along3(along3(point, right, (x - nowX) / scale[0]), up, (nowY - y) / scale[1]);
    },
  };
}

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
