/** The surface of three objectives as polygons in a unit cube, where 1 is each objective's best. */
import { along3, dot3, normalOf, type Vector3 } from '../../../geometry/vector3.ts';
import { clamp } from '../../../linalg/clamp.ts';
import type { ObjectivePoint, Surface } from '../../../model/trade-off.ts';
import { type Lens } from '../../kit/turning.ts';
import { pathOf } from '../charts/Cube.tsx';

interface SurfaceFacet {
  readonly corners: readonly Vector3[];
  readonly normal: Vector3;
}

export interface Mesh {
  readonly corners: readonly Vector3[];
  /** By shade, from the lightest. */
  readonly shades: readonly (readonly SurfaceFacet[])[];
  /** Between two facets. */
  readonly creases: readonly (readonly Vector3[])[];
  /** The surface's outline, and the edges that belong to no facet. */
  readonly rim: readonly (readonly Vector3[])[];
}

export const SHADES = 14;
/** From above and to one side, so that facets that face different objectives differ. */
const LIGHT: Vector3 = [0.45, 0, 0.89];

export function meshOf(surface: Surface, place: (point: ObjectivePoint) => Vector3): Mesh {
  const corners = surface.corners.map(place);
  const shades = Array.from({ length: SHADES }, (): SurfaceFacet[] => []);
  const sides = new Map<number, number>();
  const key = (a: number, b: number): number => Math.min(a, b) * corners.length + Math.max(a, b);
  for (const face of surface.faces) {
    const polygon = face.map((corner) => corners[corner]);
    const normal = normalOf(polygon);
    const shade = Math.floor(SHADES * (1 - Math.abs(dot3(normal, LIGHT))));
    shades[clamp(shade, 0, SHADES - 1)].push({ corners: polygon, normal });
    face.forEach((corner, k) => {
      const side = key(corner, face[(k + 1) % face.length]);
      sides.set(side, (sides.get(side) ?? 0) + 1);
    });
  }
  const edges = (inner: boolean): Vector3[][] =>
    surface.edges
      .filter(([a, b]) => (sides.get(key(a, b)) ?? 0) > 1 === inner)
      .map((edge) => edge.map((corner) => corners[corner]));
  return { corners, shades, creases: edges(true), rim: edges(false) };
}

/** The part of a convex polygon, or of a segment, that is at or above the floor on every axis. */
export function clipped(
  polygon: readonly Vector3[],
  floors: readonly number[],
): readonly Vector3[] {
  return floors.reduce((corners, floor, axis) => {
    if (corners.every((corner) => corner[axis] >= floor)) return corners;
    return corners.flatMap((corner, k) => {
      const next = corners[(k + 1) % corners.length];
      const [here, there] = [corner[axis] - floor, next[axis] - floor];
      const crossing =
        here * there < 0 ? [along3(corner, along3(next, corner, -1), here / (here - there))] : [];
      return here >= 0 ? [corner, ...crossing] : crossing;
    });
  }, polygon);
}

/** All wound the same way on the screen, or two that overlap would cancel out. */
export function facetsPath(
  facets: readonly SurfaceFacet[],
  floors: readonly number[],
  lens: Lens,
): string {
  const polygons = facets.map(({ corners, normal }) =>
    clipped(dot3(normal, lens.eye) < 0 ? corners.toReversed() : corners, floors),
  );
  return pathOf(polygons, lens, 'Z');
}
