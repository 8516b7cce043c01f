import { memo, type ReactElement } from 'react';
import type { Wall } from '../../../geometry/plane.ts';
import { along, type PlanePoint } from '../../../geometry/point.ts';
import { clip } from '../../../geometry/polygon.ts';
import { useFocus } from '../../../state/focus.ts';
import { polylinePoints } from '../charts/marks.ts';
import { Arrow } from './Arrow.tsx';
import { cornersOf } from '../../kit/box.ts';
import { selectionOf, wallKey } from './names.ts';
import type { SceneProps } from './scene.ts';
import { outline, uphill, visiblePart, type PlaneSheet } from './sheet.ts';
import { MOST_SPARE_WALLS, visibleEdge, visibleEscape, visibleRegion } from './visible.ts';

export const Region = memo(function Region({ scene, sheet }: SceneProps): ReactElement {
  return (
    <g data-layer="region">
      {scene.conflict.map((wall) => (
        <polygon
          key={wallKey(wall)}
          className="geometry-forbidden"
          points={outline(sheet, forbiddenBy(wall, sheet))}
        />
      ))}
      <polygon className="geometry-region" points={outline(sheet, visibleRegion(scene, sheet))} />
    </g>
  );
});

/** Each constraint as a thin line, shaded on its forbidden side and firm where it is an edge. */
export const Walls = memo(function Walls({ scene, sheet }: SceneProps): ReactElement {
  const selection = useFocus((focus) => focus.selection);
  const escape = visibleEscape(scene, sheet);
  return (
    <g data-layer="walls">
      {scene.plane.walls.map((wall) => {
        const edge = visibleEdge(scene, sheet, wall);
        const whole = scene.plane.walls.length <= MOST_SPARE_WALLS || scene.conflict.includes(wall);
        const line = whole ? visiblePart(sheet, wall) : edge;
        const { kind, index } = selectionOf(scene.problem, wall);
        const selected = selection?.kind === kind && selection.index === index;
        const look = scene.conflict.includes(wall) ? 'conflict' : selected ? 'selected' : 'wall';
        return (
          <g key={wallKey(wall)} className={`geometry-${look}`}>
            <polyline className="geometry-fringe" points={fringe(sheet, wall, line)} />
            <polyline className="geometry-line" points={outline(sheet, line)} />
            <polyline className="geometry-edge" points={outline(sheet, edge)} />
          </g>
        );
      })}
      {escape.length > 0 && <Arrow className="geometry-escape" sheet={sheet} points={escape} />}
    </g>
  );
});

function forbiddenBy({ normal, limit }: Wall, sheet: PlaneSheet): readonly PlanePoint[] {
  return clip(cornersOf(sheet.box), [{ normal: [-normal[0], -normal[1]], limit: -limit }]);
}

function fringe(sheet: PlaneSheet, wall: Wall, line: readonly PlanePoint[]): string {
  const outwards = uphill(sheet, wall.normal);
  return polylinePoints(line.map((end) => along(sheet.toPixel(end), outwards, sheet.rem / 6)));
}
