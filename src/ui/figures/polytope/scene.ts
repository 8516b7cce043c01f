import { scaleLinear, type ScaleLinear } from 'd3-scale';
import {
  type Cuboid,
  escapeFrom,
  missedWalls,
  type Polytope,
  polytopeOf,
  type Space,
} from '../../../geometry/polytope.ts';
import {
  centralPathIn,
  centralPointIn,
  dantzigWalk,
  type EdgeWalk,
} from '../../../geometry/space-paths.ts';
import { type Vector3, vector3 } from '../../../geometry/vector3.ts';
import type { Problem } from '../../../model/problem.ts';

/** All that is drawn of a problem with three degrees of freedom, apart from a method's iterates. */
export interface SolidScene {
  readonly problem: Problem;
  readonly space: Space;
  readonly polytope: Polytope;
  /** The box that is drawn as a cube, and by axis the way from its values to 0 … 1. */
  readonly box: Cuboid;
  readonly scales: readonly ScaleLinear<number, number>[];
  readonly centre: Vector3 | null;
  readonly path: readonly { readonly mu: number; readonly point: Vector3 }[];
  readonly walk: EdgeWalk;
  /** Where there is no optimum: the walls that miss the region, or the way out. */
  readonly conflict: Space['walls'];
  readonly escape: Vector3 | null;
}

/** Where there is no feasible point, the region is that of the walls that can hold together. */
export function solidSceneOf(problem: Problem, whole: Space): SolidScene {
  const conflict = missedWalls(whole.walls);
  const space = { ...whole, walls: whole.walls.filter((wall) => !conflict.includes(wall)) };
  const polytope = polytopeOf(space, conflict);
  const { low, high } = polytope.frame;
  // A region without end runs right up to the side of the box.
  const isWhole = polytope.rays.length === 0;
  const scales = [0, 1, 2]
    .map((k) => scaleLinear().domain([low[k], high[k]]))
    .map((scale) => (isWhole ? scale.nice(8) : scale));
  const end = (side: number): Vector3 => vector3((k) => scales[k].domain()[side]);
  const region = { problem, space, polytope, box: { low: end(0), high: end(1) }, scales, conflict };
  if (conflict.length > 0)
    return {
      ...region,
      centre: null,
      path: [],
      walk: { vertices: [], escapes: false },
      escape: null,
    };
  return {
    ...region,
    centre: centralPointIn(space, polytope, Infinity),
    path: centralPathIn(space, polytope),
    walk: dantzigWalk(space, polytope),
    escape: escapeFrom(space, polytope),
  };
}
