import type { ReactElement } from 'react';
import type { CurveSide, ValueCurve } from '../../../../model/sensitivity.ts';
import { Plot } from '../../../figures/charts/Plot.tsx';
import { curveWindow } from './curve-window.ts';

interface CurveChartProps {
  readonly curve: ValueCurve;
  readonly xLabel: string;
  readonly yLabel: string;
}

const BEYOND: Record<NonNullable<CurveSide['beyond']>, string> = {
  infeasible: 'no plan',
  unbounded: 'no optimum',
  untraced: 'not traced',
};

/** The optimum against one number, with its present value marked. */
export function CurveChart({ curve, xLabel, yLabel }: CurveChartProps): ReactElement {
  const { points, corners, gaps, xDomain, yDomain } = curveWindow(curve);
  return (
    <Plot
      name={`${yLabel} against ${xLabel}`}
      x={{ domain: xDomain, label: xLabel }}
      y={{ domain: yDomain, label: yLabel }}
    >
      {({ x, y, top, bottom, rem }) => (
        <g className="value-curve">
          {gaps.map(({ from, to, beyond }) => (
            <g key={from} className="plot-band">
              <rect x={x(from)} y={top} width={x(to) - x(from)} height={bottom - top} />
              <text
                transform={`translate(${x((from + to) / 2)} ${(top + bottom) / 2}) rotate(-90)`}
                dy="0.35em"
                textAnchor="middle"
              >
                {BEYOND[beyond]}
              </text>
            </g>
          ))}
          <polyline
            className="plot-line"
            points={points.map(([at, optimum]) => `${x(at)},${y(optimum)}`).join(' ')}
          />
          {corners.map(([at, optimum]) => (
            <circle key={at} className="value-corner" cx={x(at)} cy={y(optimum)} r={0.17 * rem} />
          ))}
          {Number.isFinite(curve.value) && (
            <g transform={`translate(${x(curve.value)} ${y(curve.optimum)})`} className="value-now">
              <circle r={0.28 * rem} />
              <text className="plot-label" y={-0.55 * rem} textAnchor="middle">
                now
              </text>
            </g>
          )}
        </g>
      )}
    </Plot>
  );
}
