import { dikinEllipse, rim, type Ellipse } from '../../../geometry/dikin.ts';
import type { Wall } from '../../../geometry/plane.ts';
import type { PlanePoint } from '../../../geometry/point.ts';
import { isInside } from '../../../geometry/polygon.ts';
import { curvePoints, type Trail } from './trail.ts';
import { sketchOf } from '../../methods/displays.ts';
import type { NamedCurve } from '../../methods/stage.ts';
import type { Lit } from '../../../model/figure-parts.ts';

export interface StepStroke {
  readonly name: string;
  readonly points: readonly PlanePoint[];
}

/** What a method looked at to make its step. */
export interface StepShape {
  readonly straight?: StepStroke;
  readonly curved?: StepStroke;
  /** Only the straight forecast is on show: the curve and the step are yet to come. */
  readonly isForecast?: boolean;
}

type Place = Omit<Trail, 'share'>;

/** Of the step that led to the current stop. */
export function stepShape({ axes, stops, current }: Place, lit?: Lit): StepShape {
  const stop = stops[current];
  if (current <= 0 || stops[current - 1].index !== stop.index - 1) return {};
  const { straight, curved } = sketchOf(stop.frame);
  const stroke = (curve: NamedCurve): StepStroke => ({
    name: curve.name,
    points: curvePoints(stop.way[0], curve, axes),
  });
  if (straight && curved && lit === 'direction')
    return { straight: stroke(straight), isForecast: true };
  return { straight: straight && stroke(straight), curved: curved && stroke(curved) };
}

/**
 * Affine scaling's ellipses so far, the last being that of the step shown. There are none unless
 * the method walks through these very walls: in Phase I its ellipsoid has a third dimension.
 */
export function dikinEllipses({ stops, current }: Place, walls: readonly Wall[]): Ellipse[] {
  return stops.slice(0, current < 0 ? 0 : Math.max(current, 1)).flatMap(({ frame, point }, k) => {
    const used = frame?.phase === 'interior' && sketchOf(stops[k + 1]?.frame).usesEllipsoid;
    return (used && isInside(walls, point) && dikinEllipse(walls, point)) || [];
  });
}

/** What gets a label. A lone arrow needs none. */
export function strokesOf(
  { straight, curved, isForecast }: StepShape,
  ellipses: readonly Ellipse[] = [],
): StepStroke[] {
  const rims = ellipses
    .slice(-1)
    .map((ellipse) => ({ name: 'Dikin ellipse', points: rim(ellipse) }));
  const named = curved || isForecast ? [curved, straight] : [];
  return [...rims, ...named.filter((stroke) => stroke !== undefined)];
}
