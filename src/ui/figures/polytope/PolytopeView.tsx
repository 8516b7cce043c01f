import { useId, useMemo, useState, type ReactElement } from 'react';
import type { Space } from '../../../geometry/polytope.ts';
import type { Layer } from '../../../model/figure-parts.ts';
import type { Problem } from '../../../model/problem.ts';
import { useLayers } from '../../../state/layers.ts';
import { plural } from '../../../text/plural.ts';
import type { Box } from '../../kit/box.ts';
import type { Turn } from '../../kit/turning.ts';
import { useSize } from '../../kit/use-size.ts';
import { TURNING_HELP, useTurning } from '../../kit/use-turning.ts';
import { sketchOf } from '../../methods/displays.ts';
import { Cube, cubeWords } from '../charts/Cube.tsx';
import { FigureSwitch } from '../geometry/FigureSwitch.tsx';
import { Key, ZoomSwitch } from '../geometry/Key.tsx';
import { centreEntries, type Entry, runEntries, simplexEntry } from '../geometry/key-entries.ts';
import { MuSlider } from '../geometry/MuSlider.tsx';
import { axisName, wallTexts } from '../geometry/names.ts';
import { sheetOf } from '../geometry/sheet.ts';
import { boxOnStep, muOfRun, type Stop } from '../geometry/trail.ts';
import { flatStops, sightOf, useSolidTrail } from './flatten.ts';
import './polytope.css';
import { isOffSpace, PolytopeDrawing } from './PolytopeDrawing.tsx';
import { type SolidScene, solidSceneOf } from './scene.ts';

const NAME = 'Feasible region in three dimensions';
const FIRST_TURN: Turn = { yaw: 0.55, pitch: 0.35 };

interface PolytopeViewProps {
  readonly problem: Problem;
  readonly space: Space;
}

/** A problem with three degrees of freedom, whole. */
export function PolytopeView({ problem, space }: PolytopeViewProps): ReactElement {
  const scene = useMemo(() => solidSceneOf(problem, space), [problem, space]);
  const [ref, size] = useSize();
  const { turn, reset, surface } = useTurning('polytope', FIRST_TURN);
  const [zoomed, setZoomed] = useState(false);
  const { shown, mu: chosenMu } = useLayers();
  const clip = useId();

  const sight = useMemo(() => sightOf(scene, turn, size), [scene, turn, size]);
  const solid = useSolidTrail(space.axes);
  const [{ stops: floor }, { stops: side }] = solid;
  const stops = useMemo(() => flatStops(floor, side, sight), [floor, side, sight]);
  const trail = { ...solid[0], stops };
  const mu = chosenMu ?? muOfRun(trail);

  const { width, height, rem } = size;
  const area = { left: 0, right: width, top: 0, bottom: height };
  const whole: Box = { low: [0, 0], high: [width, height] };
  const box = zoomed && stops.length > 0 ? boxOnStep(trail, whole) : whole;
  const sheet = sheetOf(box, area, rem);
  const isCloseUp = box.high[0] - box.low[0] < width - 1;
  const names = space.axes.map((column) => axisName(problem, column));
  const words = isCloseUp
    ? []
    : cubeWords({ lens: sight.lens, scales: scene.scales, names, area, rem });
  return (
    <>
      <div ref={ref} className="plot">
        {width > 0 && height > 0 && (
          <svg
            className="polytope"
            {...{ width, height }}
            role="application"
            aria-label={NAME}
            data-figure={NAME}
            {...surface}
          >
            <desc>{`${describe(scene)} ${TURNING_HELP}`}</desc>
            <clipPath id={clip}>
              <rect {...{ width, height }} />
            </clipPath>
            {!isCloseUp && <Cube lens={sight.lens} scales={scene.scales} words={words} />}
            <g clipPath={`url(#${clip})`} aria-hidden="true">
              <PolytopeDrawing
                {...{ scene, sight, sheet, solid, trail, mu }}
                taken={words.map((word) => word.box)}
              />
            </g>
          </svg>
        )}
      </div>
      <div className="geometry-side">
        <FigureSwitch />
        <Key entries={entriesOf(scene, stops, shown)} />
        <ZoomSwitch zoomed={zoomed} onChange={setZoomed} />
        {scene.path.length > 0 && shown.includes('path') && <MuSlider path={scene.path} mu={mu} />}
        <p className="geometry-caption muted">
          {captionOf(scene, shown.includes('iterates') ? stops[trail.current] : undefined)}{' '}
          {reset && (
            <button type="button" className="geometry-link" onClick={reset}>
              Turn it back
            </button>
          )}
        </p>
      </div>
    </>
  );
}

function entriesOf(
  { polytope, centre, path, walk, conflict }: SolidScene,
  stops: readonly Stop[],
  shown: readonly Layer[],
): Entry[] {
  const flat = (!polytope.inside || conflict.length > 0) && 'The region has no interior.';
  const pivots = walk.vertices.length - (walk.escapes ? 2 : 1);
  const ellipsoid = { name: 'Dikin ellipsoid', swatch: 'ellipse' } as const;
  const isOfStep = stops.some(({ frame }) => sketchOf(frame).usesEllipsoid);
  return [
    { layer: 'objective', name: 'Objective’s level' },
    ...(isOfStep || flat ? [] : [{ layer: 'barrier', ...ellipsoid } as const]),
    ...centreEntries(flat, Boolean(centre), path.length > 0),
    ...runEntries(stops).map((entry) =>
      entry.layer === 'step' && isOfStep ? { ...entry, ...ellipsoid } : entry,
    ),
    simplexEntry(pivots, shown),
  ];
}

function captionOf(scene: SolidScene, stop?: Stop): string {
  const { space, polytope, escape, conflict } = scene;
  if (space.contradictory) return 'The equations leave no feasible point.';
  if (conflict.length > 0)
    return 'No point is feasible: what is red misses the region that the other constraints leave.';
  if (escape) return 'The objective improves without end, so there is no central path.';
  if (!polytope.inside) {
    return `The region is ${polytope.corners.length === 1 ? 'a single point' : 'flat'}. With no interior it has no central path.`;
  }
  if (stop && isOffSpace(scene, stop))
    return 'A hollow iterate still breaks the equations: this is its shadow.';
  const open = polytope.rays.length > 0 ? 'The region goes on beyond its dotted edges. ' : '';
  return `${open}Drag, or use the arrow keys, to turn it.`;
}

/** For a screen reader. */
function describe({ problem, space, polytope, conflict }: SolidScene): string {
  if (conflict.length > 0) return 'It is empty.';
  const names = polytope.faces.flatMap(({ wall }) =>
    wall ? wallTexts(problem, space, wall)[0] : [],
  );
  return names.length > 0
    ? `It has ${plural(names.length, 'face')}: ${names.join('; ')}.`
    : 'It is empty.';
}
