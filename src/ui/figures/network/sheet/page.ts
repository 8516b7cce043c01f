/** The room on a drawing, and the places in it where a node's or an arc's label may stand. */
import { cross, range, sum } from 'd3-array';
import { clamp } from '../../../../linalg/clamp.ts';
import { boxAround, boxAt, overlap, type Box } from '../../../kit/box.ts';
import { dotsAlong, dotsUnder, LabelPlacer } from '../../../kit/label-placer.ts';
import { distance, type ScreenPoint } from './camera.ts';
import { pointAlong } from './route.ts';
import type { NetworkSheet } from './sheet.ts';

export interface LabelPage {
  readonly sheet: NetworkSheet;
  readonly placer: LabelPlacer;
  /** By arc: points along it, and the box that holds them. */
  readonly lines: readonly { arc: number; dots: ScreenPoint[]; box: Box }[];
}

const DOT_SPACING = 5;
const PLACES_ALONG = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];
const DIRECTIONS = range(20).map((k) => [Math.cos(0.1 * Math.PI * k), Math.sin(0.1 * Math.PI * k)]);
const GRID_STEP = 7;

export function pageOf(
  sheet: NetworkSheet,
  nodes: readonly number[],
  arcs: readonly number[],
  reserved: readonly Box[],
): LabelPage {
  const { camera, radius } = sheet;
  const taken = nodes.map((node) => boxAt(sheet.point(node), [2 * radius, 2 * radius]));
  const placer = new LabelPlacer({ low: [0, 0], high: [camera.width, camera.height] }, [
    ...taken,
    ...reserved,
  ]);
  const lines = arcs.map((arc) => {
    const curve = range(9).map((k) => pointAlong(sheet.route(arc), k / 8));
    return { arc, dots: dotsAlong(curve, DOT_SPACING), box: boxAround(curve) };
  });
  return { sheet, placer, lines };
}

/** Takes the first free place among those that cover the least of other arcs. */
export function claim(
  page: LabelPage,
  places: readonly ScreenPoint[],
  [width, height]: ScreenPoint,
  ownArc = -1,
): Box | undefined {
  const spots = places.map((at) => ({ at, boxes: [boxAt(at, [width + 2, height + 1])] }));
  const others = (box: Box): LabelPage['lines'] =>
    page.lines.filter((line) => line.arc !== ownArc && overlap(line.box, box));
  const best = page.placer.place(spots, ({ boxes }) =>
    sum(others(boxes[0]), ({ dots }) => dotsUnder(boxes, dots)),
  );
  return best && boxAt(best.at, [width, height]);
}

export function placesAlong(sheet: NetworkSheet, arc: number): ScreenPoint[] {
  return PLACES_ALONG.map((share) => pointAlong(sheet.route(arc), share));
}

/** Places all round a point, each with its nearest edge so far from it. */
function placesAway([x, y]: ScreenPoint, gap: number, [width, height]: ScreenPoint): ScreenPoint[] {
  return DIRECTIONS.map((way) => [
    x + way[0] * gap + clamp(0.75 * way[0], -0.5, 0.5) * width,
    y + way[1] * gap + clamp(0.75 * way[1], -0.5, 0.5) * height,
  ]);
}

/** A place at the end of a leader line so long, or of any length. */
export function claimAway(
  page: LabelPage,
  from: ScreenPoint,
  gap: number,
  size: ScreenPoint,
  ownArc = -1,
): Box | undefined {
  return gap < Infinity
    ? claim(page, placesAway(from, gap, size), size, ownArc)
    : claimAnywhere(page, from, size);
}

/** The last resort: the free place that is nearest, anywhere on the drawing. */
function claimAnywhere(
  { sheet, placer }: LabelPage,
  from: ScreenPoint,
  size: ScreenPoint,
): Box | undefined {
  const { width, height } = sheet.camera;
  const places = cross(range(0, width, GRID_STEP), range(0, height, GRID_STEP));
  const spots = places.map((at) => ({ at, boxes: [boxAt(at, size)] }));
  return placer.place(spots, ({ at }) => distance(at, from))?.boxes[0];
}

/** The best first: away from the middle of the drawing, where the arcs are. */
export function placesAround(
  sheet: NetworkSheet,
  node: number,
  clear: number,
  [width, height]: ScreenPoint,
): ScreenPoint[] {
  const { camera, radius, point } = sheet;
  const [x, y] = point(node);
  const up = (y < camera.height / 2 - 1 ? -1 : 1) * (clear + height / 2);
  const out = x < camera.width / 2 ? -1 : 1;
  const inside = clamp(x, width / 2 + 2, camera.width - width / 2 - 2);
  const upright = [1, -1].map((way): ScreenPoint => [inside, y + way * up]);
  const beside = [out, -out].map((way): ScreenPoint => [x + way * (clear + width / 2), y]);
  const corners = [up, -up].flatMap((dy) =>
    [out, -out].map((way): ScreenPoint => [x + way * (0.6 * clear + width / 2), y + 0.95 * dy]),
  );
  // In a close column, a name between two nodes could be taken for either's.
  const isInColumn = sheet.nodes.some((other) => {
    const [otherX, otherY] = point(other);
    const isNear = Math.abs(otherY - y) < 2 * radius + 3.2 * height;
    return other !== node && Math.abs(otherX - x) < radius && isNear;
  });
  return [...(isInColumn ? [...beside, ...upright] : [...upright, ...beside]), ...corners];
}
