import type { DOMAttributes, KeyboardEvent, ReactElement } from 'react';
import { clamp } from '../../../linalg/clamp.ts';
import { signOf } from '../../../model/network.ts';
import {
  nudgeReference,
  setLimits,
  setReservation,
  type Steering,
} from '../../../state/decision/aspiration.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import { roundValueAtShare, shareOf } from '../../../state/decision/measure.ts';
import { reservationOf } from '../../../state/decision/preferences.ts';
import { limitWords } from '../../../text/what-if.ts';
import { amount, briefFigure } from '../../figures/trade-off/figures.ts';
import {
  holdsTouch,
  limitAtShare,
  nudge,
  nudgeLimit,
  stepped,
  useLimitDrag,
  useReferenceDrag,
  useReservationDrag,
} from '../../figures/trade-off/steering.ts';

interface BarProps {
  readonly decision: Decision;
  readonly q: number;
  readonly steering: Steering;
}

/** By key: 1 towards the worst end, which is on the right. */
const ARROWS: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
};
const ENDS: Partial<Record<string, number>> = { Home: 0, End: 1 };

/**
 * From best to worst: the diamond is the aspiration, and the fill what the plan gets. A press on
 * the bar itself moves the handle that is being steered.
 */
export function Bar({ decision, q, steering }: BarProps): ReactElement {
  const { question, resting, shown, tradeOffs, measures } = decision;
  const measure = measures[q];
  const sign = signOf(measure.sense);
  const limit = question.limits[q];
  const levels = reservationOf(question, measures);
  const at = (point: readonly number[], share: number): number[] =>
    point.with(q, roundValueAtShare(share, measure));
  const percent = (value: number): number => 100 * clamp(shareOf(value, measure), 0, 1);
  const aspiration = useReferenceDrag(decision, (x, _, { width }) =>
    at(question.reference, x / width),
  );
  const limits = useLimitDrag(decision, q, (x, _, { width }) => x / width);
  const reservation = useReservationDrag(decision, (x, _, { width }) => at(levels, x / width));
  const drags = { aspiration, limits, reservation, marks: aspiration };
  // The bar hears of a press on its own handle by itself.
  const own = (drag: DOMAttributes<Element>): DOMAttributes<Element> =>
    drag === drags[steering] ? {} : drag;

  return (
    <div className="decide-bar" data-surface {...drags[steering]}>
      <div className="decide-track">
        <div style={{ width: `${shown ? percent(shown.objectives[q]) : 0}%` }} />
        {limit !== null && <span style={{ left: `${percent(limit)}%` }} />}
      </div>
      {(limit !== null || steering === 'limits') && (
        <Thumb
          kind={limit === null ? 'no-limit' : 'limit'}
          label={`Limit on ${measure.name}`}
          percent={limit === null ? 100 : percent(limit)}
          text={limit === null ? 'no limit' : limitWords(limit, measure)}
          drag={own(limits)}
          onStep={(event, way) => nudgeLimit(decision, event, q, way)}
          onJump={(share) => setLimits(question.limits.with(q, limitAtShare(share, measure)))}
        />
      )}
      {(question.reservation || steering === 'reservation') && (
        <Thumb
          kind="reservation"
          label={`Barely acceptable ${measure.name}`}
          percent={percent(levels[q])}
          text={amount(levels[q], measure)}
          drag={own(reservation)}
          onStep={(event, way) =>
            setReservation(levels.with(q, stepped(levels[q], measure, event, way * sign)))
          }
          onJump={(share) => setReservation(at(levels, share))}
        />
      )}
      <Thumb
        kind="aspiration"
        label={`${measure.name}, from best to worst`}
        percent={percent(question.reference[q])}
        text={amount(question.reference[q], measure)}
        drag={own(aspiration)}
        onStep={(event, way) => nudge(decision, event, q, way * sign)}
        onJump={(share) => nudgeReference(at(question.reference, share), resting.reference)}
      />
      <small className="muted">
        <span>best {briefFigure(measure.best, measure)}</span>
        {measure.best !== measure.worst && (
          <span>
            worst {tradeOffs.payoff.nadirIsExact ? '' : '≈ '}
            {briefFigure(measure.worst, measure)}
          </span>
        )}
      </small>
    </div>
  );
}

interface ThumbProps {
  readonly kind: 'aspiration' | 'limit' | 'no-limit' | 'reservation';
  readonly label: string;
  readonly percent: number;
  readonly text: string;
  readonly drag: DOMAttributes<Element>;
  readonly onStep: (event: KeyboardEvent, towardsWorst: number) => void;
  readonly onJump: (share: number) => void;
}

function Thumb({ kind, label, percent, text, drag, onStep, onJump }: ThumbProps): ReactElement {
  function onKeyDown(event: KeyboardEvent): void {
    const [arrow, end] = [ARROWS[event.key], ENDS[event.key]];
    if (arrow) onStep(event, arrow);
    if (end === undefined) return;
    event.preventDefault();
    onJump(end);
  }

  return (
    <div
      ref={holdsTouch}
      className="decide-thumb"
      style={{ left: `${percent}%` }}
      data-handle={kind}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuenow={Math.round(percent)}
      aria-valuetext={text}
      onKeyDown={onKeyDown}
      {...drag}
    />
  );
}
