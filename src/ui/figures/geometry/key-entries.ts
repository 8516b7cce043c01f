import { dikinEllipse } from '../../../geometry/dikin.ts';
import { formatBriefly } from '../../../text/numbers.ts';
import { plural } from '../../../text/plural.ts';
import type { Layer } from '../../../model/figure-parts.ts';
import type { PlaneScene } from './scene.ts';
import type { Stop } from './trail.ts';
import { sketchOf } from '../../methods/displays.ts';
import { neighbourhoodName } from '../../methods/phrases.ts';

export interface Entry {
  readonly layer: Exclude<Layer, 'products'>;
  readonly name: string;
  /** Where the layer's own would not show what is drawn. */
  readonly swatch?: 'ellipse' | 'arc';
  /** Why there is nothing to draw, if so. */
  readonly missing?: string | false;
}

export function planeEntries(
  scene: PlaneScene,
  stops: readonly Stop[],
  /** Of the barrier's contours, where that is the μ on the slider. */
  mu: number | null,
  shown: readonly Layer[],
): Entry[] {
  const { plane, polygon, centre, path, walk } = scene;
  const flat = !polygon.inside && 'The region has no interior.';
  const onLine = plane.walls.some((wall) => wall.isEquation) && 'The region lies on a line.';
  const level = polygon.inside && !dikinEllipse(plane.walls, polygon.inside);
  const noBowl = flat || onLine || (level === true && 'The region has no corner.');
  const pivots = walk.vertices.length - 1;
  return [
    { layer: 'objective', name: 'Objective' },
    {
      layer: 'barrier',
      name: noBowl || mu === null ? 'Barrier contours' : `Barrier, μ = ${formatBriefly(mu, 3)}`,
      missing: noBowl,
    },
    ...centreEntries(flat, Boolean(centre), path.length > 0),
    ...neighbourhoodEntries(stops).map((entry) => ({
      ...entry,
      ...(path.length === 0 && { name: 'Neighbourhood' }),
      missing: path.length === 0 && 'There is no central path.',
    })),
    ...runEntries(stops),
    simplexEntry(pivots, shown),
  ];
}

/** `flat` says why the region has no interior, if it has none. */
export function centreEntries(flat: string | false, hasCentre: boolean, hasPath: boolean): Entry[] {
  return [
    {
      layer: 'centre',
      name: 'Analytic centre',
      missing: flat || (!hasCentre && 'The region has no end.'),
    },
    {
      layer: 'path',
      name: 'Central path',
      missing: flat || (!hasPath && 'The barrier has no lowest point that moves with μ.'),
    },
  ];
}

export function simplexEntry(pivots: number, shown: readonly Layer[]): Entry {
  return {
    layer: 'simplex',
    // A lesson may ask for the count before it shows the walk.
    name:
      pivots >= 0 && shown.includes('simplex')
        ? `Simplex, ${plural(pivots, 'pivot')}`
        : 'Simplex walk',
    missing: pivots < 0 && 'The region has no vertex.',
  };
}

/** The iterates, and what this run's steps are drawn as. */
export function runEntries(stops: readonly Stop[]): Entry[] {
  const step = stops.map(({ frame }) => sketchOf(frame).key).findLast(Boolean);
  return [
    { layer: 'iterates', name: 'Iterates' },
    ...(step ? [{ layer: 'step', ...step } as const] : []),
  ];
}

export function neighbourhoodEntries(stops: readonly Stop[]): Entry[] {
  const names = sketchOf(stops.at(0)?.frame).neighbourhoods?.map(neighbourhoodName) ?? [];
  return names.length > 0 ? [{ layer: 'neighbourhood', name: names.join(', ') }] : [];
}
