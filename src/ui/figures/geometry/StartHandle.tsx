import type { ReactElement } from 'react';
import { project } from '../../../geometry/plane.ts';
import { along, between, type PlanePoint } from '../../../geometry/point.ts';
import { reach } from '../../../geometry/polygon.ts';
import { useSession } from '../../../state/session.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { startAt } from './edits.ts';
import { Handle } from './Handle.tsx';
import type { SceneProps } from './scene.ts';
import { ontoSheet, translate } from './sheet.ts';

/** In rem. */
const KEY_STEP = 0.4;
/** Pulled beyond a bound, the start waits this share of the way to it. */
const NEARLY = 0.995;

/** A ring around the first iterate, which moves it. */
export function StartHandle({
  scene,
  sheet,
  first,
}: SceneProps & { readonly first: PlanePoint }): ReactElement {
  const { plane, polygon } = scene;
  const chosen = useSession((session) => session.start);
  const wanted = chosen && project(plane, chosen);
  // The run lags a little behind the pointer.
  const point = wanted && startAt(plane, wanted) ? wanted : first;
  const pixel = ontoSheet(sheet, sheet.toPixel(point));
  const moveTo = (to: PlanePoint): void => {
    const target = sheet.fromPixel(ontoSheet(sheet, to));
    const from = polygon.inside ?? point;
    const bounds = plane.walls.filter((wall) => wall.of === 'column');
    const share = Math.min(1, NEARLY * reach(bounds, from, along(target, from, -1)));
    const start = startAt(plane, between(from, target, share));
    if (start) useSession.setState({ start });
  };
  return (
    <Handle
      className="geometry-start"
      role="application"
      aria-roledescription="movable point"
      aria-label={`Starting point (${point.map((value) => formatNumber(value)).join(', ')})`}
      onGrab={() => moveTo}
      onNudge={(direction) => moveTo(along(pixel, direction, KEY_STEP * sheet.rem))}
    >
      <circle className="geometry-target" transform={translate(pixel)} r={1.1 * sheet.rem} />
      <circle className="geometry-grip" transform={translate(pixel)} r={0.55 * sheet.rem} />
    </Handle>
  );
}
