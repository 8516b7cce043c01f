import type { ReactElement } from 'react';
import type { PlanePoint } from '../../../geometry/point.ts';
import { isOnSheet, ontoSheet, outline, translate, type PlaneSheet } from './sheet.ts';
import { partOf, type Stop, type Trail } from './trail.ts';

interface IteratesProps {
  readonly sheet: PlaneSheet;
  readonly trail: Trail;
  /** Whether an iterate breaks the equations, so that only its shadow lies in the plane. */
  readonly isShadow?: (stop: Stop) => boolean;
}

/** The iterates up to the timeline's place, and the way between them. */
export function Iterates({ sheet, trail, isShadow }: IteratesProps): ReactElement | null {
  const { stops, current, share } = trail;
  if (current < 0) return null;
  const passed = stops.slice(0, current);
  const way = [...passed.flatMap((stop) => stop.way), ...partOf(stops[current].way, share)];
  const head = sheet.toPixel(way[way.length - 1]);
  const dot = (stop: Stop, pixel: PlanePoint, radius: number, className: string): ReactElement => (
    <circle
      key={stop.index}
      className={`${className}${isShadow?.(stop) ? ' geometry-shadow' : ''}`}
      transform={translate(pixel)}
      r={radius * sheet.rem}
    />
  );
  return (
    <g data-layer="iterates">
      <polyline className="geometry-trail" points={outline(sheet, way)} />
      {passed.map((stop) => dot(stop, sheet.toPixel(stop.point), 0.22, 'geometry-iterate'))}
      {isOnSheet(sheet, head) && (
        <circle className="geometry-glow" transform={translate(head)} r={0.75 * sheet.rem} />
      )}
      {dot(stops[current], ontoSheet(sheet, head), 0.36, 'geometry-iterate geometry-current')}
    </g>
  );
}
