import { useState } from 'react';
import { along, length, type PlanePoint } from '../../../geometry/point.ts';
import { endsOf, stretchWithin } from '../../../geometry/polygon.ts';
import { boxAround, contains, cornersOf, padded, sizeOf, type Box } from '../../kit/box.ts';
import type { PlaneScene } from './scene.ts';
import type { Stop } from './trail.ts';

const MARGIN = 0.14;
/** An iterate farther from the region than this share of its size is left out of the picture. */
const FARTHEST_ITERATE = 0.8;

/**
 * The part of the plane to show. It stays put during a drag, and afterwards for as long as it
 * still suits, since a picture that jumps is hard to follow.
 */
export function useFraming(scene: PlaneScene, stops: readonly Stop[], held: boolean): Box {
  const region = regionBox(scene);
  const near = padded(region, FARTHEST_ITERATE);
  const iterates = stops.map((stop) => stop.point).filter((point) => contains(near, point));
  const needed = boxAround([...cornersOf(region), ...iterates]);
  const wanted = padded(needed, MARGIN);
  const [box, setBox] = useState(wanted);
  const suits =
    cornersOf(padded(needed, MARGIN / 3)).every((corner) => contains(box, corner)) &&
    sizeOf(wanted).every((side, axis) => side > 0.7 * sizeOf(box)[axis]);
  if (!held && !suits && JSON.stringify(box) !== JSON.stringify(wanted)) setBox(wanted);
  return box;
}

/** The vertices and a stretch of each open side; or, with no region, where the walls at fault cross. */
function regionBox({ plane, polygon, conflict }: PlaneScene): Box {
  const walls = conflict.length > 0 ? conflict : plane.walls;
  const corners = polygon.vertices.length > 0 ? polygon.vertices : crossings(walls);
  const box = boxAround(corners);
  const reach = length(sizeOf(padded(box, 0))) / 4;
  const beyond = polygon.rays.flatMap((ray) => corners.map((corner) => along(corner, ray, reach)));
  return boxAround([...cornersOf(box), ...beyond, ...(polygon.inside ? [polygon.inside] : [])]);
}

function crossings(walls: PlaneScene['plane']['walls']): PlanePoint[] {
  const some = walls.slice(0, 20);
  return some.flatMap((wall) =>
    some.flatMap((other) => {
      const stretch = stretchWithin(wall, [other]);
      return stretch ? [...endsOf(stretch), stretch.base] : [];
    }),
  );
}
