import { tickStep } from 'd3-array';
import { useEffect, useState, type ReactElement } from 'react';
import { coordinatesAt, type MapLayout } from '../../../../layout/geography.ts';
import { formatNumber } from '../../../../text/numbers.ts';
import type { Box } from '../../../kit/box.ts';
import { offScreen, type Camera } from '../sheet/camera.ts';
import type { Outlines } from './outlines.ts';

interface BasemapProps {
  readonly map: MapLayout;
  readonly camera: Camera;
}

const EARTH_KILOMETRES = 6371;

/** Shared by all drawings of a map, so that one made for printing has its coasts at once. */
const known = new WeakMap<MapLayout, Outlines>();

/** Sea, land and borders under the network. Without the data, as offline, the sites still stand. */
export function Basemap({ map, camera }: BasemapProps): ReactElement {
  const [, setLoaded] = useState<Outlines>();
  useEffect(() => {
    if (known.has(map)) return;
    void import('./outlines.ts')
      .then(({ outlinesOf }) => outlinesOf(map))
      .then((outlines) => {
        known.set(map, outlines);
        setLoaded(outlines);
      })
      .catch(() => undefined);
  }, [map]);
  const outlines = known.get(map);
  const { width, height, scaleX, shiftX, shiftY } = camera;
  return (
    <g className="network-map">
      {outlines && (
        <>
          <rect width={width} height={height} />
          <g transform={`translate(${shiftX} ${shiftY}) scale(${scaleX})`}>
            <path className="network-land" d={outlines.land} strokeWidth={0.8 / scaleX} />
            <path className="network-borders" d={outlines.borders} strokeWidth={0.8 / scaleX} />
          </g>
        </>
      )}
      <ScaleBar map={map} camera={camera} />
    </g>
  );
}

/** Where the scale bar stands, which labels must keep clear of. */
export function scaleBarBox({ height, rem }: Camera): Box {
  return { low: [0.5 * rem, height - 1.6 * rem], high: [4.5 * rem, height - 0.4 * rem] };
}

/** True at the middle of the view. */
function ScaleBar({ map, camera }: BasemapProps): ReactElement {
  const { low, high } = scaleBarBox(camera);
  const [latitude] = coordinatesAt(map, offScreen(camera, [camera.width / 2, camera.height / 2]));
  const perPixel =
    (EARTH_KILOMETRES * Math.cos((latitude * Math.PI) / 180)) / (map.scale * camera.scaleX);
  const kilometres = tickStep(0, 0.6 * (high[0] - low[0]) * perPixel, 1);
  return (
    <g className="network-scale">
      <path d={`M${low[0]} ${high[1] - 3}v3h${(kilometres / perPixel).toFixed(1)}v-3`} />
      <text x={low[0]} y={low[1] + 0.4 * camera.rem}>
        {formatNumber(kilometres)} km
      </text>
    </g>
  );
}
