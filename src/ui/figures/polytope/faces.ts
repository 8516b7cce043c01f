import type { Wall } from '../../../geometry/plane.ts';
import type { PlanePoint } from '../../../geometry/point.ts';
import { sidesOf, sliceOf } from '../../../geometry/polytope.ts';
import { skeletonOf } from '../../../geometry/skeleton.ts';
import type { Vector3 } from '../../../geometry/vector3.ts';
import type { Sight } from './flatten.ts';
import type { SolidScene } from './scene.ts';

export interface SeenFace {
  /** None where the picture cuts the region off. */
  readonly wall?: Wall<Vector3>;
  readonly outline: readonly PlanePoint[];
  /** Above 0 on the near side. */
  readonly facing: number;
}

export interface SeenEdge {
  readonly ends: readonly PlanePoint[];
  readonly kind: 'near' | 'far' | 'cut';
}

/** The region's faces, and the planes of the constraints that miss it. */
export function seenFaces(
  { polytope, conflict, box }: SolidScene,
  { flat, facing }: Sight,
): SeenFace[] {
  const cube = skeletonOf(conflict.length > 0 ? sidesOf(box) : []);
  return [
    ...conflict.map((wall) => ({
      wall,
      outline: sliceOf(cube, wall, box).map(flat),
      facing: Math.abs(facing(wall.normal)),
    })),
    ...polytope.faces.map(({ wall, normal, corners }) => ({
      wall,
      outline: corners.map((corner) => flat(polytope.corners[corner].point)),
      facing: facing(normal),
    })),
  ];
}

export function seenEdges({ polytope, space }: SolidScene, { flat, facing }: Sight): SeenEdge[] {
  const { corners, edges, faces, inside } = polytope;
  // Through an open side the eye sees the far edges with nothing in between.
  const isOpen = !faces.some(({ wall, normal }) => wall && facing(normal) > 0);
  return edges.map((edge) => {
    const [from, to] = edge.map((corner) => corners[corner]);
    const isCut = from.on.some((side) => side >= space.walls.length && to.on.includes(side));
    const own = faces.filter((face) => edge.every((corner) => face.corners.includes(corner)));
    const isNear = !inside || isOpen || own.some(({ normal }) => facing(normal) > 0);
    return {
      ends: [flat(from.point), flat(to.point)],
      kind: isCut ? 'cut' : isNear ? 'near' : 'far',
    };
  });
}
