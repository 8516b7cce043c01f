/** A parallel projection of a scene in three dimensions, from a viewpoint that can be turned. */

import { along3, cross3, dot3, type Vector3 } from '../../geometry/vector3.ts';
import { clamp } from '../../linalg/clamp.ts';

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

interface Framing3 {
  /** The point that the scene turns round, and where it stands on the screen. */
  readonly pivot: Vector3;
  readonly centre: readonly [number, number];
  /** Pixels to one unit, across and up. */
  readonly scale: readonly [number, number];
}

/** Short of the poles, where the scene would spin. */
const STEEPEST = 1.5;

export function turnedBy({ yaw, pitch }: Turn, across: number, up: number): Turn {
  return { yaw: yaw + across, pitch: clamp(pitch + up, -STEEPEST, STEEPEST) };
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
