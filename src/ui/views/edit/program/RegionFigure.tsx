import { useMemo, type ReactElement } from 'react';
import { type Plane, project } from '../../../../geometry/plane.ts';
import { useRun } from '../../../../state/run.ts';
import { formatNumber } from '../../../../text/numbers.ts';
import { Figure } from '../../../figures/geometry/Figure.tsx';
import { useFraming } from '../../../figures/geometry/framing.ts';
import '../../../figures/geometry/marks.css';
import { planeLabels } from '../../../figures/geometry/label-texts.ts';
import { Labels } from '../../../figures/geometry/Labels.tsx';
import { Level } from '../../../figures/geometry/Paths.tsx';
import { Region, Walls } from '../../../figures/geometry/Region.tsx';
import { sceneOf } from '../../../figures/geometry/scene.ts';
import { translate } from '../../../figures/geometry/sheet.ts';

/** The constraints and what they leave, with the optimum and the objective's line through it. */
export function RegionFigure({ plane }: { readonly plane: Plane }): ReactElement {
  const { program } = plane;
  const solution = useRun((run) => run.solution);
  const scene = useMemo(() => sceneOf(program, plane), [program, plane]);
  const box = useFraming(scene, [], false);
  const values = solution?.status === 'optimal' ? solution.primal : null;
  const optimum = values?.length === program.cost.length ? project(plane, values) : null;
  return (
    <Figure
      name="Feasible region"
      box={box}
      axisNames={plane.axes.map((j) => program.columnNames[j])}
    >
      {(sheet) => (
        <>
          <Region scene={scene} sheet={sheet} />
          {optimum && <Level scene={scene} sheet={sheet} through={optimum} />}
          <Walls scene={scene} sheet={sheet} />
          <Labels labels={planeLabels(scene, sheet, [], [], [])} reached={0} />
          {optimum && (
            <circle
              className="program-optimum"
              transform={translate(sheet.toPixel(optimum))}
              r={0.36 * sheet.rem}
            >
              <title>Optimum: ({optimum.map((value) => formatNumber(value)).join(', ')})</title>
            </circle>
          )}
        </>
      )}
    </Figure>
  );
}
