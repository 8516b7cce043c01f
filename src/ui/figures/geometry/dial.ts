import { least, range } from 'd3-array';
import { along, type PlanePoint } from '../../../geometry/point.ts';
import { isInside } from '../../../geometry/polygon.ts';
import type { PlaneScene } from './scene.ts';
import type { PlaneSheet } from './sheet.ts';

/** In rem: the dial's radius, its distance from the margins, and the room it takes with its text. */
export const DIAL_RADIUS = 1.5;
const INSET = DIAL_RADIUS + 0.5;
const WIDTH = 12;

interface DialPlace {
  readonly centre: PlanePoint;
  /** On the screen, from its corner into the sheet: ±1 along each axis. */
  readonly inwards: PlanePoint;
}

/** The corner in which the objective's dial hides the least of the region; top right if it may. */
export function dialPlace({ plane }: PlaneScene, sheet: PlaneSheet): DialPlace {
  const { area, rem } = sheet;
  const places = [area.top, area.bottom].flatMap((y) =>
    [area.right, area.left].map((x): DialPlace => {
      const inwards: PlanePoint = [x === area.left ? 1 : -1, y === area.top ? 1 : -1];
      return { centre: along([x, y], inwards, INSET * rem), inwards };
    }),
  );
  const hidden = ({ centre, inwards }: DialPlace): number =>
    [
      ...dialRim(centre, (DIAL_RADIUS + 1) * rem),
      ...range(WIDTH).map((k) => along(centre, [k * inwards[0], -inwards[1]], rem)),
    ].filter((pixel) => isInside(plane.walls, sheet.fromPixel(pixel))).length;
  return least(places, hidden) ?? places[0];
}

export function dialRim(centre: PlanePoint, radius: number): PlanePoint[] {
  return range(0, 2 * Math.PI, Math.PI / 6).map((angle) =>
    along(centre, [Math.cos(angle), Math.sin(angle)], radius),
  );
}
