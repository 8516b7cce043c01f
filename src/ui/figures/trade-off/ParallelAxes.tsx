import { scaleLinear, scalePoint } from 'd3-scale';
import type { ReactElement } from 'react';
import { signOf } from '../../../model/network.ts';
import type { ObjectivePoint } from '../../../model/trade-off.ts';
import { shareOf } from '../../../state/decision/measure.ts';
import { LETTER_WIDTH } from '../../kit/text-width.ts';
import { polylinePoints, spreadApart } from '../charts/marks.ts';
import { useSize } from '../../kit/use-size.ts';
import { briefFigure, heading } from './figures.ts';
import { AxisHandle, AxisLimit } from './AxisHandles.tsx';
import type { ChartSpot } from './place-labels.ts';
import { keptInScene, reservationInScene, sampled, type TradeOffScene } from './scene.ts';
import './chart.css';

const NAME = 'All objectives, on parallel axes';
/** How far past an axis's ends a value is still drawn in its place. */
const OVERSHOOT_REMS = 0.5;
const FONT_REMS = 0.75;
/** Axes closer together than this have room for their figures, but not for words. */
const ROOMY_REMS = 6.5;

/** Parallel coordinates: an axis for each objective, best at the top, and a line for each plan. */
export function ParallelAxes(scene: TradeOffScene): ReactElement {
  const { decision, survey, ghost, neighbours = [], picked = [] } = scene;
  const { measures, question, shown, pending, tradeOffs } = decision;
  const levels = reservationInScene(scene);
  const isExcluded = (plan: ObjectivePoint): boolean =>
    question.limits.some(
      (limit, q) => limit !== null && signOf(measures[q].sense) * (plan[q] - limit) > 0,
    );
  const [ref, { width, height, rem }] = useSize();
  const across = scalePoint([...measures.keys()], [0, width]).padding(0.45);
  const y = scaleLinear([0, 1], [2.9 * rem, height - 1.8 * rem]);
  const overshoot = OVERSHOOT_REMS * rem;
  const spots = (point: ObjectivePoint): ChartSpot[] =>
    measures.map((measure, q) => {
      const level = y(shareOf(point[q], measure));
      return [across(q) ?? 0, Math.min(Math.max(level, y(0) - overshoot), y(1) + overshoot)];
    });
  const line = (point: ObjectivePoint): string => polylinePoints(spots(point));
  const roomy = across.step() > ROOMY_REMS * rem;
  const kept = keptInScene(scene);
  const letterLevels = spreadApart(
    kept.map(([, plan]) => spots(plan.objectives)[0][1]),
    0.75 * rem,
    y(1),
  );
  return (
    <div ref={ref} className="plot">
      {width > 0 && (
        <svg
          className="parallel"
          width={width}
          height={height}
          role="img"
          aria-label={NAME}
          data-figure={NAME}
        >
          {sampled(ghost).map((plan, k) => (
            <polyline key={k} className="parallel-ghost" points={line(plan)} />
          ))}
          {sampled(survey).map((plan, k) => (
            <polyline
              key={k}
              className="parallel-survey"
              data-excluded={isExcluded(plan)}
              points={line(plan)}
            />
          ))}
          {measures.map((measure, q) => (
            <g key={q} className="parallel-axis" transform={`translate(${across(q)} 0)`}>
              <line y1={y(0)} y2={y(1)} />
              <title>{heading(measure)}</title>
              <text className="parallel-name" y={0.8 * rem}>
                {heading(measure, across.step() / (LETTER_WIDTH * FONT_REMS * rem) - 1)}
              </text>
              <text y={1.85 * rem}>
                {roomy && 'best '}
                {briefFigure(measure.best, measure)}
              </text>
              {measure.best !== measure.worst && (
                <text y={height - 0.3 * rem}>
                  {roomy && 'worst '}
                  {!tradeOffs.payoff.nadirIsExact && '≈ '}
                  {briefFigure(measure.worst, measure)}
                </text>
              )}
            </g>
          ))}
          {neighbours.map(({ objectives }, q) => (
            <polyline key={q} className="parallel-neighbour" points={line(objectives)} />
          ))}
          {kept.map(([index, { letter, objectives, outdated, elsewhere }], k) => (
            <g
              key={index}
              className="parallel-kept"
              data-outdated={outdated || elsewhere}
              data-picked={picked.includes(index)}
            >
              <polyline points={line(objectives)} />
              <text x={(across(0) ?? 0) - 1.3 * rem} y={letterLevels[k]} dy="0.35em">
                {letter}
              </text>
            </g>
          ))}
          {measures.map((_, q) => (
            <AxisLimit key={q} {...{ scene, q, y, rem }} x={across(q) ?? 0} />
          ))}
          {levels && <polyline className="parallel-reservation" points={line(levels)} />}
          <polyline className="parallel-aspiration" points={line(question.reference)} />
          {shown && (
            <polyline
              className="parallel-plan"
              data-pending={pending}
              points={line(shown.objectives)}
            />
          )}
          <g className="trade-off-labels" aria-hidden="true">
            <LineLabel
              tone="aspiration"
              line={spots(question.reference).slice(0, 2)}
              lift={0.5 * rem}
            >
              {roomy ? 'Your aspiration' : 'Aim'}
            </LineLabel>
            {shown && (
              <LineLabel tone="plan" line={spots(shown.objectives).slice(-2)} lift={0.5 * rem}>
                {roomy ? 'This plan' : 'Plan'}
              </LineLabel>
            )}
          </g>
          {levels &&
            spots(levels).map((at, q) => (
              <AxisHandle key={q} {...{ scene, q, at, rem, levels }} shareAt={y.invert} />
            ))}
          {spots(question.reference).map((at, q) => (
            <AxisHandle key={q} {...{ scene, q, at, rem }} shareAt={y.invert} />
          ))}
        </svg>
      )}
    </div>
  );
}

interface LineLabelProps {
  readonly tone: 'aspiration' | 'plan';
  /** From one axis to the next. */
  readonly line: readonly ChartSpot[];
  readonly lift: number;
  readonly children: string;
}

function LineLabel({ tone, line, lift, children }: LineLabelProps): ReactElement {
  const [[left, from], [right, to]] = line;
  const degrees = (Math.atan2(to - from, right - left) * 180) / Math.PI;
  const place = `translate(${(left + right) / 2} ${(from + to) / 2}) rotate(${degrees})`;
  return (
    <text className="plot-label" data-tone={tone} transform={place} y={-lift}>
      {children}
    </text>
  );
}
