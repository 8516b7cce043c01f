import { useMemo, type ReactElement } from 'react';
import type { LinearProgram } from '../../../model/linear-program.ts';
import { centralPath } from '../../../geometry/barrier.ts';
import { project, type Plane } from '../../../geometry/plane.ts';
import { clip, polygonOf } from '../../../geometry/polygon.ts';
import { blendAt } from '../../../state/moment.ts';
import type { RunState } from '../../../state/run.ts';
import { between } from '../../../geometry/point.ts';
import { boxAround, cornersOf, padded } from '../../kit/box.ts';
import { Figure } from '../../figures/geometry/Figure.tsx';
import { outline, translate } from '../../figures/geometry/sheet.ts';

interface PathProps {
  readonly name: string;
  readonly program: LinearProgram;
  readonly plane: Plane;
  readonly run: RunState;
  readonly position: number;
  /** Both runs that are drawn, so that the two pictures have the same axes. */
  readonly runs: readonly RunState[];
  readonly colour: string;
}

const MARGIN = 0.15;

/** The feasible polygon with its central path, and a run's way through it so far. */
export function PathInPlane(props: PathProps): ReactElement {
  const { name, program, plane, run, position, runs, colour } = props;
  const { vertices, path } = useMemo(() => {
    const polygon = polygonOf(plane);
    return {
      vertices: polygon.vertices,
      path: centralPath(plane, polygon).map(({ point }) => point),
    };
  }, [plane]);
  const starts = runs
    .flatMap(({ frames }) => frames.at(0)?.vectors ?? [])
    .map(({ x }) => project(plane, x));
  const box = padded(boxAround([...vertices, ...starts]), MARGIN);
  const passed = run.frames
    .slice(0, Math.floor(position) + 1)
    .flatMap(({ vectors, phase }) =>
      vectors && phase !== 'certificate' ? [project(plane, vectors.x)] : [],
    );
  const blend = blendAt(run, position);
  const head = blend && between(project(plane, blend.from.x), project(plane, blend.to.x), blend.t);
  return (
    <Figure
      name={name}
      box={box}
      axisNames={plane.axes.map((column) => program.columnNames[column])}
    >
      {(sheet) => (
        <g className="compare-plane" color={colour}>
          <polygon points={outline(sheet, clip(cornersOf(padded(box, MARGIN)), plane.walls))} />
          <polyline className="compare-central-path" points={outline(sheet, path)} />
          <polyline
            className="plot-line"
            points={outline(sheet, head ? [...passed, head] : passed)}
          />
          {passed.map((point, k) => (
            <circle key={k} transform={translate(sheet.toPixel(point))} r={0.2 * sheet.rem} />
          ))}
          {head && <circle transform={translate(sheet.toPixel(head))} r={0.36 * sheet.rem} />}
          {path.length > 0 && (
            <text className="plot-label" x={sheet.area.right} y={sheet.area.top} dy="1em">
              dashed: the central path
            </text>
          )}
        </g>
      )}
    </Figure>
  );
}
