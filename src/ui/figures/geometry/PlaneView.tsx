import { useMemo, useState, type ReactElement } from 'react';
import type { Problem } from '../../../model/problem.ts';
import type { Plane } from '../../../geometry/plane.ts';
import { useRun } from '../../../state/run.ts';
import { Caption } from './Caption.tsx';
import { restingMu } from './Contours.tsx';
import { Figure } from './Figure.tsx';
import { useFraming } from './framing.ts';
import { useDragging } from './Handle.tsx';
import { planeEntries } from './key-entries.ts';
import { Key, ZoomSwitch } from './Key.tsx';
import { useLayers } from '../../../state/layers.ts';
import { MuSlider } from './MuSlider.tsx';
import { axisName } from './names.ts';
import { PlaneDrawing } from './PlaneDrawing.tsx';
import { sceneOf } from './scene.ts';
import { boxOnStep, muOfRun, useTrail } from './trail.ts';
import { sketchOf } from '../../methods/displays.ts';
import { FigureSwitch } from './FigureSwitch.tsx';

interface PlaneViewProps {
  readonly problem: Problem;
  readonly plane: Plane;
}

/** A problem with two degrees of freedom, whole. */
export function PlaneView({ problem, plane }: PlaneViewProps): ReactElement {
  const proof = useRun((run) => run.solution?.certificate);
  const scene = useMemo(() => sceneOf(problem, plane, proof), [problem, plane, proof]);
  const trail = useTrail(plane.axes);
  const whole = useFraming(scene, trail.stops, useDragging());
  const [zoomed, setZoomed] = useState(false);
  const { shown, mu: chosenMu } = useLayers();
  const muShows = scene.path.length > 0 && (shown.includes('path') || shown.includes('barrier'));
  const pathMu = chosenMu ?? muOfRun(trail);
  const stepMu = sketchOf(trail.stops[trail.current]?.frame).barrierMu;
  const shownMu = scene.path.length > 0 ? (chosenMu ?? stepMu ?? null) : null;
  const barrierMu = shownMu ?? restingMu(scene);
  return (
    <>
      <Figure
        name="Feasible region"
        box={zoomed ? boxOnStep(trail, whole) : whole}
        axisNames={plane.axes.map((column) => axisName(problem, column))}
      >
        {(sheet) => <PlaneDrawing {...{ scene, sheet, trail, pathMu, barrierMu, zoomed }} />}
      </Figure>
      <div className="geometry-side">
        <FigureSwitch />
        <Key entries={planeEntries(scene, trail.stops, shownMu, shown)} />
        <ZoomSwitch zoomed={zoomed} onChange={setZoomed} />
        {muShows && <MuSlider path={scene.path} mu={pathMu} />}
        <Caption scene={scene} trail={trail} />
      </div>
    </>
  );
}
