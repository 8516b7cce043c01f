import { max, min } from 'd3-array';
import type { ReactElement } from 'react';
import type { TimedFrame } from '../../../model/run-result.ts';
import { polylinePoints, spreadApart } from '../../figures/charts/marks.ts';
import { logDomain, Plot, type Axis, type PlotArea } from '../../figures/charts/Plot.tsx';
import type { Lane } from './lanes.ts';
import { HiddenKey } from '../../kit/HiddenKey.tsx';
import { betweenTicks } from './clock.ts';

interface GapChartProps {
  readonly lanes: readonly Lane[];
  readonly against: 'iteration' | 'milliseconds';
  /** The iteration at which the drawings stand. */
  readonly cursor?: number;
}

type Progress = Pick<TimedFrame, 'iteration' | 'milliseconds' | 'gap'>;

interface Curve {
  readonly lane: Lane;
  /** Along the bottom, and the gap. */
  readonly points: readonly (readonly [number, number])[];
}

/** Where the longest run is this many times the shortest, a linear axis would squash the short one. */
const LOG_FROM_RATIO = 15;
const MOST_DOTS = 40;
const AXES = {
  iteration: { name: 'Gap against iterations', label: 'iterations', least: 1 },
  milliseconds: { name: 'Gap against time', label: 'time (ms)', least: 0.01 },
};

export function GapChart({ lanes, against, cursor }: GapChartProps): ReactElement {
  const curves = lanes
    .map((lane) => ({
      lane,
      points: pointsOf(progressOf(lane), against),
    }))
    .filter(({ points }) => points.length > 0);
  if (curves.length === 0 && lanes.every(({ timed }) => timed?.solution))
    return <p className="placeholder">No run needed a step, so there is no gap to follow.</p>;
  const gaps = curves.flatMap(({ points }) => points.map(([, gap]) => gap));
  const y = { domain: logDomain(gaps), label: 'gap', log: true };
  return (
    <>
      <Plot name={AXES[against].name} x={axisAlong(curves, against)} y={y} marginRight={0.75}>
        {(area) => <Curves {...{ area, curves, cursor }} />}
      </Plot>
      <HiddenKey
        entries={curves.map(({ lane }) => ({
          name: `${lane.number} ${lane.label}`,
          colour: lane.colour,
        }))}
      />
    </>
  );
}

/** The frames, and then the optimum, whose gap is 0 if it is exact. */
function progressOf({ timed }: Lane): Progress[] {
  const { frames = [], solution, milliseconds = 0 } = timed ?? {};
  // A search for a certificate has a gap too, but of another problem.
  const path = frames.filter(({ gap, phase }) => Number.isFinite(gap) && phase !== 'certificate');
  if (solution?.status !== 'optimal') return path;
  if (solution.exactObjective === null && path.at(-1)?.linearSolver === 'none') {
    // A basis has no gap of its own, so its distance from the optimum stands in.
    const distance = (frame: TimedFrame): number =>
      frame.gap || Math.abs(frame.primalObjective - (solution.objective ?? 0));
    return path.map((frame) => ({ ...frame, gap: frame === path.at(-1) ? 0 : distance(frame) }));
  }
  const gap = solution.exactObjective === null ? (path.at(-1)?.gap ?? 0) : 0;
  return [...path, { iteration: solution.iterations, milliseconds, gap }];
}

function pointsOf(
  progress: readonly Progress[],
  against: GapChartProps['against'],
): Curve['points'] {
  const along = progress.map((frame) => frame[against]);
  const places = against === 'milliseconds' ? betweenTicks(along) : along;
  return progress.map(({ gap }, k) => [places[k], gap]);
}

function axisAlong(curves: readonly Curve[], against: GapChartProps['against']): Axis {
  const { label, least } = AXES[against];
  const ends = curves.map(({ points }) => Math.max(points[points.length - 1][0], least));
  const [shortest = least, longest = least] = [min(ends), max(ends)];
  if (longest < LOG_FROM_RATIO * shortest)
    return { domain: [0, longest], label, whole: against === 'iteration' };
  const first = min(curves, ({ points }) => Math.max(points[0][0], least)) ?? least;
  return { domain: logDomain([first, longest]), label: `${label}, log scale`, log: true };
}

function Curves({
  area,
  curves,
  cursor,
}: {
  readonly area: PlotArea;
  readonly curves: readonly Curve[];
  readonly cursor?: number;
}): ReactElement {
  const { x, y, top, bottom, right, rem } = area;
  const lines = curves.map(({ points }) =>
    points.map(([along, gap]) => [x(along), y(gap)] as const),
  );
  const ends = lines.map((line) => line[line.length - 1]);
  const cursorAt = cursor === undefined ? undefined : Math.min(x(cursor), right);
  return (
    <>
      {cursorAt !== undefined && (
        <line className="plot-cursor" x1={cursorAt} x2={cursorAt} y1={top} y2={bottom} />
      )}
      {curves.map(({ lane }, k) => (
        <g key={lane.number} color={lane.colour} fill="currentColor">
          <polyline className="plot-line" points={polylinePoints(lines[k])} />
          {lines[k].length <= MOST_DOTS &&
            lines[k].map(([cx, cy], i) => <circle key={i} cx={cx} cy={cy} r={0.14 * rem} />)}
        </g>
      ))}
      {badgeHeights(ends, rem, bottom).map((height, k) => (
        <g
          key={k}
          className="compare-end"
          fill={curves[k].lane.colour}
          transform={`translate(${ends[k][0]} ${height})`}
        >
          <title>{curves[k].lane.label}</title>
          <circle r={0.5 * rem} />
          <text dy="0.35em">{curves[k].lane.number}</text>
        </g>
      ))}
    </>
  );
}

/** Each curve's number sits at its end, or just above where several end together. */
function badgeHeights(
  ends: readonly (readonly [number, number])[],
  rem: number,
  bottom: number,
): number[] {
  return ends.map((end) => {
    const near = ends.filter(([across]) => Math.abs(across - end[0]) < rem);
    return spreadApart(
      near.map(([, height]) => height),
      1.05 * rem,
      bottom - 0.3 * rem,
    )[near.indexOf(end)];
  });
}
