import {
  along,
  length,
  minus,
  perpendicular,
  unit,
  type PlanePoint,
} from '../../../geometry/point.ts';
import { boxAt, boxOf, type Box } from '../../kit/box.ts';
import { dotsAlong, dotsUnder, LabelPlacer, SIDES } from '../../kit/label-placer.ts';
import { textWidth } from '../../kit/text-width.ts';
import { isOnSheet, type PlaneSheet } from './sheet.ts';

/** In rem. */
const FONT = 0.75;
const LINE = 0.9;
const BEAD = 0.82;

/** A text with its middle at a pixel, running in a direction. */
export interface Spot {
  readonly text: string;
  readonly at: PlanePoint;
  readonly direction: PlanePoint;
}

export interface Label {
  readonly key: string;
  readonly tone:
    'edge' | 'faint' | 'iterate' | 'mu' | 'objective' | 'contour' | 'simplex' | 'step' | 'danger';
  /** It appears once the trail has reached this stop. */
  readonly from?: number;
  /** Where it may go, best first. */
  readonly spots: readonly Spot[];
  /** Marks that it must not cover. */
  readonly avoid?: readonly PlanePoint[];
}

export type PlacedLabel = Omit<Label, 'spots' | 'avoid'> & Spot;

/**
 * Gives each label in turn its spot that covers the fewest `marks`, among those that lie on the
 * sheet and clear of the `reserved` pixels and the labels before it. One with none is left out.
 */
export function placeLabels(
  sheet: PlaneSheet,
  labels: readonly Label[],
  reserved: readonly PlanePoint[],
  marks: readonly PlanePoint[],
): PlacedLabel[] {
  const bead = (at: PlanePoint): Box => boxAt(at, [BEAD * sheet.rem, BEAD * sheet.rem]);
  const placer = new LabelPlacer(boxOf(sheet.area), reserved.map(bead));
  return labels.flatMap(({ spots, avoid = [], ...label }) => {
    const best = placer.place(
      spots.map((spot) => ({ spot, boxes: beadsOf(spot, sheet.rem).map(bead) })),
      ({ boxes }) => (dotsUnder(boxes, avoid) > 0 ? Infinity : dotsUnder(boxes, marks)),
    );
    return best ? [{ ...label, ...best.spot }] : [];
  });
}

/** Level spots on all sides of a pixel, `gap` rem away from it. */
export function spotsAround(
  { rem }: PlaneSheet,
  text: string,
  pixel: PlanePoint,
  gap = 0.6,
): Spot[] {
  return SIDES.map(([x, y]) => {
    const away = x && y ? 0.7 * gap : gap;
    const offset: PlanePoint = [x * (widthOf(text) / 2 + away), y * (LINE / 2 + away)];
    return { text, at: along(pixel, offset, rem), direction: [1, 0] };
  });
}

/** Spots that run along a segment from its middle outwards, shifted to one side by `offset`. */
export function spotsAlong(
  text: string,
  [from, to]: readonly PlanePoint[],
  offset: PlanePoint,
): Spot[] {
  const run = minus(to, from);
  const upright = run[0] > 1e-6 || (run[0] > -1e-6 && run[1] < 0);
  const direction = unit(upright ? run : minus(from, to));
  return [0.5, 0.35, 0.65, 0.2, 0.8, 0.08, 0.92].map((share) => ({
    text,
    at: along(along(from, run, share), offset, 1),
    direction,
  }));
}

/** Spots on both sides of a curve. */
export function spotsBeside(
  { rem }: PlaneSheet,
  text: string,
  pixels: readonly PlanePoint[],
): Spot[] {
  const room = widthOf(text) * rem;
  return pixels.flatMap((from, k) => {
    const to = pixels.find((other, later) => later > k && length(minus(other, from)) > room);
    if (!to) return [];
    const side = perpendicular(unit(minus(to, from)));
    return [-LINE, LINE].map(
      (gap) => spotsAlong(text, [from, to], along([0, 0], side, gap * rem))[0],
    );
  });
}

/** Pixels along a line, close enough together that a label cannot slip between them. */
export function marksAlong(sheet: PlaneSheet, points: readonly PlanePoint[]): PlanePoint[] {
  const marks = dotsAlong(points.map(sheet.toPixel), (LINE * sheet.rem) / 2);
  return marks.filter((mark) => isOnSheet(sheet, mark));
}

/** In rem. */
export function widthOf(text: string): number {
  return textWidth(text, FONT);
}

/** A label as a string of beads, a line high, which makes overlaps at any angle easy to find. */
function beadsOf({ text, at, direction }: Spot, rem: number): PlanePoint[] {
  const span = Math.max(0, widthOf(text) - LINE);
  const count = Math.ceil((2 * span) / LINE);
  return Array.from({ length: count + 1 }, (_, k) =>
    along(at, direction, (k / (count || 1) - 0.5) * span * rem),
  );
}
