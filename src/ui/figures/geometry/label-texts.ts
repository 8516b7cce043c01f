import { objectiveAt } from '../../../geometry/plane.ts';
import { along, length, mean, minus, scaled, type PlanePoint } from '../../../geometry/point.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { sizeOf } from '../../kit/box.ts';
import { DIAL_RADIUS, dialPlace, dialRim } from './dial.ts';
import type { Layer } from '../../../model/figure-parts.ts';
import { objectiveText, wallKey, wallTexts } from './names.ts';
import {
  marksAlong,
  placeLabels,
  spotsAlong,
  spotsAround,
  spotsBeside,
  widthOf,
  type Label,
  type PlacedLabel,
} from './place-labels.ts';
import type { PlaneScene } from './scene.ts';
import { isOnSheet, uphill, visiblePart, type PlaneSheet } from './sheet.ts';
import type { StepStroke } from './step-shape.ts';
import type { Stop } from './trail.ts';
import { homeOf, namedWalls, objectiveContours, visibleEdge, visibleEscape } from './visible.ts';

/** In rem: from a wall to the middle of its label, and between iterates that both get a number. */
const WALL_GAP = 0.95;
const NUMBER_GAP = 1.3;
const MOST_NUMBERS = 12;

/** Placed for the whole run at once and before the step's `strokes`, so that they stay put in play. */
export function planeLabels(
  scene: PlaneScene,
  sheet: PlaneSheet,
  shown: readonly Layer[],
  stops: readonly Stop[],
  strokes: readonly StepStroke[],
): PlacedLabel[] {
  const { plane, centre, path } = scene;
  const on = <Item>(layer: Layer, items: Item[]): Item[] => (shown.includes(layer) ? items : []);
  const pathMarks = on(
    'path',
    marksAlong(
      sheet,
      path.map(({ point }) => point),
    ),
  );
  const centres = on('centre', centre ? [sheet.toPixel(centre)] : []);
  const labels = [
    ...on('objective', [objectiveLabel(scene, sheet)]),
    ...wallLabels(scene, sheet),
    ...iterateLabels(sheet, stops, (point) => optimumText(scene, sheet, point)),
    label(
      'escape',
      'danger',
      spotsBeside(sheet, 'without end', marksAlong(sheet, visibleEscape(scene, sheet))),
    ),
    ...centres.map((pixel) => label('centre', 'mu', spotsAround(sheet, 'analytic centre', pixel))),
    label('path', 'mu', spotsBeside(sheet, 'central path', pathMarks)),
    ...on('simplex', pivotLabels(scene, sheet)),
    ...strokeLabels(sheet, strokes),
    ...on('objective', contourLabels(scene, sheet)),
  ];
  const edgeMarks = plane.walls.flatMap((wall) =>
    marksAlong(sheet, visibleEdge(scene, sheet, wall)),
  );
  const reserved = [
    ...on('objective', dialRim(dialPlace(scene, sheet).centre, (DIAL_RADIUS - 0.2) * sheet.rem)),
    ...namedWalls(scene, sheet).map((wall) => mean(homeOf(scene, sheet, wall).ends)),
    ...centres,
    ...stopPixels(sheet, stops),
  ];
  return placeLabels(sheet, labels, reserved, [
    ...edgeMarks,
    ...pathMarks,
    ...trailMarks(sheet, stops),
  ]);
}

export function projectionLabels(
  sheet: PlaneSheet,
  bounds: readonly PlanePoint[],
  stops: readonly Stop[],
  strokes: readonly StepStroke[],
): PlacedLabel[] {
  const { left, right, top, bottom } = sheet.area;
  const corners = [top, bottom].flatMap((y) => [right, left].map((x): PlanePoint => [x, y]));
  const labels = [
    label(
      'projection',
      'faint',
      corners.flatMap((corner) => spotsAround(sheet, 'a projection', corner)),
    ),
    ...iterateLabels(sheet, stops, () => 'optimum'),
    ...strokeLabels(sheet, strokes),
  ];
  const marks = [...marksAlong(sheet, [...bounds, bounds[0]]), ...trailMarks(sheet, stops)];
  return placeLabels(sheet, labels, stopPixels(sheet, stops), marks);
}

export function label(key: string, tone: Label['tone'], spots: Label['spots']): Label {
  return { key, tone, spots };
}

/** Each as near its tip as may be, since there the strokes have parted. */
export function strokeLabels(sheet: PlaneSheet, strokes: readonly StepStroke[]): Label[] {
  const marks = strokes.map(({ points }) => marksAlong(sheet, points).reverse());
  return strokes.map(({ name }, k) => ({
    ...label(name, 'step', spotsBeside(sheet, name, marks[k].slice(1))),
    avoid: marks.flat(),
  }));
}

/** A value that is nothing beside the objective's range on the sheet is round-off, and reads 0. */
function optimumText({ plane }: PlaneScene, sheet: PlaneSheet, point: PlanePoint): string {
  const value = objectiveAt(plane, point);
  const range = length([
    plane.cost[0] * sizeOf(sheet.box)[0],
    plane.cost[1] * sizeOf(sheet.box)[1],
  ]);
  return `optimum ${formatNumber(Math.abs(value) < 1e-7 * range ? 0 : value)}`;
}

function stopPixels(sheet: PlaneSheet, stops: readonly Stop[]): PlanePoint[] {
  return stops.map(({ point }) => sheet.toPixel(point));
}

function trailMarks(sheet: PlaneSheet, stops: readonly Stop[]): PlanePoint[] {
  return marksAlong(
    sheet,
    stops.flatMap((stop) => stop.way),
  );
}

/** The answer, the start, and the number of each iterate that stands apart from its neighbours. */
export function iterateLabels(
  sheet: PlaneSheet,
  stops: readonly Stop[],
  answer: (at: PlanePoint) => string,
): Label[] {
  const pixels = stopPixels(sheet, stops);
  const standsApart = (k: number): boolean =>
    [pixels[k - 1], pixels[pixels.length - 1]].every(
      (other) => length(minus(pixels[k], other)) > NUMBER_GAP * sheet.rem,
    );
  const labels = stops.flatMap(({ index, frame, point }, k) => {
    const named = !frame ? answer(point) : k === 0 ? 'start' : null;
    if (!isOnSheet(sheet, pixels[k]) || (!named && !standsApart(k))) return [];
    const gaps = named ? [0.8, 1.5] : [0.5];
    const spots = gaps.flatMap((gap) =>
      spotsAround(sheet, named ?? String(frame?.iteration), pixels[k], gap),
    );
    return [{ ...label(`stop-${index}`, 'iterate', spots), from: k }];
  });
  return [...labels.slice(-1), ...labels.slice(0, -1).slice(0, MOST_NUMBERS)];
}

/** Edges first. Each takes the longest text that its edge has room for. */
function wallLabels(scene: PlaneScene, sheet: PlaneSheet): Label[] {
  const homes = namedWalls(scene, sheet).map((wall) => ({ wall, ...homeOf(scene, sheet, wall) }));
  return homes
    .sort((a, b) => Number(b.isEdge) - Number(a.isEdge))
    .map(({ wall, ends, isEdge }) => {
      const offset = scaled(uphill(sheet, wall.normal), WALL_GAP * sheet.rem);
      const room = length(minus(ends[0], ends[1])) / sheet.rem;
      const texts = wallTexts(scene.problem, scene.plane, wall);
      const fitting = texts.filter((text, k) => widthOf(text) < room || k >= texts.length - 2);
      const line = visiblePart(sheet, wall).map(sheet.toPixel);
      const spots = [ends, line].flatMap((part) =>
        fitting.flatMap((text) => spotsAlong(text, part, offset)),
      );
      const tone = scene.conflict.includes(wall) ? 'danger' : isEdge ? 'edge' : 'faint';
      return label(wallKey(wall), tone, spots);
    });
}

function objectiveLabel(scene: PlaneScene, sheet: PlaneSheet): Label {
  const text = objectiveText(scene.plane);
  const { centre, inwards } = dialPlace(scene, sheet);
  const across = DIAL_RADIUS + 0.7 + widthOf(text) / 2;
  const at = along(centre, [across * inwards[0], -0.8 * DIAL_RADIUS * inwards[1]], sheet.rem);
  return label('objective', 'objective', [{ text, at, direction: [1, 0] }]);
}

function pivotLabels({ walk }: PlaneScene, sheet: PlaneSheet): Label[] {
  return walk.vertices.map((vertex, k) =>
    label(
      `pivot-${k}`,
      'simplex',
      spotsAround(sheet, k ? `pivot ${k}` : 'first vertex', sheet.toPixel(vertex)),
    ),
  );
}

function contourLabels(scene: PlaneScene, sheet: PlaneSheet): Label[] {
  return objectiveContours(scene, sheet).flatMap(({ value, ends }) => {
    const text = formatNumber(value, 8);
    const pixels = ends.map(sheet.toPixel);
    if (ends.length < 2 || length(minus(pixels[0], pixels[1])) < 2 * widthOf(text) * sheet.rem)
      return [];
    return [label(`contour-${value}`, 'contour', spotsAlong(text, pixels, [0, 0]).slice(3))];
  });
}
