import { scaleLinear, scalePoint } from 'd3-scale';
import type { ReactElement } from 'react';
import type { ObjectivePoint } from '../../../model/trade-off.ts';
import { roundValueAtShare, shareOf } from '../../../state/decision/measure.ts';
import { LETTER_WIDTH } from '../../kit/text-width.ts';
import { polylinePoints, spreadApart } from '../charts/marks.ts';
import { useSize } from '../../kit/use-size.ts';
import { briefFigure, heading } from './figures.ts';
import { holdsTouch, useReferenceDrag } from './steering.ts';
import { Diamond } from './marks.tsx';
import type { Spot } from './place-labels.ts';
import { keptInScene, type Scene } from './scene.ts';
import './chart.css';

const NAME = 'All objectives, on parallel axes';
/** How far past an axis's ends a value is still drawn in its place. */
const OVERSHOOT_REMS = 0.5;
const FONT_REMS = 0.75;
/** Axes closer together than this have room for their figures, but not for words. */
const ROOMY_REMS = 6.5;

/** Parallel coordinates: an axis for each objective, best at the top, and a line for each plan. */
export function ParallelAxes(scene: Scene): ReactElement {
  const { decision, survey = [], neighbours = [], picked = [] } = scene;
  const { measures, question, shown, pending } = decision;
  const [ref, { width, height, rem }] = useSize();
  const across = scalePoint([...measures.keys()], [0, width]).padding(0.45);
  const y = scaleLinear([0, 1], [2.9 * rem, height - 1.8 * rem]);
  const overshoot = OVERSHOOT_REMS * rem;
  const spots = (point: ObjectivePoint): Spot[] =>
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
          {survey.map((plan, k) => (
            <polyline key={k} className="parallel-survey" points={line(plan)} />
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
                  {roomy && 'worst ≈ '}
                  {briefFigure(measure.worst, measure)}
                </text>
              )}
            </g>
          ))}
          {neighbours.map(({ objectives }, q) => (
            <polyline key={q} className="parallel-neighbour" points={line(objectives)} />
          ))}
          {kept.map(([index, { letter, objectives, outdated }], k) => (
            <g
              key={index}
              className="parallel-kept"
              data-outdated={outdated}
              data-picked={picked.includes(index)}
            >
              <polyline points={line(objectives)} />
              <text x={(across(0) ?? 0) - 1.3 * rem} y={letterLevels[k]} dy="0.35em">
                {letter}
              </text>
            </g>
          ))}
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
  readonly line: readonly Spot[];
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

interface AxisHandleProps {
  readonly scene: Scene;
  readonly q: number;
  readonly at: Spot;
  readonly rem: number;
  readonly shareAt: (y: number) => number;
}

/** For the pointer alone: the keyboard has the bars. */
function AxisHandle({ scene, q, at, rem, shareAt }: AxisHandleProps): ReactElement {
  const { decision, still } = scene;
  const drag = useReferenceDrag(decision, (_, y) =>
    decision.question.reference.with(q, roundValueAtShare(shareAt(y), decision.measures[q])),
  );
  const diamond = <Diamond at={at} rem={0.75 * rem} />;
  return still ? (
    diamond
  ) : (
    <g ref={holdsTouch} data-handle {...drag}>
      {diamond}
    </g>
  );
}
