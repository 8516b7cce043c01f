import type { Frame } from '../../../model/frame.ts';
import { dikinEllipse, rim, type Ellipse } from '../../../geometry/dikin.ts';
import type { Wall } from '../../../geometry/plane.ts';
import type { PlanePoint } from '../../../geometry/point.ts';
import { isInside } from '../../../geometry/polygon.ts';
import { curvePoints, type Trail } from './trail.ts';

/** A Newton direction is drawn to the boundary, but no more than so many full steps long. */
const LONGEST_NEWTON_STEP = 3;

export interface Stroke {
  readonly name: string;
  readonly points: readonly PlanePoint[];
}

/** What a method looked at to make its step. */
export interface StepShape {
  readonly straight?: Stroke;
  readonly curved?: Stroke;
}

type Place = Omit<Trail, 'share'>;

/** Of the step that led to the current stop. */
export function stepShape({ axes, stops, current }: Place): StepShape {
  const stop = stops[current];
  const detail = current > 0 && stops[current - 1].index === stop.index - 1 && stop.frame?.detail;
  if (!detail || detail.kind === 'simplex' || !detail.curve) return {};
  const { terms, limit } = detail.curve;
  const stroke = (name: string, order: number, until: number): Stroke => ({
    name,
    points: curvePoints(stop.way[0], terms.slice(0, order), axes, until),
  });
  switch (detail.kind) {
    case 'network':
      return { straight: stroke('Newton direction', 1, Math.min(limit, LONGEST_NEWTON_STEP)) };
    case 'mehrotra':
      return {
        straight: stroke('tangent', 1, detail.tangentPrimalStep),
        curved: stroke('arc', 2, detail.primalArcStep),
      };
    case 'affine':
      if (terms.length === 1) return { straight: stroke('direction', 1, limit) };
      return {
        straight: stroke('first term', 1, 1),
        curved: stroke('power series', terms.length, limit),
      };
  }
}

/**
 * Affine scaling's ellipses so far, the last being that of the step shown. There are none unless
 * the method walks through these very walls: in Phase I its ellipsoid has a third dimension.
 */
export function dikinEllipses({ stops, current }: Place, walls: readonly Wall[]): Ellipse[] {
  return stops.slice(0, current < 0 ? 0 : Math.max(current, 1)).flatMap(({ frame, point }, k) => {
    const used = frame?.phase === 'interior' && walksInPlane(stops[k + 1]?.frame);
    return (used && isInside(walls, point) && dikinEllipse(walls, point)) || [];
  });
}

/** What gets a label. A lone arrow needs none. */
export function strokesOf(
  { straight, curved }: StepShape,
  ellipses: readonly Ellipse[] = [],
): Stroke[] {
  const rims = ellipses
    .slice(-1)
    .map((ellipse) => ({ name: 'Dikin ellipse', points: rim(ellipse) }));
  return [...rims, ...(curved && straight ? [curved, straight] : [])];
}

function walksInPlane(frame: Frame | undefined): boolean {
  return frame?.detail?.kind === 'affine' && frame.detail.form === 'inequality';
}
