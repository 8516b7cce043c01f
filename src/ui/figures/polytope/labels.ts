import { objectiveAt } from '../../../geometry/plane.ts';
import { between, mean, type PlanePoint } from '../../../geometry/point.ts';
import type { Vector3 } from '../../../geometry/vector3.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { middleOf, sizeOf, type Box } from '../../kit/box.ts';
import { iterateLabels, label, strokeLabels } from '../geometry/label-texts.ts';
import { wallKey, wallTexts } from '../geometry/names.ts';
import {
  type Label,
  marksAlong,
  type PlacedLabel,
  placeLabels,
  spotsAround,
  spotsBeside,
  widthOf,
} from '../geometry/place-labels.ts';
import type { PlaneSheet } from '../geometry/sheet.ts';
import type { StepStroke } from '../geometry/step-shape.ts';
import type { Stop } from '../geometry/trail.ts';
import type { SeenEdge, SeenFace } from './faces.ts';
import type { SolidScene } from './scene.ts';

/** A face that is seen more nearly edge on than this has no room for a name. */
const LEAST_FACING = 0.06;

/** What is on show, in the plane of the screen. */
interface SeenParts {
  readonly faces: readonly SeenFace[];
  readonly edges: readonly SeenEdge[];
  readonly stops: readonly Stop[];
  readonly answer?: Vector3;
  readonly centre: readonly PlanePoint[];
  readonly path: readonly PlanePoint[];
  readonly walk: readonly PlanePoint[];
  readonly escape: readonly PlanePoint[];
  readonly strokes: readonly StepStroke[];
}

/** `taken` are the boxes, in pixels, of the words on the axes. */
export function solidLabels(
  scene: SolidScene,
  sheet: PlaneSheet,
  shown: SeenParts,
  taken: readonly Box[],
): PlacedLabel[] {
  const { faces, edges, stops, answer, centre, path, walk, escape, strokes } = shown;
  const pathMarks = marksAlong(sheet, path);
  const pivots = walk.slice(0, scene.walk.escapes ? -1 : undefined).map(sheet.toPixel);
  const [optimum, ...others] = iterateLabels(sheet, stops, () => optimumText(scene, answer));
  const labels = [
    ...(optimum ? [optimum] : []),
    ...pivots.map((pixel, k) =>
      label(`pivot-${k}`, 'simplex', spotsAround(sheet, k ? `pivot ${k}` : 'first vertex', pixel)),
    ),
    ...faces.flatMap((face) => faceLabel(scene, sheet, face)),
    ...others,
    label('escape', 'danger', spotsBeside(sheet, 'without end', marksAlong(sheet, escape))),
    ...centre.map((point) =>
      label('centre', 'mu', spotsAround(sheet, 'analytic centre', sheet.toPixel(point))),
    ),
    label('path', 'mu', spotsBeside(sheet, 'central path', pathMarks)),
    ...strokeLabels(sheet, strokes),
  ];
  const reserved = [
    ...[...centre, ...stops.map(({ point }) => point)].map(sheet.toPixel),
    ...taken.flatMap((box) =>
      [-0.3, 0, 0.3].map((share): PlanePoint => [
        middleOf(box)[0] + share * sizeOf(box)[0],
        middleOf(box)[1],
      ]),
    ),
  ];
  const lines = [
    ...edges.filter(({ kind }) => kind === 'near').map(({ ends }) => ends),
    stops.flatMap(({ way }) => way),
  ];
  return placeLabels(sheet, labels, reserved, [
    ...pathMarks,
    ...lines.flatMap((line) => marksAlong(sheet, line)),
  ]);
}

/** On the face itself, in the longest form that it has room for. */
function faceLabel(
  { problem, space, polytope, conflict }: SolidScene,
  sheet: PlaneSheet,
  { wall, outline, facing }: SeenFace,
): Label[] {
  const isRim = outline.length === 2;
  // A region without end may show the eye nothing but its open side.
  const seen = polytope.rays.length > 0 ? Math.abs(facing) : facing;
  if (!wall || outline.length < 2 || (!isRim && seen < LEAST_FACING)) return [];
  const pixels = outline.map(sheet.toPixel);
  const middle = mean(pixels);
  const places = [
    middle,
    ...[0.3, 0.55].flatMap((share) => pixels.map((pixel) => between(middle, pixel, share))),
  ];
  const texts = wallTexts(problem, space, wall);
  const fitting = texts.flatMap((text) =>
    places
      .filter((at) => widthOf(text) * sheet.rem < 2 * roomBeside(pixels, at))
      .map((at) => ({ text, at, direction: [1, 0] as const })),
  );
  const short = texts[texts.length - 2];
  const spots =
    fitting.length > 0
      ? fitting
      : [
          { text: short, at: middle, direction: [1, 0] as const },
          ...spotsAround(sheet, short, middle, 0.3),
        ];
  return [
    label(
      wallKey(wall),
      conflict.includes(wall) ? 'danger' : facing > 0 || isRim ? 'edge' : 'faint',
      spots,
    ),
  ];
}

/** From a point inside a polygon to its nearer side, to the left or the right. */
function roomBeside(polygon: readonly PlanePoint[], [x, y]: PlanePoint): number {
  const gaps = polygon.flatMap((from, k) => {
    const to = polygon[(k + 1) % polygon.length];
    const share = (y - from[1]) / (to[1] - from[1]);
    return share >= 0 && share <= 1 ? Math.abs(between(from, to, share)[0] - x) : [];
  });
  return gaps.length > 0 ? Math.min(...gaps) : 0;
}

/** A value that is nothing beside the objective's range in the box is round-off, and reads 0. */
function optimumText({ space, box }: SolidScene, answer?: Vector3): string {
  const value = answer ? objectiveAt(space, answer) : NaN;
  const range = Math.hypot(...space.cost.map((cost, k) => cost * (box.high[k] - box.low[k])));
  return `optimum ${formatNumber(Math.abs(value) < 1e-7 * range ? 0 : value)}`;
}
