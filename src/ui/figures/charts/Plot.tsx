import { scaleLinear, scaleLog, type ScaleContinuousNumeric } from 'd3-scale';
import type { ReactElement, ReactNode } from 'react';
import { formatCompact, formatNumber, powerOfTen } from '../../../text/numbers.ts';
import type { Sides } from '../../kit/box.ts';
import { useSize } from '../../kit/use-size.ts';
import './charts.css';

type AxisScale = ScaleContinuousNumeric<number, number>;

export interface Axis {
  readonly domain: readonly [number, number];
  readonly label: string;
  readonly log?: boolean;
  /** Ticks on whole numbers only. */
  readonly whole?: boolean;
}

/** Scales from values to the SVG's pixels, the edges of the plotting area, and 1rem in pixels. */
export interface PlotArea extends Sides {
  readonly x: AxisScale;
  readonly y: AxisScale;
  readonly rem: number;
}

interface PlotProps {
  /** What screen readers and the Export menu call it. */
  readonly name: string;
  readonly x: Axis;
  readonly y: Axis;
  /** Room for labels to the right of the lines, in rem. */
  readonly marginRight?: number;
  /** Room for a caption above the lines, in rem. */
  readonly marginTop?: number;
  /** It has controls inside, which a screen reader should reach. */
  readonly interactive?: boolean;
  readonly children: (area: PlotArea) => ReactNode;
}

interface Tick {
  readonly value: number;
  readonly text: string;
}

const DIGIT_WIDTH = 0.44;

/** An SVG that fills its parent, with labelled axes and a grid. */
export function Plot(props: PlotProps): ReactElement {
  const {
    name,
    x: xAxis,
    y: yAxis,
    marginRight = 1,
    marginTop = 0.5,
    interactive,
    children,
  } = props;
  const [ref, { width, height, rem }] = useSize();
  const top = marginTop * rem;
  const bottom = height - 2.2 * rem;
  const yTicks = ticks(yAxis, (bottom - top) / ((yAxis.log ? 1.9 : 3.2) * rem));
  const left = (1.7 + DIGIT_WIDTH * Math.max(2, ...yTicks.map(({ text }) => text.length))) * rem;
  const right = width - marginRight * rem;
  const xTicks = ticks(xAxis, (right - left) / ((xAxis.whole || xAxis.log ? 2.8 : 6) * rem));
  const x = scaleFor(xAxis).range([left, right]);
  const y = scaleFor(yAxis).range([bottom, top]);
  return (
    <div ref={ref} className="plot">
      {right > left && bottom > top && (
        <svg
          width={width}
          height={height}
          role={interactive ? 'group' : 'img'}
          aria-label={name}
          data-figure={name}
        >
          <g className="plot-axes" aria-hidden="true">
            {yTicks.map(({ value, text }) => (
              <g key={value} transform={`translate(0 ${y(value)})`}>
                <line x1={left} x2={right} />
                <text x={left - 0.4 * rem} dy="0.35em" textAnchor="end">
                  {text}
                </text>
              </g>
            ))}
            {xTicks.map(({ value, text }) => (
              <g key={value} transform={`translate(${x(value)} ${bottom})`} textAnchor="middle">
                <line y2={interactive ? top - bottom : 0.2 * rem} />
                <text y={1.05 * rem}>{text}</text>
              </g>
            ))}
            <text x={(left + right) / 2} y={height - 0.2 * rem} textAnchor="middle">
              {xAxis.label}
            </text>
            <text
              transform={`translate(${0.75 * rem} ${(top + bottom) / 2}) rotate(-90)`}
              textAnchor="middle"
            >
              {yAxis.label}
            </text>
          </g>
          {children({ x, y, left, right, top, bottom, rem })}
        </svg>
      )}
    </div>
  );
}

/** Whole powers of ten around the positive values, spanning no more than so many of them. */
export function logDomain(values: Iterable<number>, mostDecades = 18): [number, number] {
  let [least, most] = [Infinity, 0];
  for (const value of values) {
    if (value > 0 && value < Infinity)
      [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  if (most === 0) return [0.1, 10];
  const high = Math.ceil(Math.log10(most));
  const low = Math.max(Math.min(Math.floor(Math.log10(least)), high - 1), high - mostDecades);
  return [10 ** low, 10 ** high];
}

function scaleFor({ domain, log }: Axis): AxisScale {
  return (log ? scaleLog().clamp(true) : scaleLinear()).domain(domain);
}

function ticks({ domain, log, whole }: Axis, room: number): Tick[] {
  const count = Math.max(2, room);
  if (log) return logTicks(domain, count);
  const large = Math.max(...domain.map(Math.abs)) >= 1e6;
  return scaleLinear()
    .domain(domain)
    .ticks(large || domain[1] >= 1000 ? Math.max(2.5, count * 0.7) : count)
    .filter((value) => !whole || Number.isInteger(value))
    .map((value) => ({
      value,
      text: large ? formatCompact(value, 6) : formatNumber(value, 8),
    }));
}

function logTicks(domain: Axis['domain'], count: number): Tick[] {
  const low = Math.ceil(Math.log10(domain[0]) - 1e-9);
  const high = Math.floor(Math.log10(domain[1]) + 1e-9);
  const stride = Math.max(1, Math.ceil((high - low) / count));
  return Array.from({ length: high - low + 1 }, (_, k) => low + k)
    .filter((exponent) => exponent % stride === 0)
    .map((exponent) => ({
      value: 10 ** exponent,
      text: exponent === 0 || exponent === 1 ? String(10 ** exponent) : powerOfTen(exponent),
    }));
}
