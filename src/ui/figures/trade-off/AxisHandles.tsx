/** The handles on a parallel axis. They are for the pointer alone: the keyboard has the bars. */
import type { ScaleLinear } from 'd3-scale';
import type { ReactElement } from 'react';
import { clamp } from '../../../linalg/clamp.ts';
import type { ObjectivePoint } from '../../../model/trade-off.ts';
import { roundValueAtShare, shareOf } from '../../../state/decision/measure.ts';
import { polylinePoints } from '../charts/marks.ts';
import { Diamond } from './marks.tsx';
import type { ChartSpot } from './place-labels.ts';
import type { TradeOffScene } from './scene.ts';
import { holdsTouch, useLimitDrag, useReferenceDrag, useReservationDrag } from './steering.ts';

interface AxisProps {
  readonly scene: TradeOffScene;
  readonly q: number;
  readonly rem: number;
}

interface AxisHandleProps extends AxisProps {
  readonly at: ChartSpot;
  readonly shareAt: (y: number) => number;
  /** If it is a reservation level's handle, and not the aspiration's. */
  readonly levels?: ObjectivePoint;
}

export function AxisHandle({ scene, q, at, rem, shareAt, levels }: AxisHandleProps): ReactElement {
  const { decision, still } = scene;
  const pointAt = (_: number, y: number): ObjectivePoint =>
    (levels ?? decision.question.reference).with(
      q,
      roundValueAtShare(shareAt(y), decision.measures[q]),
    );
  const drags = [useReferenceDrag(decision, pointAt), useReservationDrag(decision, pointAt)];
  return (
    <g
      className={levels && 'trade-off-reservation'}
      {...(!still && { ...drags[levels ? 1 : 0], ref: holdsTouch, 'data-handle': true })}
    >
      <Diamond at={at} rem={0.75 * rem} />
    </g>
  );
}

interface AxisLimitProps extends AxisProps {
  readonly x: number;
  /** From shares to heights. */
  readonly y: ScaleLinear<number, number>;
}

export function AxisLimit({ scene, q, x, y, rem }: AxisLimitProps): ReactElement | null {
  const { decision, steering, still } = scene;
  const drag = useLimitDrag(decision, q, (_, level) => y.invert(level));
  const limit = decision.question.limits[q];
  if (limit === null && steering !== 'limits') return null;
  const share = limit === null ? 1 : shareOf(limit, decision.measures[q]);
  const [level, half] = [y(clamp(share, 0, 1)), 0.9 * rem];
  const excluded: ChartSpot[] = [
    [x - half, level],
    [x + half, level],
    [x + half, y(1)],
    [x - half, y(1)],
  ];
  return (
    <g className="trade-off-limit" data-set={limit !== null}>
      <polygon points={polylinePoints(excluded)} />
      <g {...(!still && { ...drag, ref: holdsTouch, 'data-handle': true })}>
        <circle cx={x} cy={level} r={half} fill="transparent" />
        <rect
          x={x - half}
          y={level - half / 3}
          width={2 * half}
          height={half / 1.5}
          rx={half / 3}
        />
      </g>
    </g>
  );
}
