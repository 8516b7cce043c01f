import type { KeyboardEvent, ReactElement, ReactNode } from 'react';
import type { Decision } from '../../../state/decision/decision.ts';
import { snap } from '../../../state/decision/measure.ts';
import { amounts } from './figures.ts';
import { holdsTouch, nudge, useReferenceDrag } from './steering.ts';
import { Diamond } from './marks.tsx';
import { clampTo, type PairProjection } from './scene.ts';

interface HandleProps {
  readonly view: PairProjection;
  readonly decision: Decision;
  readonly still?: boolean;
  /** Marks that lie on the surface and beneath the handle. */
  readonly children: ReactNode;
}

/** By key: which of the two objectives it moves, and which way. */
const ARROWS: Partial<Record<string, readonly [0 | 1, number]>> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowDown: [1, -1],
  ArrowUp: [1, 1],
};
/** In pixels. Dropped on the very edge, the point could round to outside and stretch the axes. */
const INSET = 6;

/** The reference point, and the surface on which a press or a drag puts it somewhere else. */
export function AspirationHandle({ view, decision, still, children }: HandleProps): ReactElement {
  const { area, pair, measures } = view;
  const { left, right, top, bottom } = area;
  const { reference } = decision.question;
  const drag = useReferenceDrag(decision, (...pointer) => {
    const inner = {
      ...area,
      left: left + INSET,
      right: right - INSET,
      top: top + INSET,
      bottom: bottom - INSET,
    };
    const [x, y] = clampTo(inner, [pointer[0], pointer[1]]);
    return reference
      .with(pair[0], snap(area.x.invert(x), measures[0]))
      .with(pair[1], snap(area.y.invert(y), measures[1]));
  });
  const diamond = <Diamond at={clampTo(area, view.spot(reference))} rem={area.rem} />;
  if (still)
    return (
      <>
        {children}
        {diamond}
      </>
    );

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (arrow) nudge(decision, event, pair[arrow[0]], arrow[1]);
  }

  return (
    <g {...drag}>
      <rect
        className="trade-off-surface"
        x={left}
        y={top}
        width={right - left}
        height={bottom - top}
      />
      {children}
      <g
        ref={holdsTouch}
        data-handle
        role="slider"
        tabIndex={0}
        aria-label="Your aspiration"
        aria-valuemin={area.x.domain()[0]}
        aria-valuemax={area.x.domain()[1]}
        aria-valuenow={reference[pair[0]]}
        aria-valuetext={amounts(reference, decision.measures)}
        onKeyDown={onKeyDown}
      >
        {diamond}
      </g>
    </g>
  );
}
