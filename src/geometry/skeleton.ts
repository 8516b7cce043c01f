import type { HalfPlane } from './plane.ts';
import { dot3, type Vector3, vector3 } from './vector3.ts';

/** A sum within this share of its terms is 0. No choice of units changes that test. */
const CANCELLED = 1e-9;

export type HalfSpace = HalfPlane<Vector3>;

export interface Corner {
  readonly point: Vector3;
  /** The indices of the half-spaces on whose planes it lies. */
  readonly on: readonly number[];
}

/** The vertices of a polyhedron, and its edges of finite length, by the indices of their ends. */
export interface Skeleton {
  readonly corners: readonly Corner[];
  readonly edges: readonly (readonly [number, number])[];
}

/** Every edge is the part of two planes' common line that the others leave. */
export function skeletonOf(sides: readonly HalfSpace[]): Skeleton {
  const corners = new Map<string, Corner & { readonly index: number }>();
  const edges = new Map<string, [number, number]>();
  const cornerAt = (a: HalfSpace, b: HalfSpace, c: HalfSpace): number => {
    const point = meeting(a, b, c);
    const on = [...sides.keys()].filter(
      (k) => [a, b, c].includes(sides[k]) || clearance(sides[k], point) === 0,
    );
    const corner = corners.get(on.join()) ?? { point, on, index: corners.size };
    corners.set(on.join(), corner);
    return corner.index;
  };
  sides.forEach((a, i) => {
    for (const b of sides.slice(0, i)) {
      const ends = endsOfLine(a, b, sides).map((c) => cornerAt(a, b, c));
      const [from, to] = ends.sort((p, q) => p - q);
      if (ends.length === 2 && from !== to) edges.set(ends.join(), [from, to]);
    }
  });
  return { corners: [...corners.values()], edges: [...edges.values()] };
}

/** The slack at a point, and exactly 0 where that is round-off. */
export function clearance({ normal, limit }: HalfSpace, point: Vector3): number {
  return cleanSum([limit, ...normal.map((entry, k) => -entry * point[k])]);
}

/** How fast normal · p rises along a direction, and exactly 0 where that is round-off. */
export function rise(normal: Vector3, direction: Vector3): number {
  return cleanSum(normal.map((entry, k) => entry * direction[k]));
}

/** The sides that end the common line of a and b: none if nothing of it is left. */
function endsOfLine(a: HalfSpace, b: HalfSpace, sides: readonly HalfSpace[]): HalfSpace[] {
  const direction = cleanCross(a.normal, b.normal);
  if (direction.every((entry) => entry === 0)) return [];
  const longest = direction.map(Math.abs).indexOf(Math.max(...direction.map(Math.abs)));
  const base = meeting(a, b, { normal: vector3((k) => Number(k === longest)), limit: 0 });
  const ends: { side?: HalfSpace; at: number }[] = [{ at: -Infinity }, { at: Infinity }];
  for (const side of sides) {
    if (side === a || side === b) continue;
    const [rate, room] = [rise(side.normal, direction), clearance(side, base)];
    if (rate === 0 && room < 0) return [];
    if (rate < 0 && room / rate > ends[0].at) ends[0] = { side, at: room / rate };
    if (rate > 0 && room / rate < ends[1].at) ends[1] = { side, at: room / rate };
  }
  const [first, last] = ends.map(({ side }) => side);
  if (first && last && clearance(last, meeting(a, b, first)) < 0) return [];
  return [first, last].filter((side) => side !== undefined);
}

/** The point on three planes, by Cramer's rule. */
function meeting(a: HalfSpace, b: HalfSpace, c: HalfSpace): Vector3 {
  const columns = [
    cleanCross(b.normal, c.normal),
    cleanCross(c.normal, a.normal),
    cleanCross(a.normal, b.normal),
  ];
  const determinant = dot3(a.normal, columns[0]);
  return vector3(
    (k) => cleanSum([a, b, c].map(({ limit }, i) => limit * columns[i][k])) / determinant + 0,
  );
}

function cleanCross(a: Vector3, b: Vector3): Vector3 {
  return vector3((k) =>
    cleanSum([a[(k + 1) % 3] * b[(k + 2) % 3], -a[(k + 2) % 3] * b[(k + 1) % 3]]),
  );
}

function cleanSum(terms: readonly number[]): number {
  let [total, bulk] = [0, 0];
  for (const term of terms) [total, bulk] = [total + term, bulk + Math.abs(term)];
  return Math.abs(total) <= CANCELLED * bulk ? 0 : total;
}
