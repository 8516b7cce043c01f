import type { ReactElement } from 'react';
import { centralPoint } from '../../../geometry/barrier.ts';
import { along, length, type PlanePoint } from '../../../geometry/point.ts';
import { sizeOf } from '../../kit/box.ts';
import type { SceneProps } from './scene.ts';
import { outline, translate, visiblePart, type PlaneSheet } from './sheet.ts';
import { contourThrough } from './visible.ts';

/** The path, with a ring at this μ. */
export function CentralPath(props: SceneProps & { readonly mu: number | null }): ReactElement {
  const { scene, sheet, mu } = props;
  const { plane, polygon, centre, path } = scene;
  const points = path.map(({ point }) => point);
  const marked = mu !== null && path.length > 0 && centralPoint(plane, polygon, mu);
  return (
    <g data-layer="path" className="geometry-path">
      <polyline points={outline(sheet, centre ? [centre, ...points] : points)} />
      {marked && <circle transform={translate(sheet.toPixel(marked))} r={0.3 * sheet.rem} />}
    </g>
  );
}

export function Centre({
  sheet,
  at,
}: {
  readonly sheet: PlaneSheet;
  readonly at: PlanePoint;
}): ReactElement {
  return (
    <path
      data-layer="centre"
      className="geometry-centre"
      transform={`${translate(sheet.toPixel(at))} scale(${sheet.rem})`}
      d="M0-.42.42 0 0 .42-.42 0z"
    />
  );
}

export function SimplexPath({ scene: { walk }, sheet }: SceneProps): ReactElement {
  const { vertices, ray } = walk;
  const onwards = ray ? [along(vertices[vertices.length - 1], ray, length(sizeOf(sheet.box)))] : [];
  return <Walk sheet={sheet} vertices={vertices} line={[...vertices, ...onwards]} />;
}

interface WalkProps {
  readonly sheet: PlaneSheet;
  readonly vertices: readonly PlanePoint[];
  /** Through the vertices, and on where the walk has no end. */
  readonly line: readonly PlanePoint[];
}

export function Walk({ sheet, vertices, line }: WalkProps): ReactElement {
  const side = 0.55 * sheet.rem;
  return (
    <g data-layer="simplex" className="geometry-simplex">
      <polyline points={outline(sheet, line)} />
      {vertices.map(sheet.toPixel).map(([x, y], k) => (
        <rect key={k} x={x - side / 2} y={y - side / 2} width={side} height={side} />
      ))}
    </g>
  );
}

/** The objective's contour through a point, right across the sheet. */
export function Level(props: SceneProps & { readonly through: PlanePoint }): ReactElement | null {
  const { scene, sheet, through } = props;
  if (length(scene.plane.cost) === 0) return null;
  const ends = visiblePart(sheet, contourThrough(scene, through));
  return <polyline className="geometry-level" points={outline(sheet, ends)} />;
}

/** A cross on the point of the central path that the step aimed at. */
export function Target({
  scene,
  sheet,
  mu,
}: SceneProps & { readonly mu: number }): ReactElement | null {
  const { plane, polygon, path } = scene;
  const point = path.length > 0 && (mu > 0 ? centralPoint(plane, polygon, mu) : path.at(-1)?.point);
  if (!point) return null;
  return (
    <path
      className="geometry-aim"
      transform={`${translate(sheet.toPixel(point))} scale(${sheet.rem})`}
      d="M-.3-.3.3.3M-.3.3.3-.3"
    />
  );
}
