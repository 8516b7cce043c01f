import type { CSSProperties, KeyboardEvent, ReactElement } from 'react';
import { signOf } from '../../../model/network.ts';
import { nudgeReference, setReference } from '../../../state/decision/aspiration.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import { roundValueAtShare, shareOf, type Measure } from '../../../state/decision/measure.ts';
import { Card } from '../../kit/Card.tsx';
import { NumberField } from '../../kit/NumberField.tsx';
import { Term } from '../../kit/Term.tsx';
import { LETTER_WIDTH } from '../../kit/text-width.ts';
import { useSize } from '../../kit/use-size.ts';
import { amount, briefFigure, figure, signed } from '../../figures/trade-off/figures.ts';
import { History } from './History.tsx';
import { holdsTouch, nudge, useReferenceDrag } from '../../figures/trade-off/steering.ts';
import { WeightsMenu } from './WeightsMenu.tsx';
import './reference.css';

interface BarProps {
  readonly decision: Decision;
  readonly q: number;
}

/** By key: 1 towards the worst end, which is on the right. */
const ARROWS: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
};
const ENDS: Partial<Record<string, number>> = { Home: 0, End: 1 };
/** In spans. Further out than this, the plans' differences drown in the aspiration's round-off. */
const FURTHEST = 1e6;
/** A bar with its gaps, and a letter beside it. Where a line cannot hold them, it becomes two. */
const BAR_REMS = 12.5;
const LETTER_REMS = 0.8125 * LETTER_WIDTH;
const LEAST_FIELD = 7;

export function ReferenceCard({ decision }: { readonly decision: Decision }): ReactElement {
  const { ideal, nadir, nadirIsExact } = decision.tradeOffs.payoff;
  const origin = decision.resting.reference;
  const most = (letters: (measure: Measure) => number): number =>
    Math.max(...decision.measures.map(letters));
  const [ref, { width, rem }] = useSize();
  const field = Math.max(most(roomForTyping), LEAST_FIELD);
  const beside =
    most(({ name }) => name.length) + field + most(({ unit }) => unit.length) + most(roomForGets);
  const actions = (
    <>
      <History decision={decision} />
      <button
        className="button"
        title="Ask for the best of every objective at once"
        onClick={() => setReference(ideal, origin)}
      >
        Ideal
      </button>
      <button
        className="button"
        title={`Ask only for the worst that a sensible plan gives${nadirIsExact ? '' : ' (an estimate)'}`}
        onClick={() => setReference(nadir, origin)}
      >
        Nadir
      </button>
      <WeightsMenu decision={decision} />
    </>
  );
  const title = (
    <Term meaning="Your aspiration: the value that you would like each objective to have. It need not be possible.">
      Reference point
    </Term>
  );
  return (
    <Card className="decide-reference" title={title} actions={actions}>
      <div
        ref={ref}
        className="decide-bars"
        data-stacked={width > 0 && width < (BAR_REMS + LETTER_REMS * beside) * rem}
        style={{ '--letters': field } as CSSProperties}
      >
        {decision.measures.map((_, q) => (
          <ObjectiveRow key={q} decision={decision} q={q} />
        ))}
      </div>
    </Card>
  );
}

function ObjectiveRow({ decision, q }: BarProps): ReactElement {
  const { question, resting, shown } = decision;
  const measure = decision.measures[q];
  const wanted = question.reference[q];
  const got = shown?.objectives[q];
  return (
    <div
      className="decide-objective"
      style={{ '--gets': `${roomForGets(measure)}ch` } as CSSProperties}
    >
      <strong title={measure.name}>{measure.name}</strong>
      <NumberField
        label={`Aspiration for ${measure.name}`}
        value={Number(wanted.toPrecision(12))}
        unit={measure.unit}
        check={(value) =>
          Math.abs(shareOf(value, measure)) > FURTHEST
            ? `Type a value nearer to what is possible, such as ${amount(measure.best, measure)}.`
            : null
        }
        onCommit={(value) => setReference(question.reference.with(q, value), resting.reference)}
      />
      <Bar decision={decision} q={q} />
      <span className="decide-gets muted">
        {got !== undefined && (
          <>
            gets <strong title={figure(got, measure)}>{briefFigure(got, measure)}</strong> (
            {signed(got - wanted, measure)})
          </>
        )}
      </span>
    </div>
  );
}

/** In characters. Set aside in advance, so that the bar keeps its length while it is dragged. */
function roomForGets(measure: Measure): number {
  const digits = (value: number): number =>
    briefFigure(value + 1.11 * 10 ** -measure.decimals, measure).length;
  return 6 + Math.max(digits(measure.best), digits(measure.worst)) + digits(measure.span);
}

function roomForTyping(measure: Measure): number {
  const largest = Math.max(Math.abs(measure.best), Math.abs(measure.worst));
  return figure(largest + 1.11 * 10 ** -measure.decimals, measure).length + 1;
}

/** From best to worst: the diamond is the aspiration, and the fill what the plan gets. */
function Bar({ decision, q }: BarProps): ReactElement {
  const { question, resting, shown, tradeOffs } = decision;
  const measure = decision.measures[q];
  const at = (share: number): number[] =>
    question.reference.with(q, roundValueAtShare(share, measure));
  const percent = (value: number): number =>
    100 * Math.min(Math.max(shareOf(value, measure), 0), 1);
  const drag = useReferenceDrag(decision, (x, _, { width }) => at(x / width));

  function onKeyDown(event: KeyboardEvent): void {
    const [arrow, end] = [ARROWS[event.key], ENDS[event.key]];
    if (arrow) nudge(decision, event, q, arrow * signOf(measure.sense));
    if (end === undefined) return;
    event.preventDefault();
    nudgeReference(at(end), resting.reference);
  }

  return (
    <div className="decide-bar" {...drag}>
      <div className="decide-track">
        <div style={{ width: `${shown ? percent(shown.objectives[q]) : 0}%` }} />
      </div>
      <div
        ref={holdsTouch}
        className="decide-thumb"
        style={{ left: `${percent(question.reference[q])}%` }}
        data-handle
        role="slider"
        tabIndex={0}
        aria-label={`${measure.name}, from best to worst`}
        aria-valuenow={Math.round(percent(question.reference[q]))}
        aria-valuetext={amount(question.reference[q], measure)}
        onKeyDown={onKeyDown}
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
