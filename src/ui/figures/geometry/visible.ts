/** What of a scene lies on the sheet. */
import { ticks } from 'd3-array';
import { objectiveAt, type HalfPlane, type Wall } from '../../../geometry/plane.ts';
import {
  along,
  between,
  dot,
  length,
  mean,
  minus,
  type PlanePoint,
} from '../../../geometry/point.ts';
import { clip, reach } from '../../../geometry/polygon.ts';
import { signOf } from '../../../model/network.ts';
import { cornersOf } from '../../kit/box.ts';
import type { PlaneScene } from './scene.ts';
import { visiblePart, type PlaneSheet } from './sheet.ts';

const CONTOUR_COUNT = 6;
/** With more walls than this, only their parts of the polygon are shown. */
export const MOST_SPARE_WALLS = 24;

export function visibleRegion(
  { plane, polygon }: PlaneScene,
  sheet: PlaneSheet,
): readonly PlanePoint[] {
  return polygon.empty ? [] : clip(cornersOf(sheet.box), plane.walls);
}

/** The ends of the wall's side of the polygon; none if it has no side. */
export function visibleEdge(
  { plane, polygon }: PlaneScene,
  sheet: PlaneSheet,
  wall: Wall,
): PlanePoint[] {
  return polygon.empty ? [] : visiblePart(sheet, wall, plane.walls);
}

/** In pixels, where a wall's grip and label belong: on its edge, if that is more than a corner. */
export function homeOf(
  scene: PlaneScene,
  sheet: PlaneSheet,
  wall: Wall,
): { ends: PlanePoint[]; isEdge: boolean } {
  const edge = visibleEdge(scene, sheet, wall).map(sheet.toPixel);
  const isEdge = edge.length === 2 && length(minus(edge[0], edge[1])) > sheet.rem;
  return { ends: isEdge ? edge : visiblePart(sheet, wall).map(sheet.toPixel), isEdge };
}

/** Lines across the region on which the objective has round values. */
export function objectiveContours(
  scene: PlaneScene,
  sheet: PlaneSheet,
): { value: number; ends: PlanePoint[] }[] {
  const { plane } = scene;
  const region = visibleRegion(scene, sheet);
  if (region.length === 0 || length(plane.cost) === 0) return [];
  const values = region.map((corner) => objectiveAt(plane, corner));
  const atOrigin = objectiveAt(plane, [0, 0]);
  return ticks(Math.min(...values), Math.max(...values), CONTOUR_COUNT).map((value) => {
    const line = { normal: plane.cost, limit: signOf(plane.program.sense) * (value - atOrigin) };
    return { value, ends: visiblePart(sheet, line, plane.walls) };
  });
}

export function contourThrough({ plane: { cost } }: PlaneScene, point: PlanePoint): HalfPlane {
  return { normal: cost, limit: dot(cost, point) };
}

/** The walls on the sheet that get a label and a grip: of many, only those that are edges. */
export function namedWalls(scene: PlaneScene, sheet: PlaneSheet): Wall[] {
  const { walls } = scene.plane;
  return walls.filter((wall) => {
    if (wall.side === 'lower' && wall.isEquation) return false;
    const { ends, isEdge } = homeOf(scene, sheet, wall);
    const matters = isEdge || scene.conflict.includes(wall);
    return ends.length === 2 && (matters || walls.length <= MOST_SPARE_WALLS);
  });
}

/** An arrow along which the objective improves without end, from the region towards the margin. */
export function visibleEscape({ polygon, escape }: PlaneScene, sheet: PlaneSheet): PlanePoint[] {
  const { vertices, inside } = polygon;
  const base = vertices.length > 0 ? mean(vertices) : inside;
  if (!base || !escape) return [];
  const from = between(base, inside ?? base, 0.3);
  return [from, along(from, escape, 0.85 * reach(sheet.sides, from, escape))];
}
