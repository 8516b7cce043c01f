import { scaleLinear, type ScaleLinear } from 'd3-scale';
import { memo, useMemo, type ReactElement } from 'react';
import { type Vector3 } from '../../../geometry/vector3.ts';
import type { ObjectivePoint } from '../../../model/trade-off.ts';
import { valueAtShare, type Measure } from '../../../state/decision/measure.ts';
import { lensFor, type Lens, type Turn } from '../../kit/turning.ts';
import { useSize } from '../../kit/use-size.ts';
import { TURNING_HELP, useTurning } from '../../kit/use-turning.ts';
import { Cube, cubeSlice, cubeWords, pathOf } from '../charts/Cube.tsx';
import { clipped, facetsPath, meshOf, SHADES, type Mesh } from './facets.ts';
import { heading } from './figures.ts';
import { widened, type TradeOffScene } from './scene.ts';
import { SurfaceMarks } from './SurfaceMarks.tsx';
import './chart.css';
import './surface.css';

const MOST_LETTERS = 26;
const NAME = 'The surface of efficient plans';
/** From near the ideal corner, but aside enough to see the aspiration stand off from its plan. */
const FIRST_TURN: Turn = { yaw: 0.5, pitch: 0.38 };
/** In the cube's edges: how wide and high it stands on the screen, whichever way it is turned. */
const [WIDE, HIGH] = [1.45, 1.5];
/** How much wider than high the cube may be drawn. */
const MOST_STRETCH = 1.5;
const MOST_DOTTED_CORNERS = 60;
const MOST_CREASES = 6000;
const NO_FLOORS: readonly number[] = [];

/** Three objectives in a box that can be turned, with the best of each at the upper near corner. */
export function SurfaceChart(scene: TradeOffScene): ReactElement {
  const { decision, survey, ghost, still } = scene;
  const { measures, question } = decision;
  const [ref, { width, height, rem }] = useSize();
  const { turn, reset, surface: turning } = useTurning('surface', FIRST_TURN);
  const [surface, old] = [survey?.surface, ghost?.surface];
  const scales = useMemo(
    () => measures.map((measure, q) => scaleFor(measure, [surface, old], q)),
    [measures, surface, old],
  );
  const [place, mesh, oldMesh] = useMemo(() => {
    const inCube = (point: ObjectivePoint): Vector3 => [
      scales[0](point[0]),
      scales[1](point[1]),
      scales[2](point[2]),
    ];
    return [inCube, surface && meshOf(surface, inCube), old && meshOf(old, inCube)] as const;
  }, [scales, surface, old]);
  const lens = useMemo(() => {
    const across = (width - 7 * rem) / WIDE;
    const up = Math.min((height - 2.5 * rem) / HIGH, 1.2 * across);
    return lensFor(turn, {
      pivot: [0.5, 0.5, 0.5],
      centre: [width / 2 + rem, height / 2 - 0.5 * rem],
      scale: [Math.min(across, MOST_STRETCH * up), up],
    });
  }, [turn, width, height, rem]);
  const floors = useMemo(
    () => question.limits.map((limit, q) => (limit === null ? -Infinity : scales[q](limit))),
    [question.limits, scales],
  );
  const area = { left: 0, right: width, top: 0, bottom: height };
  const names = measures.map((measure) => heading(measure, MOST_LETTERS));
  const words = cubeWords({ lens, scales, names, area, rem });
  const cuts = floors.flatMap((floor, q) => (floor > 0 && floor <= 1 ? [cubeSlice(q, floor)] : []));
  return (
    <div ref={ref} className="plot">
      {width > 0 && (
        <svg
          className="trade-off surface"
          {...{ width, height }}
          role={still ? 'img' : 'group'}
          aria-label={NAME}
          aria-description={still ? undefined : TURNING_HELP}
          data-figure={NAME}
          {...(!still && turning)}
        >
          <Cube {...{ lens, scales, words }} />
          {oldMesh && <Ghost mesh={oldMesh} lens={lens} />}
          {mesh && <Facets {...{ mesh, lens, floors, rem }} />}
          {cuts.map((cut, k) => (
            <path key={k} className="surface-limit" d={pathOf([cut], lens, 'Z')} />
          ))}
          <SurfaceMarks {...{ scene, lens, scales, place, area, rem, words }} />
        </svg>
      )}
      {!still && (
        <div className="surface-turning muted">
          {reset ? (
            <button className="button quiet" onClick={reset}>
              Turn back
            </button>
          ) : (
            'Drag to turn'
          )}
        </div>
      )}
    </div>
  );
}

/** From the worst value to the best, and further where a surface goes further. */
function scaleFor(
  measure: Measure,
  surfaces: readonly ({ readonly corners: readonly ObjectivePoint[] } | undefined)[],
  q: number,
): ScaleLinear<number, number> {
  const corners = surfaces.flatMap((surface) => surface?.corners ?? []);
  const whole = widened(
    measure,
    corners.map((corner) => corner[q]),
  );
  return scaleLinear().domain([valueAtShare(1, whole), whole.best]);
}

interface MeshProps {
  readonly mesh: Mesh;
  readonly lens: Lens;
}

/** Memoised, since it stands still while the aspiration is dragged. What limits exclude is grey. */
const Facets = memo(function Facets(
  props: MeshProps & { readonly floors: readonly number[]; readonly rem: number },
): ReactElement {
  const { mesh, lens, floors, rem } = props;
  const { shades, creases, rim, corners } = mesh;
  const allowed = (lines: Mesh['rim']): string =>
    pathOf(
      lines.map((line) => clipped(line, floors)),
      lens,
    );
  const dotted = corners.length <= MOST_DOTTED_CORNERS ? clippedPoints(corners, floors) : [];
  return (
    <>
      {floors.some(Number.isFinite) && (
        <g className="surface-excluded">
          <path d={facetsPath(shades.flat(), NO_FLOORS, lens)} />
          <path className="surface-rim" d={pathOf(rim, lens)} />
        </g>
      )}
      <g className="surface-facets">
        {shades.map((facets, shade) => (
          <path
            key={shade}
            d={facetsPath(facets, floors, lens)}
            fillOpacity={0.14 + (0.5 * shade) / SHADES}
          />
        ))}
        {creases.length <= MOST_CREASES && (
          <path className="surface-creases" d={allowed(creases)} />
        )}
        <path className="surface-rim" d={allowed(rim)} />
        {dotted.map(lens.spot).map(([cx, cy], k) => (
          <circle key={k} {...{ cx, cy }} r={0.14 * rem} />
        ))}
      </g>
    </>
  );
});

const Ghost = memo(function Ghost({ mesh, lens }: MeshProps): ReactElement {
  return (
    <g className="surface-ghost">
      <path d={facetsPath(mesh.shades.flat(), NO_FLOORS, lens)} />
      <path className="surface-rim" d={pathOf(mesh.rim, lens)} />
    </g>
  );
});

function clippedPoints(points: readonly Vector3[], floors: readonly number[]): Vector3[] {
  return points.flatMap((point) => clipped([point], floors));
}
