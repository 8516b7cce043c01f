import type { HalfPlane } from '../../../geometry/plane.ts';
import { length, scaled, unit, type PlanePoint } from '../../../geometry/point.ts';
import { endsOf, stretchWithin } from '../../../geometry/polygon.ts';
import { polylinePoints } from '../charts/marks.ts';
import type { Box, Sides } from '../../kit/box.ts';

/** The part of the plane that is on the screen, and the way between its units and pixels. */
export interface PlaneSheet {
  readonly box: Box;
  readonly area: Sides;
  readonly rem: number;
  /** The box as half-planes, to cut lines and regions to size. */
  readonly sides: readonly HalfPlane[];
  readonly toPixel: (point: PlanePoint) => PlanePoint;
  readonly fromPixel: (pixel: PlanePoint) => PlanePoint;
  /** Pixels to a unit along each axis; the second is negative, since pixels count downwards. */
  readonly scale: PlanePoint;
}

/** Browsers give up on shapes with coordinates much beyond this. */
const FARTHEST_PIXEL = 1e7;

export function sheetOf(box: Box, area: Sides, rem: number): PlaneSheet {
  const { low, high } = box;
  const { left, right, top, bottom } = area;
  const scale: PlanePoint = [
    (right - left) / (high[0] - low[0]),
    (top - bottom) / (high[1] - low[1]),
  ];
  return {
    box,
    area,
    rem,
    scale,
    sides: [
      { normal: [-1, 0], limit: -low[0] },
      { normal: [0, -1], limit: -low[1] },
      { normal: [1, 0], limit: high[0] },
      { normal: [0, 1], limit: high[1] },
    ],
    toPixel: ([x, y]) => {
      const pixel: PlanePoint = [left + (x - low[0]) * scale[0], bottom + (y - low[1]) * scale[1]];
      return scaled(pixel, Math.min(1, FARTHEST_PIXEL / length(pixel)));
    },
    fromPixel: ([x, y]) => [low[0] + (x - left) / scale[0], low[1] + (y - bottom) / scale[1]],
  };
}

/** The `points` of an SVG polyline or polygon. */
export function outline(sheet: PlaneSheet, points: readonly PlanePoint[]): string {
  return polylinePoints(points.map(sheet.toPixel));
}

/** The ends of the visible part of a line that lies within some half-planes; none if none does. */
export function visiblePart(
  sheet: PlaneSheet,
  line: HalfPlane,
  within: readonly HalfPlane[] = [],
): PlanePoint[] {
  const stretch = stretchWithin(line, [...sheet.sides, ...within]);
  return stretch ? endsOf(stretch) : [];
}

/** The direction on the screen in which a linear function rises fastest: square to its contours. */
export function uphill({ scale }: PlaneSheet, gradient: PlanePoint): PlanePoint {
  return unit([gradient[0] / scale[0], gradient[1] / scale[1]]);
}

/** The nearest pixel that is on the sheet. */
export function ontoSheet({ area }: PlaneSheet, [x, y]: PlanePoint): PlanePoint {
  const { left, right, top, bottom } = area;
  return [Math.min(Math.max(x, left), right), Math.min(Math.max(y, top), bottom)];
}

export function isOnSheet(sheet: PlaneSheet, pixel: PlanePoint): boolean {
  return ontoSheet(sheet, pixel).every((value, axis) => value === pixel[axis]);
}

export function translate([x, y]: PlanePoint): string {
  return `translate(${x.toFixed(1)} ${y.toFixed(1)})`;
}

export function degrees([x, y]: PlanePoint): number {
  return (Math.atan2(y, x) * 180) / Math.PI;
}
