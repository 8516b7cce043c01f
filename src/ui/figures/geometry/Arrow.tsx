import type { ReactElement } from 'react';
import { length, minus, type PlanePoint } from '../../../geometry/point.ts';
import { degrees, outline, translate, type PlaneSheet } from './sheet.ts';

interface ArrowProps {
  readonly className: string;
  readonly sheet: PlaneSheet;
  readonly points: readonly PlanePoint[];
}

/** A line or a curve, with a head that shrinks with it once it is short. */
export function Arrow({ className, sheet, points }: ArrowProps): ReactElement {
  const pixels = points.map(sheet.toPixel);
  const tip = pixels[pixels.length - 1];
  const heading = degrees(minus(tip, pixels[pixels.length - 2]));
  const size = Math.min(sheet.rem, length(minus(tip, pixels[0])) / 2);
  return (
    <g className={className}>
      <polyline points={outline(sheet, points)} />
      <path
        transform={`${translate(tip)} rotate(${heading}) scale(${size})`}
        d="M0 0-.7.28-.55 0-.7-.28z"
      />
    </g>
  );
}
