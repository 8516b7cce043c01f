import type { PointerEvent, ReactElement } from 'react';
import { useMoment } from '../../../state/moment.ts';
import { seek } from '../../../state/playback.ts';
import { useRun } from '../../../state/run.ts';
import type { TimedFrame } from '../../../model/run-result.ts';
import { polylinePoints, spreadApart } from '../charts/marks.ts';
import { logDomain, Plot, type PlotArea } from '../charts/Plot.tsx';
import { Card } from '../../kit/Card.tsx';
import { isAuxiliary } from '../timeline/events.ts';
import { PhaseBands } from './PhaseBands.tsx';

const SERIES = [
  { field: 'gap', label: 'gap xᵀz', colour: 'var(--gap)' },
  { field: 'mu', label: 'μ', colour: 'var(--mu)' },
  { field: 'primalResidual', label: '‖Ax − b‖', colour: 'var(--residual)' },
  { field: 'dualResidual', label: 'dual residual', colour: 'var(--series-5)' },
] as const;

export function ConvergenceChart(): ReactElement | null {
  const frames = useRun((run) => run.frames);
  const { stop } = useMoment();
  if (frames.length === 0) return null;
  const series = SERIES.filter(({ field }) => frames.some((frame) => valueOf(frame, field) > 0));
  // A residual falls to rounding error in one step, and would squash the other lines.
  const [least, most] = logDomain(frames.flatMap(({ gap, mu }) => [gap, mu]));
  const top = Math.max(
    most,
    logDomain(frames.flatMap((frame) => [frame.primalResidual, frame.dualResidual]))[1],
  );
  const lastIteration = Math.max(frames[frames.length - 1].iteration, 1);
  return (
    <Card title="Convergence" className="chart-card convergence">
      <Plot
        name="Convergence"
        x={{ domain: [0, lastIteration], label: 'iteration', whole: true }}
        y={{ domain: [least / 10, top], label: 'log scale', log: true }}
        marginRight={5.2}
        marginTop={frames.some(isAuxiliary) ? 1 : undefined}
      >
        {(area) => (
          <Lines
            area={area}
            frames={frames}
            series={series}
            index={Math.min(stop, frames.length - 1)}
          />
        )}
      </Plot>
    </Card>
  );
}

/** What is left of a feasible side's residual is rounding. */
function valueOf(frame: TimedFrame, field: (typeof SERIES)[number]['field']): number {
  const side = { primalResidual: 'primal', dualResidual: 'dual' } as const;
  return field !== 'gap' && field !== 'mu' && frame.feasible?.[side[field]] ? 0 : frame[field];
}

interface LinesProps {
  readonly area: PlotArea;
  readonly frames: readonly TimedFrame[];
  readonly series: readonly (typeof SERIES)[number][];
  readonly index: number;
}

function Lines({ area, frames, series, index }: LinesProps): ReactElement {
  const { x, y, left, right, top, bottom, rem } = area;
  const lines = series.map(({ field }) =>
    frames.map(
      (frame) =>
        [x(frame.iteration), valueOf(frame, field) > 0 ? y(frame[field]) : bottom] as const,
    ),
  );
  const labelHeights = spreadApart(
    lines.map((line) => line[line.length - 1][1]),
    rem,
    bottom,
  );
  const cursor = x(frames[index].iteration);

  function scrub(event: PointerEvent<SVGRectElement>): void {
    if (event.buttons !== 1) return;
    const pointed = x.invert(
      left + event.clientX - event.currentTarget.getBoundingClientRect().left,
    );
    const distances = frames.map(({ iteration }) => Math.abs(iteration - pointed));
    seek(distances.indexOf(Math.min(...distances)));
  }

  return (
    <>
      <PhaseBands area={area} frames={frames} />
      <line className="plot-cursor" x1={cursor} x2={cursor} y1={top} y2={bottom} />
      {series.map(({ field, label, colour }, k) => (
        <g key={field} style={{ color: colour }}>
          <polyline
            className="plot-line"
            opacity={0.25}
            points={polylinePoints(lines[k].slice(index))}
          />
          <polyline className="plot-line" points={polylinePoints(lines[k].slice(0, index + 1))} />
          <circle cx={cursor} cy={lines[k][index][1]} r={0.22 * rem} fill="currentColor" />
          <text className="plot-label" x={right + 0.45 * rem} y={labelHeights[k]} dy="0.35em">
            {label}
          </text>
        </g>
      ))}
      <rect
        x={left}
        y={top}
        width={right - left}
        height={bottom - top}
        fill="transparent"
        cursor="ew-resize"
        onPointerDown={scrub}
        onPointerMove={scrub}
      />
    </>
  );
}
