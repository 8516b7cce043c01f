import { useState, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { signOf } from '../../../model/network.ts';
import type { ObjectiveWish } from '../../../model/trade-off.ts';
import {
  setLimits,
  setReference,
  setReservation,
  useDeciding,
  type Steering,
} from '../../../state/decision/aspiration.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import { shareOf, snap, type Measure } from '../../../state/decision/measure.ts';
import { reservationOf } from '../../../state/decision/preferences.ts';
import { Card } from '../../kit/Card.tsx';
import { NumberField } from '../../kit/NumberField.tsx';
import { Term } from '../../kit/Term.tsx';
import { LETTER_WIDTH } from '../../kit/text-width.ts';
import { useSize } from '../../kit/use-size.ts';
import { amount, briefFigure, figure, signed } from '../../figures/trade-off/figures.ts';
import { History } from './History.tsx';
import { Bar } from './Bar.tsx';
import { MarkChoice, SteeringBar } from './SteeringBar.tsx';
import { WeightsMenu } from './WeightsMenu.tsx';
import './reference.css';

interface RowProps {
  readonly decision: Decision;
  readonly q: number;
  readonly steering: Steering;
}

/** In spans. Further out than this, the plans' differences drown in the aspiration's round-off. */
const FURTHEST = 1e6;
/** A bar with its gaps, and a letter beside it. Where a line cannot hold them, it becomes two. */
const BAR_REMS = 12.5;
const LETTER_REMS = 0.8125 * LETTER_WIDTH;
const LEAST_FIELD = 8;

export function ReferenceCard({ decision }: { readonly decision: Decision }): ReactElement {
  const { ideal, nadir, nadirIsExact } = decision.tradeOffs.payoff;
  const origin = decision.resting.reference;
  const steering = useDeciding((deciding) => deciding.steering);
  const [marks, setMarks] = useState<readonly ObjectiveWish[]>(decision.measures.map(() => 'keep'));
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
        data-steering={steering}
        data-stacked={width > 0 && width < (BAR_REMS + LETTER_REMS * beside) * rem}
        style={{ '--letters': field } as CSSProperties}
      >
        {decision.measures.map(({ name }, q) => (
          <ObjectiveRow key={q} {...{ decision, q, steering }}>
            {steering === 'marks' && (
              <MarkChoice
                name={name}
                mark={marks[q]}
                onChange={(mark) => setMarks(marks.with(q, mark))}
              />
            )}
          </ObjectiveRow>
        ))}
      </div>
      <SteeringBar {...{ decision, steering, marks }} />
    </Card>
  );
}

/** Its children take the place of the field and the bar. */
function ObjectiveRow({
  children,
  ...props
}: RowProps & { readonly children: ReactNode }): ReactElement {
  const {
    decision: { question, shown, measures },
    q,
  } = props;
  const measure = measures[q];
  const wanted = question.reference[q];
  const got = shown?.objectives[q];
  return (
    <div
      className="decide-objective"
      style={{ '--gets': `${roomForGets(measure)}ch` } as CSSProperties}
    >
      <strong title={measure.name}>{measure.name}</strong>
      {children || (
        <>
          <LevelField {...props} />
          <Bar {...props} />
        </>
      )}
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

/** The aspiration, the limit or the reservation level, whichever is being steered. */
function LevelField({ decision, q, steering }: RowProps): ReactElement {
  const { question, resting, measures } = decision;
  const measure = measures[q];
  const sign = signOf(measure.sense);
  const tooFar = (value: number): string | null =>
    Math.abs(shareOf(value, measure)) > FURTHEST
      ? `Type a value nearer to what is possible, such as ${amount(measure.best, measure)}.`
      : null;
  const field = (
    label: string,
    value: number,
  ): Pick<Parameters<typeof NumberField>[0], 'label' | 'value' | 'unit' | 'check'> => ({
    label: `${label} ${measure.name}`,
    value: forTyping(value, measure),
    unit: measure.unit,
    check: tooFar,
  });
  if (steering === 'limits') {
    return (
      <NumberField
        key={steering}
        {...field('Limit on', question.limits[q] ?? Infinity)}
        allowInfinite
        placeholder={sign > 0 ? 'at most…' : 'at least…'}
        check={(value) => (Number.isFinite(value) ? tooFar(value) : null)}
        onCommit={(value) =>
          setLimits(question.limits.with(q, Number.isFinite(value) ? value : null))
        }
      />
    );
  }
  if (steering === 'reservation') {
    const levels = reservationOf(question, measures);
    const wanted = question.reference[q];
    return (
      <NumberField
        key={steering}
        {...field('Barely acceptable', levels[q])}
        check={(value) =>
          sign * (value - wanted) > 0
            ? tooFar(value)
            : `It must be worse than your aspiration, ${amount(wanted, measure)}.`
        }
        onCommit={(value) => setReservation(levels.with(q, value))}
      />
    );
  }
  return (
    <NumberField
      {...field('Aspiration for', question.reference[q])}
      onCommit={(value) => setReference(question.reference.with(q, value), resting.reference)}
    />
  );
}

/** What the user typed stays as it is. What was computed, such as an ideal value, is cut to fit. */
function forTyping(value: number, { decimals }: Measure): number {
  const [long, short] = [12, 9].map((digits) => Number(value.toPrecision(digits)));
  return long === short ? long : snap(value, { decimals: Math.max(decimals, 0) + 1 });
}

/** In characters. Set aside in advance, so that the bar keeps its length while it is dragged. */
function roomForGets(measure: Measure): number {
  const digits = (value: number): number =>
    briefFigure(value + 1.11 * 10 ** -measure.decimals, measure).length;
  return 6 + Math.max(digits(measure.best), digits(measure.worst)) + digits(measure.span);
}

function roomForTyping(measure: Measure): number {
  const largest = Math.max(Math.abs(measure.best), Math.abs(measure.worst));
  return figure(largest + 1.11 * 10 ** -measure.decimals, measure).length + 2;
}
