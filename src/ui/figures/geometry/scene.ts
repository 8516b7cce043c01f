import type { Problem } from '../../../model/problem.ts';
import type { Certificate } from '../../../model/solution.ts';
import { analyticCentre, centralPath, type PathPoint } from '../../../geometry/barrier.ts';
import { conflictOf, escapeOf } from '../../../geometry/no-optimum.ts';
import type { Plane, Wall } from '../../../geometry/plane.ts';
import type { PlanePoint } from '../../../geometry/point.ts';
import { polygonOf, type Polygon } from '../../../geometry/polygon.ts';
import { simplexWalk, type SimplexWalk } from '../../../geometry/simplex-walk.ts';
import type { PlaneSheet } from './sheet.ts';

/** All that is drawn of a planar problem, apart from a method's iterates. */
export interface PlaneScene {
  readonly problem: Problem;
  readonly plane: Plane;
  readonly polygon: Polygon;
  readonly centre: PlanePoint | null;
  readonly path: readonly PathPoint[];
  readonly walk: SimplexWalk;
  /** Where there is no optimum: the walls that leave no point, or the way out. */
  readonly conflict: readonly Wall[];
  readonly escape: PlanePoint | null;
}

export interface SceneProps {
  readonly scene: PlaneScene;
  readonly sheet: PlaneSheet;
}

export function sceneOf(problem: Problem, plane: Plane, proof?: Certificate): PlaneScene {
  const polygon = polygonOf(plane);
  return {
    problem,
    plane,
    polygon,
    centre: analyticCentre(plane, polygon),
    path: centralPath(plane, polygon),
    walk: simplexWalk(plane, polygon),
    conflict: conflictOf(plane, polygon, proof),
    escape: escapeOf(plane, polygon),
  };
}
