import { useMemo, type ReactElement } from 'react';
import { lift } from '../../../geometry/plane.ts';
import type { PlanePoint } from '../../../geometry/point.ts';
import { sliceOf } from '../../../geometry/polytope.ts';
import { bestOnEllipsoid, centralPointIn, dikinEllipsoid } from '../../../geometry/space-paths.ts';
import { along3, dot3, mean3, type Vector3 } from '../../../geometry/vector3.ts';
import type { Layer } from '../../../model/figure-parts.ts';
import { useFocus } from '../../../state/focus.ts';
import { useLayers } from '../../../state/layers.ts';
import type { Box } from '../../kit/box.ts';
import { sketchOf } from '../../methods/displays.ts';
import { Arrow } from '../geometry/Arrow.tsx';
import { Iterates } from '../geometry/Iterates.tsx';
import { Labels } from '../geometry/Labels.tsx';
import { Centre, Walk } from '../geometry/Paths.tsx';
import { outline, type PlaneSheet, translate } from '../geometry/sheet.ts';
import { strokesOf } from '../geometry/step-shape.ts';
import { StepDrawing } from '../geometry/StepDrawing.tsx';
import { reachedStop, type Stop, type Trail } from '../geometry/trail.ts';
import { seenEdges, seenFaces } from './faces.ts';
import { flatEllipsoid, flatStep, placeOn, type Sight, type SolidTrail } from './flatten.ts';
import { solidLabels } from './labels.ts';
import type { SolidScene } from './scene.ts';
import { Shell } from './Shell.tsx';

interface PolytopeDrawingProps {
  readonly scene: SolidScene;
  readonly sight: Sight;
  readonly sheet: PlaneSheet;
  readonly solid: SolidTrail;
  /** The same run in the plane of the screen. */
  readonly trail: Trail;
  /** For the ring on the central path. */
  readonly mu: number | null;
  readonly taken: readonly Box[];
}

/** The layers, from the bottom up. */
export function PolytopeDrawing(props: PolytopeDrawingProps): ReactElement {
  const { scene, sight, sheet, solid, trail, mu, taken } = props;
  const { problem, space, polytope, box } = scene;
  const { flat } = sight;
  const { shown, mu: chosenMu } = useLayers();
  const lit = useFocus((focus) => focus.lit);
  const on = (layer: Layer): boolean => shown.includes(layer);
  const still = useMemo(() => stillLayers(scene, sight, shown), [scene, sight, shown]);

  const { stops, current } = trail;
  const head = on('iterates') ? placeOn(solid) : undefined;
  const ring =
    on('path') && mu !== null && scene.path.length > 0
      ? centralPointIn(space, polytope, mu, nearestOnPath(scene, mu))
      : null;
  const slice =
    on('objective') && head && scene.conflict.length === 0
      ? sliceOf(polytope, { normal: space.cost, limit: dot3(space.cost, head) }, box)
      : [];
  const shape = on('step') ? flatStep(solid, sight, lit ?? undefined) : {};

  // Affine scaling's ellipsoid is that of the step shown; any other stands where the viewer looks.
  const isOfStep = stops.some(({ frame }) => sketchOf(frame).usesEllipsoid);
  const ofStep =
    sketchOf(stops[Math.max(current, 1)]?.frame).usesEllipsoid &&
    placeOn(solid, Math.max(current - 1, 0));
  const looksAt = chosenMu === null && head ? [head, ring] : [ring, scene.centre];
  const places = isOfStep ? [on('step') && ofStep] : on('barrier') ? looksAt : [];
  const ellipsoids =
    scene.conflict.length > 0
      ? []
      : places.flatMap((at) => (at && dikinEllipsoid(space, at)) || []);
  const ellipsoid = ellipsoids.at(0);
  const [rim, ...circles] = ellipsoid ? flatEllipsoid(ellipsoid, sight) : [];

  const strokes = [...(rim ? [{ name: 'Dikin ellipsoid', points: rim }] : []), ...strokesOf(shape)];
  const numbered = { stops: on('iterates') ? stops : [], answer: placeOn(solid, stops.length - 1) };
  const labels = solidLabels(scene, sheet, { ...still, ...numbered, strokes }, taken);
  const dot = (point: Vector3, radius: number, className?: string): ReactElement => (
    <circle
      className={className}
      transform={translate(sheet.toPixel(flat(point)))}
      r={radius * sheet.rem}
    />
  );
  return (
    <>
      <Shell {...{ problem, sheet, ...still }} conflict={scene.conflict} />
      {polytope.corners.length === 1 && dot(polytope.corners[0].point, 0.3, 'geometry-dial')}
      {slice.length > 2 && (
        <polygon
          data-layer="objective"
          className="polytope-slice"
          points={outline(sheet, slice.map(flat))}
        />
      )}
      {still.walk.length > 0 && (
        <Walk
          sheet={sheet}
          vertices={still.walk.slice(0, scene.walk.escapes ? -1 : undefined)}
          line={still.walk}
        />
      )}
      {still.escape.length > 0 && (
        <Arrow className="geometry-escape" sheet={sheet} points={still.escape} />
      )}
      {ellipsoid && (
        <g data-layer="ellipses">
          <polygon className="geometry-ellipse" points={outline(sheet, rim)} />
          {circles.map((circle, k) => (
            <polygon key={k} className="polytope-circle" points={outline(sheet, circle)} />
          ))}
          {isOfStep && dot(bestOnEllipsoid(ellipsoid, space.cost), 0.24, 'geometry-best')}
        </g>
      )}
      {still.path.length > 0 && (
        <g data-layer="path" className="geometry-path">
          <polyline points={outline(sheet, still.path)} />
          {ring && dot(ring, 0.3)}
        </g>
      )}
      {still.centre.length > 0 && <Centre sheet={sheet} at={still.centre[0]} />}
      <StepDrawing sheet={sheet} shape={shape} />
      {head && (
        <Iterates sheet={sheet} trail={trail} isShadow={(stop) => isOffSpace(scene, stop)} />
      )}
      <Labels labels={labels} reached={reachedStop(trail)} />
    </>
  );
}

type StillLayers = Pick<
  Parameters<typeof solidLabels>[2],
  'faces' | 'edges' | 'centre' | 'path' | 'walk' | 'escape'
>;

/** What does not move while the timeline plays. */
function stillLayers(scene: SolidScene, sight: Sight, shown: readonly Layer[]): StillLayers {
  const { polytope, centre, path, walk, escape } = scene;
  const on = (layer: Layer, points: readonly Vector3[]): PlanePoint[] =>
    shown.includes(layer) ? points.map(sight.flat) : [];
  const middle = mean3(polytope.corners.map(({ point }) => point));
  return {
    faces: seenFaces(scene, sight),
    edges: seenEdges(scene, sight),
    centre: on('centre', centre ? [centre] : []),
    path: on(
      'path',
      path.map(({ point }) => point).filter((point) => isInBox(scene, point)),
    ),
    walk: on('simplex', walk.vertices),
    escape: escape ? [middle, along3(middle, escape, 1)].map(sight.flat) : [],
  };
}

function isInBox({ box }: SolidScene, point: Vector3): boolean {
  return point.every((value, k) => value >= box.low[k] && value <= box.high[k]);
}

/** A start from which Newton's method needs few steps. */
function nearestOnPath({ path }: SolidScene, mu: number): Vector3 {
  return (path.findLast((each) => each.mu >= mu) ?? path[0]).point;
}

/** Whether the iterate breaks the equations, so that only its shadow lies in the space. */
export function isOffSpace({ space }: SolidScene, { values }: Stop): boolean {
  const size = Math.max(...values.map(Math.abs));
  return lift(
    space,
    space.axes.map((j) => values[j]),
  ).some((value, j) => Math.abs(value - values[j]) > 1e-4 * size);
}
