import type { ReactElement } from 'react';
import type { Decision } from '../../../state/decision/decision.ts';
import { shareOf, snap } from '../../../state/decision/measure.ts';
import { polylinePoints } from '../charts/marks.ts';
import { Diamond } from './marks.tsx';
import type { ChartSpot } from './place-labels.ts';
import {
  clampTo,
  limitSpots,
  reservationInScene,
  type PairProjection,
  type TradeOffScene,
} from './scene.ts';
import { holdsTouch, useLimitDrag, useReservationDrag } from './steering.ts';

interface MarkProps {
  readonly view: PairProjection;
  readonly scene: TradeOffScene;
}

/** Each limit as a line, with what it excludes shaded. These are for the pointer: the keyboard has the bars. */
export function LimitMarks({ view, scene }: MarkProps): ReactElement {
  const { left, right, top, bottom } = view.area;
  return (
    <>
      {limitSpots(view, scene).map(({ axis, at, ends, isSet }) => {
        const edge = view.worse[axis] > 0 ? [right, bottom][axis] : [left, top][axis];
        const beyond = ends.map((end): ChartSpot => (axis === 0 ? [edge, end[1]] : [end[0], edge]));
        return (
          <g key={axis} className="trade-off-limit" data-set={isSet}>
            {isSet && <polygon points={polylinePoints([...ends, ...beyond.reverse()])} />}
            <polyline points={polylinePoints(ends)} />
            {!scene.still && <LimitGrip {...{ view, axis, at, ends }} decision={scene.decision} />}
          </g>
        );
      })}
    </>
  );
}

interface GripProps {
  readonly view: PairProjection;
  readonly decision: Decision;
  readonly axis: 0 | 1;
  readonly at: ChartSpot;
  readonly ends: readonly ChartSpot[];
}

function LimitGrip({ view, decision, axis, at, ends }: GripProps): ReactElement {
  const { area, pair, measures } = view;
  const drag = useLimitDrag(decision, pair[axis], (x, y) =>
    shareOf(axis === 0 ? area.x.invert(x) : area.y.invert(y), measures[axis]),
  );
  const [long, short] = [0.9 * area.rem, 0.3 * area.rem];
  return (
    <g {...drag} style={{ cursor: axis === 0 ? 'ew-resize' : 'ns-resize' }}>
      <polyline className="trade-off-reach" points={polylinePoints(ends)} />
      <g ref={holdsTouch} data-handle transform={`translate(${at.join(' ')}) rotate(${90 * axis})`}>
        <circle r={long} fill="transparent" />
        <rect x={-short} y={-long} width={2 * short} height={2 * long} rx={short} />
      </g>
    </g>
  );
}

/** The barely acceptable point. The plan lies where the line from the aspiration meets the frontier. */
export function ReservationMark({ view, scene }: MarkProps): ReactElement | null {
  const { area, pair, measures } = view;
  const { decision, still } = scene;
  const levels = reservationInScene(scene);
  const drag = useReservationDrag(decision, (...pointer) => {
    const [x, y] = clampTo(area, [pointer[0], pointer[1]]);
    return (levels ?? [])
      .with(pair[0], snap(area.x.invert(x), measures[0]))
      .with(pair[1], snap(area.y.invert(y), measures[1]));
  });
  if (!levels) return null;
  const [from, at] = [decision.question.reference, levels].map((point) =>
    clampTo(area, view.spot(point)),
  );
  return (
    <g className="trade-off-reservation">
      <polyline points={polylinePoints([from, at])} />
      <g {...(!still && { ...drag, ref: holdsTouch, 'data-handle': true })}>
        <Diamond at={at} rem={0.85 * area.rem} />
      </g>
    </g>
  );
}
