import { useMemo, type ReactElement } from 'react';
import { useSession } from '../../../state/session.ts';
import { BarrierContours, ObjectiveContours } from './Contours.tsx';
import { Iterates } from './Iterates.tsx';
import { planeLabels } from './label-texts.ts';
import { Labels } from './Labels.tsx';
import { useLayers } from '../../../state/layers.ts';
import type { Layer } from '../../../model/figure-parts.ts';
import { ObjectiveHandle } from './ObjectiveHandle.tsx';
import { CentralPath, Centre, Level, SimplexPath, Target } from './Paths.tsx';
import { Region, Walls } from './Region.tsx';
import type { SceneProps } from './scene.ts';
import { StartHandle } from './StartHandle.tsx';
import { sketchOf, takesStart } from '../../methods/displays.ts';
import { dikinEllipses, stepShape, strokesOf } from './step-shape.ts';
import { Ellipses, StepDrawing } from './StepDrawing.tsx';
import { headOf, isShadow, reachedStop, type Trail } from './trail.ts';
import { WallHandles } from './WallHandles.tsx';
import { NeighbourhoodBand } from './Neighbourhoods.tsx';
import { useFocus } from '../../../state/focus.ts';

interface PlaneDrawingProps extends SceneProps {
  readonly trail: Trail;
  /** For the ring on the central path, and for the barrier's contours. */
  readonly pathMu: number | null;
  readonly barrierMu: number;
  /** In a close-up the handles would only be in the way. */
  readonly zoomed: boolean;
}

/** The layers, from the bottom up. */
export function PlaneDrawing(props: PlaneDrawingProps): ReactElement {
  const { scene, sheet, pathMu, barrierMu, zoomed } = props;
  const { plane, centre } = scene;
  const { axes, stops, current } = props.trail;
  const lit = useFocus((focus) => focus.lit);
  const shown = useLayers((layers) => layers.shown);
  const startMoves = useSession(takesStart) && !zoomed && stops.length > 0;
  const on = (layer: Layer): boolean => shown.includes(layer);
  const { shape, ellipses, labels } = useMemo(() => {
    const step = { axes, stops, current: shown.includes('step') ? current : -1 };
    const shape = stepShape(step, lit);
    const ellipses = dikinEllipses(step, scene.plane.walls);
    const numbered = shown.includes('iterates') ? stops : [];
    const labels = planeLabels(scene, sheet, shown, numbered, strokesOf(shape, ellipses));
    return { shape, ellipses, labels };
  }, [scene, sheet, shown, axes, stops, current, lit]);
  const trail = shape.isForecast ? { ...props.trail, current: current - 1, share: 1 } : props.trail;
  const head = on('iterates') && headOf(trail);
  const { target } = sketchOf(stops[current]?.frame, stops[current - 1]?.frame);
  const { neighbourhoods = [] } = sketchOf(stops.at(0)?.frame);
  const view = { scene, sheet };
  return (
    <>
      <Region {...view} />
      {on('barrier') && <BarrierContours {...view} mu={barrierMu} />}
      {on('objective') && <ObjectiveContours {...view} />}
      {on('objective') && head && <Level {...view} through={head} />}
      {on('neighbourhood') &&
        neighbourhoods.map((each) => <NeighbourhoodBand key={each.size} {...view} {...each} />)}
      <Walls {...view} />
      {on('simplex') && <SimplexPath {...view} />}
      {!zoomed && <WallHandles {...view} />}
      <g pointerEvents="none">
        {on('path') && <CentralPath {...view} mu={pathMu} />}
        {on('centre') && centre && <Centre sheet={sheet} at={centre} />}
        <Ellipses sheet={sheet} ellipses={ellipses} cost={plane.cost} />
        <StepDrawing sheet={sheet} shape={shape} />
        {head && (
          <Iterates sheet={sheet} trail={trail} isShadow={(stop) => isShadow(plane, stop)} />
        )}
        {on('step') && on('path') && target !== undefined && <Target {...view} mu={target} />}
        <Labels labels={labels} reached={reachedStop(trail)} />
      </g>
      {on('objective') && <ObjectiveHandle {...view} />}
      {head && startMoves && <StartHandle {...view} first={stops[0].point} />}
    </>
  );
}
