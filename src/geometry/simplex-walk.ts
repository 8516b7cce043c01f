import type { Plane } from './plane.ts';
import { along, dot, length, scaled, type PlanePoint } from './point.ts';
import { coincide, slope, type Edge, type Polygon } from './polygon.ts';

export interface SimplexWalk {
  readonly vertices: readonly PlanePoint[];
  /** Where the walk leaves its last vertex along an edge that improves without end. */
  readonly ray?: PlanePoint;
}

/** An edge, taken one way; `end` is null if it has none. */
interface Move {
  readonly start: PlanePoint;
  readonly direction: PlanePoint;
  readonly end: PlanePoint | null;
}

/**
 * From the origin if that is a vertex, as in a textbook, and else from the worst vertex: along the
 * steepest improving edge each time.
 */
export function simplexWalk({ cost }: Plane, polygon: Polygon): SimplexWalk {
  const size = Math.max(0, ...polygon.vertices.map(length));
  const worstFirst = [...polygon.vertices].sort((a, b) => dot(cost, b) - dot(cost, a));
  const first = worstFirst.find((vertex) => coincide(vertex, [0, 0], size)) ?? worstFirst.at(0);
  if (!first) return { vertices: [] };
  const improving = polygon.edges
    .flatMap(movesAlong)
    .filter(({ start, end }) => !end || !coincide(start, end, size))
    .filter(({ direction }) => slope(cost, direction) < 0)
    .sort((a, b) => slope(cost, a.direction) - slope(cost, b.direction));
  const vertices = [first];
  while (vertices.length <= improving.length) {
    const move = improving.find(({ start }) =>
      coincide(start, vertices[vertices.length - 1], size),
    );
    if (!move) break;
    if (!move.end) return { vertices, ray: move.direction };
    vertices.push(move.end);
  }
  return { vertices };
}

function movesAlong({ base, direction, from, to }: Edge): Move[] {
  const [tail, head] = [from, to].map((t) =>
    Number.isFinite(t) ? along(base, direction, t) : null,
  );
  return [
    ...(tail ? [{ start: tail, direction, end: head }] : []),
    ...(head ? [{ start: head, direction: scaled(direction, -1), end: tail }] : []),
  ];
}
