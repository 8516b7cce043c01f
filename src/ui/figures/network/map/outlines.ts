/** Coasts and borders, from Natural Earth. This module and its data load with the first map. */
import { geoMercator, geoPath } from 'd3-geo';
import { feature, mesh } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import coarseUrl from 'world-atlas/countries-110m.json?url';
import fineUrl from 'world-atlas/countries-50m.json?url';
import type { MapLayout } from '../../../../layout/geography.ts';
import { boundsOf } from '../../../../layout/positions.ts';

/** SVG paths, in the units of the map's positions. */
export interface Outlines {
  readonly land: string;
  readonly borders: string;
}

type Atlas = Topology<Record<'land' | 'countries', GeometryCollection>>;

/** How far the outlines reach beyond the nodes, in spans, for wide boxes and for zooming out. */
const REACH = 4;
/** In radians. A wider network gets the coarse outlines, which are quicker to draw. */
const WIDEST_FINE = 0.7;

const atlases = new Map<string, Atlas>();

export async function outlinesOf({ positions, centre, scale }: MapLayout): Promise<Outlines> {
  const { width, height } = boundsOf(positions);
  const span = Math.max(width, height, 200);
  const url = span / scale > WIDEST_FINE ? coarseUrl : fineUrl;
  const atlas = atlases.get(url) ?? ((await (await fetch(url)).json()) as Atlas);
  atlases.set(url, atlas);
  const projection = geoMercator()
    .rotate([-centre[1], 0])
    .center([0, centre[0]])
    .translate([0, 0])
    .scale(scale)
    .clipExtent([
      [-REACH * span, -REACH * span],
      [REACH * span, REACH * span],
    ]);
  const path = geoPath(projection).digits(1);
  return {
    land: path(feature(atlas, atlas.objects.land)) ?? '',
    borders: path(mesh(atlas, atlas.objects.countries, (a, b) => a !== b)) ?? '',
  };
}
