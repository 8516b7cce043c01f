import { tickStep } from 'd3-array';
import { memo, type ReactElement } from 'react';
import type { Wall } from '../../../geometry/plane.ts';
import { dot, length, mean, minus, type PlanePoint } from '../../../geometry/point.ts';
import { select } from '../../../state/focus.ts';
import { editProblem } from '../../../state/session.ts';
import { polylinePoints } from '../charts/marks.ts';
import { sizeOf } from '../../kit/box.ts';
import { canMove, withBound } from './edits.ts';
import { Handle } from './Handle.tsx';
import { selectionOf, wallKey, wallName, wallTexts } from './names.ts';
import type { SceneProps } from './scene.ts';
import { degrees, ontoSheet, translate } from './sheet.ts';
import { homeOf, namedWalls } from './visible.ts';

/** A wall crosses the sheet in about so many steps. */
const STEPS = 150;

export const WallHandles = memo(function WallHandles({ scene, sheet }: SceneProps): ReactElement {
  const walls = namedWalls(scene, sheet).filter((wall) => canMove(scene.problem, wall));
  return (
    <g>
      {walls.map((wall) => (
        <WallHandle key={wallKey(wall)} scene={scene} sheet={sheet} wall={wall} />
      ))}
    </g>
  );
});

function WallHandle({ scene, sheet, wall }: SceneProps & { readonly wall: Wall }): ReactElement {
  const { problem, plane } = scene;
  const { ends, isEdge } = homeOf(scene, sheet, wall);
  const [width, height] = sizeOf(sheet.box);
  const step = tickStep(0, length([wall.normal[0] * width, wall.normal[1] * height]), STEPS);
  const moveBy = (change: number): void =>
    editProblem(withBound(scene, wall, wall.bound + change, step));
  const grab = (from: PlanePoint) => {
    select(selectionOf(problem, wall));
    return (to: PlanePoint): void => {
      const shift = minus(sheet.fromPixel(ontoSheet(sheet, to)), sheet.fromPixel(from));
      moveBy((wall.side === 'lower' ? -1 : 1) * dot(wall.normal, shift));
    };
  };
  const grip = `${translate(mean(ends))} rotate(${degrees(minus(ends[1], ends[0]))})`;
  const { rem } = sheet;
  return (
    <Handle
      className={isEdge ? '' : 'geometry-spare'}
      role="slider"
      aria-label={`${wallName(problem, plane, wall)}, ${wall.side} bound`}
      aria-valuenow={wall.bound}
      aria-valuemin={wall.bound - STEPS * step}
      aria-valuemax={wall.bound + STEPS * step}
      aria-valuetext={wallTexts(problem, plane, wall)[0]}
      onGrab={grab}
      onNudge={([right, down]) => moveBy((right - down) * step)}
    >
      <polyline className="geometry-reach" points={polylinePoints(ends)} />
      <rect
        className="geometry-grip"
        transform={grip}
        x={-0.55 * rem}
        y={-0.2 * rem}
        width={1.1 * rem}
        height={0.4 * rem}
        rx={0.2 * rem}
      />
    </Handle>
  );
}
