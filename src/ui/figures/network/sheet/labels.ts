/** Labels are placed one by one where they hide least. Those that find no room are left off. */
import { range, sum } from 'd3-array';
import { nodeLabel } from '../../../../model/network.ts';
import { boxAt, boxAround, overlap, sharedArea, type Box } from '../../../kit/box.ts';
import { dotsAlong, dotsUnder, LabelPlacer } from '../../../kit/label-placer.ts';
import { LETTER_WIDTH, textWidth } from '../../../kit/text-width.ts';
import type { ArcLabel, Scene } from '../scene/scene.ts';
import { clamp, CROWD, isInView, type ScreenPoint } from './camera.ts';
import { lengthOf, pointAlong } from './route.ts';
import type { Sheet } from './sheet.ts';

export interface Labels {
  readonly fontSize: number;
  readonly names: ReadonlyMap<number, Box>;
  readonly arcs: ReadonlyMap<number, Box>;
  /** What the arcs' labels have room for: all of their text, their value alone, or nothing. */
  readonly extent: 'long' | 'short' | 'none';
}

/** In font sizes. */
export const LINE_HEIGHT = 1.2;
export const NOTE_GAP = 0.45;

const MOST_LABELS = 160;
const LEAST_RADIUS_FOR_NAMES = 6;
const LEAST_RADIUS_FOR_ARC_LABELS = 8;
/** In a crowd of nodes so small, only the sources and the named junctions are labelled. */
const CROWDED_RADIUS = 14;
/** Long labels are used when at least this share of them fits… */
const ENOUGH = 0.85;
/** …and they cover no more than this share of the drawing. */
const MOST_COVER = 0.125;
const PLACES_ALONG = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];
const DOT_SPACING = 5;
const LONGEST_NAME = 24;

/** A canvas has none: close enough to read them, the drawing is SVG again. */
export function placeLabels(sheet: Sheet, scene: Scene, isCanvas = false): Labels {
  const { camera, radius } = sheet;
  const fontSize = (camera.rem / 16) * clamp(13 * sheet.scale.node, 10.5, 12);
  const visible = (point: ScreenPoint): boolean => isInView(camera, point);
  const none: Labels = { fontSize, names: new Map(), arcs: new Map(), extent: 'none' };
  if (isCanvas || radius < LEAST_RADIUS_FOR_NAMES) return none;
  const nodes = [...sheet.nodes].filter((node) => visible(sheet.point(node)));
  if (nodes.length > MOST_LABELS) return none;
  const inView = [...sheet.arcs].filter(
    (arc) => sheet.strength(arc) === 1 && visible(pointAlong(sheet.route(arc), 0.5)),
  );
  const arcs = inView.length <= MOST_LABELS ? inView : [];
  const page = pageOf(sheet, nodes, arcs);
  const isCrowded = radius < CROWDED_RADIUS && nodes.length > CROWD;
  const isLandmark = (node: number): boolean => {
    const { role } = scene.node(node);
    return role === 'source' || (role === 'transit' && Boolean(sheet.graph.nodeNames?.[node]));
  };
  const named = isCrowded ? nodes.filter(isLandmark) : nodes;
  const names = placeNames(page, scene, named, fontSize);
  if (radius < LEAST_RADIUS_FOR_ARC_LABELS || arcs.length < inView.length)
    return { ...none, names };

  const labelled = arcs.filter((arc) => scene.label(arc, 1));
  // Short arcs have the fewest places to choose from, so they choose first.
  labelled.sort((a, b) => lengthOf(sheet.route(a)) - lengthOf(sheet.route(b)));
  const place = (chosen: number[], short: boolean): Map<number, Box> =>
    placeOnArcs({ ...page, placer: page.placer.copy() }, chosen, (arc) =>
      pillSize(scene.label(arc, 1), short, fontSize),
    );
  const long = place(labelled, false);
  const cover = sum(long.values(), (box) => sharedArea(box, box)) / (camera.width * camera.height);
  if (long.size >= ENOUGH * labelled.length && cover <= MOST_COVER)
    return { fontSize, names, arcs: long, extent: 'long' };
  const major = labelled.filter((arc) => !scene.label(arc, 1)?.minor);
  return { fontSize, names, arcs: place(major, true), extent: 'short' };
}

export function shortName(name: string): string {
  const characters = [...name];
  return characters.length > LONGEST_NAME
    ? `${characters.slice(0, LONGEST_NAME - 1).join('')}…`
    : name;
}

export function pillSize(
  label: ArcLabel | undefined,
  short: boolean,
  fontSize: number,
): ScreenPoint {
  const { value = '', rest = '', room = 0 } = label ?? {};
  const valueWidth = Math.max(textWidth(value, fontSize), LETTER_WIDTH * room * fontSize);
  return [valueWidth + (short ? 0 : textWidth(rest, fontSize)) + fontSize, 1.45 * fontSize];
}

/** A node's notes follow its name, or go on a line below it where that is too wide. */
function placeNames(page: Page, scene: Scene, nodes: number[], fontSize: number): Map<number, Box> {
  const { sheet } = page;
  const names = new Map<number, Box>();
  for (const node of nodes) {
    const { notes = [], marked } = scene.node(node);
    const name = textWidth(shortName(nodeLabel(sheet.graph, node)), fontSize);
    const rest = sum(notes, ({ text }) => textWidth(text, fontSize) + NOTE_GAP * fontSize);
    const clear = (marked ? 1.4 : 1) * sheet.radius + 4;
    const room = (width: number, lines: number): Box | undefined => {
      const size: ScreenPoint = [width, lines * LINE_HEIGHT * fontSize];
      return claim(page, placesAround(sheet, node, clear, size), size);
    };
    const box = room(name + rest, 1) ?? (rest > 0 ? room(Math.max(name, rest), 2) : undefined);
    if (box) names.set(node, box);
  }
  return names;
}

/** The best first: away from the middle of the drawing, where the arcs are. */
function placesAround(
  sheet: Sheet,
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

function placeOnArcs(
  page: Page,
  arcs: number[],
  sizeOf: (arc: number) => ScreenPoint,
): Map<number, Box> {
  const boxes = new Map<number, Box>();
  for (const arc of arcs) {
    const route = page.sheet.route(arc);
    const places = PLACES_ALONG.map((share) => pointAlong(route, share));
    const box = claim(page, places, sizeOf(arc), arc);
    if (box) boxes.set(arc, box);
  }
  return boxes;
}

interface Page {
  readonly sheet: Sheet;
  readonly placer: LabelPlacer;
  /** By arc: points along it, and the box that holds them. */
  readonly lines: readonly { arc: number; dots: ScreenPoint[]; box: Box }[];
}

function pageOf(sheet: Sheet, nodes: readonly number[], arcs: readonly number[]): Page {
  const { camera, radius } = sheet;
  const taken = nodes.map((node) => boxAt(sheet.point(node), [2 * radius, 2 * radius]));
  const placer = new LabelPlacer({ low: [0, 0], high: [camera.width, camera.height] }, taken);
  const lines = arcs.map((arc) => {
    const curve = range(9).map((k) => pointAlong(sheet.route(arc), k / 8));
    return { arc, dots: dotsAlong(curve, DOT_SPACING), box: boxAround(curve) };
  });
  return { sheet, placer, lines };
}

/** Takes the first free place among those that cover the least of other arcs. */
function claim(
  page: Page,
  places: ScreenPoint[],
  [width, height]: ScreenPoint,
  ownArc = -1,
): Box | undefined {
  const spots = places.map((at) => ({ at, boxes: [boxAt(at, [width + 2, height + 2])] }));
  const others = (box: Box): Page['lines'] =>
    page.lines.filter((line) => line.arc !== ownArc && overlap(line.box, box));
  const best = page.placer.place(spots, ({ boxes }) =>
    sum(others(boxes[0]), ({ dots }) => dotsUnder(boxes, dots)),
  );
  return best && boxAt(best.at, [width, height]);
}
