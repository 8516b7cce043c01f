import type { ReactElement } from 'react';
import { length, minus, scaled, type PlanePoint } from '../../../geometry/point.ts';
import { editProblem, useSession } from '../../../state/session.ts';
import { DIAL_RADIUS, dialPlace } from './dial.ts';
import { canTurn, withObjective } from './edits.ts';
import { Handle } from './Handle.tsx';
import { objectiveText } from './names.ts';
import type { SceneProps } from './scene.ts';
import { degrees, translate, uphill } from './sheet.ts';

const DEGREES_A_KEY = 5;

/** A dial whose arrow points the way in which the objective improves, square to its contours. */
export function ObjectiveHandle({ scene, sheet }: SceneProps): ReactElement {
  const { problem, plane } = scene;
  const { centre } = dialPlace(scene, sheet);
  const radius = DIAL_RADIUS * sheet.rem;
  const heading = degrees(uphill(sheet, scaled(plane.cost, -1)));
  const turnTo = ([x, y]: PlanePoint): void => {
    const better: PlanePoint = [x * sheet.scale[0], y * sheet.scale[1]];
    if (length(better) > 0)
      editProblem(withObjective(scene, useSession.getState().objective, better));
  };
  const turnBy = ([right, down]: PlanePoint): void => {
    const angle = ((heading - DEGREES_A_KEY * (right - down)) * Math.PI) / 180;
    turnTo([Math.cos(angle), Math.sin(angle)]);
  };
  const dial = (
    <g className="geometry-dial" transform={`${translate(centre)} rotate(${heading})`}>
      <circle className="geometry-face" r={radius} />
      {length(plane.cost) > 0 && (
        <path transform={`scale(${radius})`} d="M-.62-.05H.3V-.22L.8 0 .3.22V.05H-.62z" />
      )}
      {canTurn(problem) && <circle className="geometry-grip" cx={radius} r={0.3 * sheet.rem} />}
    </g>
  );
  if (!canTurn(problem)) return dial;
  return (
    <Handle
      role="slider"
      aria-label="Direction of the objective"
      aria-valuemin={-180}
      aria-valuemax={180}
      aria-valuenow={Math.round(-heading)}
      aria-valuetext={objectiveText(plane)}
      onGrab={() => (to) => turnTo(minus(to, centre))}
      onNudge={turnBy}
    >
      {dial}
    </Handle>
  );
}
