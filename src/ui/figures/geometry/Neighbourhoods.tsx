import { memo, useMemo, type ReactElement } from 'react';
import { neighbourhoodOutline } from '../../../geometry/neighbourhood.ts';
import { length, minus } from '../../../geometry/point.ts';
import type { Neighbourhood } from '../../../model/step-detail.ts';
import type { SceneProps } from './scene.ts';
import { outline } from './sheet.ts';

/** The points of the region that some dual values put in this neighbourhood of the path. */
export const NeighbourhoodBand = memo(function NeighbourhoodBand({
  scene,
  sheet,
  norm,
  size,
}: SceneProps & Neighbourhood): ReactElement {
  const points = useMemo(() => {
    const { plane, path } = scene;
    const [first, last] = [path.at(0), path.at(-1)];
    const horizon = first && last ? 1e3 * length(minus(first.point, last.point)) : 0;
    return neighbourhoodOutline(plane, path, { norm, size }, horizon);
  }, [scene, norm, size]);
  return (
    <polygon
      data-layer="neighbourhood"
      className="geometry-neighbourhood"
      points={outline(sheet, points)}
    />
  );
});
