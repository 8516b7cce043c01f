/** From space to the plane of the screen, where the plane's own marks and labels can draw it. */
import { useMemo } from 'react';
import type { PlanePoint } from '../../../geometry/point.ts';
import { inFrame, normalInFrame } from '../../../geometry/polytope.ts';
import type { Ellipsoid } from '../../../geometry/space-paths.ts';
import { along3, dot3, type Vector3 } from '../../../geometry/vector3.ts';
import type { Lit } from '../../../model/figure-parts.ts';
import { type Lens, lensFor, type Turn } from '../../kit/turning.ts';
import type { Size } from '../../kit/use-size.ts';
import { stepShape, type StepShape, type StepStroke } from '../geometry/step-shape.ts';
import { headOf, type Stop, type Trail, useTrail } from '../geometry/trail.ts';
import type { SolidScene } from './scene.ts';

/** In rem: the room round the cube for its scales. */
const MARGINS = { across: 6.5, up: 3 };
const MOST_STRETCH = 1.3;
const RIM_POINTS = 72;

/** A view of the scene. Its plane has pixels for units, with the second axis upwards. */
export interface Sight {
  /** Of the unit cube. */
  readonly lens: Lens;
  readonly flat: (point: Vector3) => PlanePoint;
  /** How squarely a plane with this outward normal faces the eye, from −1 to 1. */
  readonly facing: (normal: Vector3) => number;
}

/** A run in space, as its shadows on the first two axes and on the first and the last. */
export type SolidTrail = readonly [Trail, Trail];

export function sightOf({ box }: SolidScene, turn: Turn, { width, height, rem }: Size): Sight {
  const tallest = Math.cos(turn.pitch) + Math.SQRT2 * Math.abs(Math.sin(turn.pitch));
  const across = Math.max(width - MARGINS.across * rem, rem) / Math.SQRT2;
  const up = Math.min(Math.max(height - MARGINS.up * rem, rem) / tallest, across * MOST_STRETCH);
  const lens = lensFor(turn, {
    pivot: [0.5, 0.5, 0.5],
    centre: [width / 2 + 0.5 * rem, height / 2 - 0.25 * rem],
    scale: [Math.min(across, up * MOST_STRETCH), up],
  });
  return {
    lens,
    flat(point) {
      const [x, y] = lens.spot(inFrame(box, point));
      return [x, height - y];
    },
    facing: (normal) => dot3(normalInFrame(box, normal), lens.eye),
  };
}

export function useSolidTrail([x, y, z]: Vector3): SolidTrail {
  const [floor, side] = useMemo(() => [[x, y] as const, [x, z] as const], [x, y, z]);
  return [useTrail(floor), useTrail(side)];
}

/** The place of a stop in space, or without one named, that of the trail's head. */
export function placeOn([floor, side]: SolidTrail, stop?: number): Vector3 | undefined {
  const [a, b] = [floor, side].map((trail) =>
    stop === undefined ? headOf(trail) : trail.stops[stop]?.point,
  );
  return a && b && joined(a, b);
}

export function flatStops(floor: readonly Stop[], side: readonly Stop[], { flat }: Sight): Stop[] {
  return floor.slice(0, side.length).map((stop, k) => ({
    ...stop,
    point: flat(joined(stop.point, side[k].point)),
    way: flatLine(stop.way, side[k].way, flat),
  }));
}

export function flatStep(trail: SolidTrail, { flat }: Sight, lit?: Lit): StepShape {
  const [floor, side] = trail.map((shadow) => stepShape(shadow, lit));
  const stroke = (a?: StepStroke, b?: StepStroke): StepStroke | undefined =>
    a && b && { name: a.name, points: flatLine(a.points, b.points, flat) };
  return {
    ...floor,
    straight: stroke(floor.straight, side.straight),
    curved: stroke(floor.curved, side.curved),
  };
}

/** The ellipsoid's outline, and then three of its great circles, which show its depth. */
export function flatEllipsoid({ centre, axes }: Ellipsoid, { flat }: Sight): PlanePoint[][] {
  const [x, y] = flat(centre);
  const seen = axes
    .map((axis) => flat(along3(centre, axis, 1)))
    .map(([a, b]): PlanePoint => [a - x, b - y]);
  const product = (i: number, j: number): number =>
    seen.reduce((sum, axis) => sum + axis[i] * axis[j], 0);
  // The Cholesky factor of Σ seen · seenᵀ takes the unit circle to the outline.
  const first = Math.sqrt(product(0, 0));
  const shear = product(0, 1) / (first || 1);
  const second = Math.sqrt(Math.max(product(1, 1) - shear ** 2, 0));
  const ring = (u: PlanePoint, v: PlanePoint): PlanePoint[] =>
    Array.from({ length: RIM_POINTS }, (_, k) => {
      const [cos, sin] = [Math.cos, Math.sin].map((of) => of((2 * Math.PI * k) / RIM_POINTS));
      return [x + cos * u[0] + sin * v[0], y + cos * u[1] + sin * v[1]];
    });
  return [
    ring([first, shear], [0, second]),
    ...seen.map((axis, k) => ring(axis, seen[(k + 1) % 3])),
  ];
}

function flatLine(
  floor: readonly PlanePoint[],
  side: readonly PlanePoint[],
  flat: Sight['flat'],
): PlanePoint[] {
  return floor.map((point, k) => flat(joined(point, side[k] ?? side[0])));
}

function joined([x, y]: PlanePoint, [, z]: PlanePoint): Vector3 {
  return [x, y, z];
}
