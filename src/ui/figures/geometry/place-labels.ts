import {
  along,
  length,
  minus,
  perpendicular,
  unit,
  type PlanePoint,
} from '../../../geometry/point.ts';
import { isOnSheet, type Sheet } from './sheet.ts';

/** In rem: a letter's mean width, and a line's height. */
const LETTER = 0.41;
const LINE = 0.9;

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
  sheet: Sheet,
  labels: readonly Label[],
  reserved: readonly PlanePoint[],
  marks: readonly PlanePoint[],
): PlacedLabel[] {
  const taken = [...reserved];
  const touching = 0.55 * LINE * sheet.rem;
  const covered = (
    beads: readonly PlanePoint[],
    others: readonly PlanePoint[],
    distance: number,
  ): number =>
    beads.filter(([x, y]) => others.some((p) => (p[0] - x) ** 2 + (p[1] - y) ** 2 < distance ** 2))
      .length;
  return labels.flatMap(({ spots, avoid = [], ...label }) => {
    let best: { spot: Spot; beads: PlanePoint[]; cost: number } | undefined;
    for (const spot of spots) {
      const beads = beadsOf(spot, sheet.rem);
      if (!fits(sheet, beads) || covered(beads, taken, LINE * sheet.rem) > 0) continue;
      if (covered(beads, avoid, touching) > 0) continue;
      const cost = covered(beads, marks, touching);
      if (!best || cost < best.cost) best = { spot, beads, cost };
      if (cost === 0) break;
    }
    if (!best) return [];
    taken.push(...best.beads);
    return [{ ...label, ...best.spot }];
  });
}

/** Level spots on all sides of a pixel, `gap` rem away from it. */
export function spotsAround({ rem }: Sheet, text: string, pixel: PlanePoint, gap = 0.6): Spot[] {
  const [across, down] = [widthOf(text) / 2 + gap, LINE / 2 + gap].map((size) => size * rem);
  const [nearAcross, nearDown] = [across, down].map((size) => size - 0.3 * gap * rem);
  const offsets: PlanePoint[] = [
    [across, 0],
    [-across, 0],
    [0, down],
    [0, -down],
    [nearAcross, nearDown],
    [-nearAcross, nearDown],
    [nearAcross, -nearDown],
    [-nearAcross, -nearDown],
  ];
  return offsets.map((offset) => ({ text, at: along(pixel, offset, 1), direction: [1, 0] }));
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
export function spotsBeside({ rem }: Sheet, text: string, pixels: readonly PlanePoint[]): Spot[] {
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
export function marksAlong(sheet: Sheet, points: readonly PlanePoint[]): PlanePoint[] {
  const spacing = (LINE * sheet.rem) / 2;
  const marks = points.slice(0, 1).map(sheet.toPixel);
  for (const pixel of points.map(sheet.toPixel)) {
    const from = marks[marks.length - 1];
    const count = Math.min(Math.floor(length(minus(pixel, from)) / spacing), 200);
    for (let k = 1; k <= count; k++) marks.push(along(from, minus(pixel, from), k / count));
  }
  return marks.filter((mark) => isOnSheet(sheet, mark));
}

/** In rem. */
export function widthOf(text: string): number {
  return text.length * LETTER;
}

/** A label as a string of discs, a line high, which makes overlaps at any angle easy to find. */
function beadsOf({ text, at, direction }: Spot, rem: number): PlanePoint[] {
  const span = Math.max(0, widthOf(text) - LINE);
  const count = Math.ceil((2 * span) / LINE);
  return Array.from({ length: count + 1 }, (_, k) =>
    along(at, direction, (k / (count || 1) - 0.5) * span * rem),
  );
}

function fits(sheet: Sheet, beads: readonly PlanePoint[]): boolean {
  const radius = (LINE * sheet.rem) / 2;
  return beads.every((bead) =>
    [-radius, radius].every((shift) => isOnSheet(sheet, along(bead, [1, 1], shift))),
  );
}
