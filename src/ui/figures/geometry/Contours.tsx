import { memo, type ReactElement } from 'react';
import { barrierContours, centralPoint, typicalMu } from '../../../geometry/barrier.ts';
import { length, minus } from '../../../geometry/point.ts';
import { middleOf, sizeOf } from '../../kit/box.ts';
import type { PlaneScene, SceneProps } from './scene.ts';
import { outline } from './sheet.ts';
import { objectiveContours } from './visible.ts';

/** How far above its lowest point each contour of the barrier lies, for each of its walls. */
const RISES = [0.01, 0.04, 0.1, 0.19, 0.33, 0.55];

export const ObjectiveContours = memo(function ObjectiveContours(props: SceneProps): ReactElement {
  const { scene, sheet } = props;
  return (
    <g data-layer="objective" className="geometry-objective">
      {objectiveContours(scene, sheet).map(({ value, ends }) => (
        <polyline key={value} points={outline(sheet, ends)} />
      ))}
    </g>
  );
});

/** The barrier as a bowl seen from above, darkest at its lowest point. */
export const BarrierContours = memo(function BarrierContours(
  props: SceneProps & { readonly mu: number },
): ReactElement | null {
  const { scene, sheet, mu } = props;
  const { plane, polygon } = scene;
  const from = centralPoint(plane, polygon, mu) ?? polygon.inside;
  if (!from) return null;
  const horizon = 2 * (length(minus(from, middleOf(sheet.box))) + length(sizeOf(sheet.box)));
  const rises = RISES.map((rise) => rise * plane.walls.length);
  return (
    <g data-layer="barrier" className="geometry-barrier">
      {barrierContours(plane, mu, from, rises, horizon).map((contour, k) => (
        <polygon key={k} points={outline(sheet, contour)} />
      ))}
    </g>
  );
});

/** The walls alone, unless the region is open: then a μ that keeps the bowl near its corners. */
export function restingMu({ plane, polygon, centre, path }: PlaneScene): number {
  return centre || path.length === 0
    ? Infinity
    : Number((typicalMu(plane, polygon) / 3).toPrecision(1));
}
