import { useState, type ReactElement } from 'react';
import type { ObjectiveWish } from '../../../model/trade-off.ts';
import { nextPlan } from '../../../state/decision/advice.ts';
import {
  setLimits,
  setReference,
  setReservation,
  useDeciding,
  type Steering,
} from '../../../state/decision/aspiration.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import { hasLimits } from '../../../state/decision/preferences.ts';
import { messageOf } from '../../../state/notices.ts';
import { Menu, MenuItem } from '../../kit/Menu.tsx';
import { Segmented } from '../../kit/Segmented.tsx';
import { betterAndWorse } from './phrases.ts';

interface SteeringProps {
  readonly decision: Decision;
  readonly steering: Steering;
  readonly marks: readonly ObjectiveWish[];
}

const WAYS: readonly { value: Steering; label: string }[] = [
  { value: 'aspiration', label: 'Aspiration' },
  { value: 'limits', label: 'Limits' },
  { value: 'reservation', label: 'Barely acceptable' },
  { value: 'marks', label: 'Improve' },
];
const MARKS: readonly { value: ObjectiveWish; label: string }[] = [
  { value: 'better', label: 'Better' },
  { value: 'keep', label: 'Keep as it is' },
  { value: 'give', label: 'May give' },
];

/** Chooses what the fields above it set, and offers what goes with that. */
export function SteeringBar({ decision, steering, marks }: SteeringProps): ReactElement {
  return (
    <div className="row decide-steering">
      <Segmented
        label="Steer by"
        options={WAYS}
        value={steering}
        onChange={(chosen) => useDeciding.setState({ steering: chosen })}
      />
      {steering === 'limits' && <LimitActions decision={decision} />}
      {steering === 'reservation' &&
        (decision.question.reservation ? (
          <button className="button" onClick={() => setReservation(undefined)}>
            Clear these levels
          </button>
        ) : (
          <span className="muted">The nearer, the more it matters.</span>
        ))}
      {steering === 'marks' && <NextPlan {...{ decision, marks }} />}
    </div>
  );
}

interface MarkChoiceProps {
  readonly name: string;
  readonly mark: ObjectiveWish;
  readonly onChange: (mark: ObjectiveWish) => void;
}

export function MarkChoice({ name, mark, onChange }: MarkChoiceProps): ReactElement {
  return (
    <Segmented
      label={`${name} in the next plan`}
      options={MARKS}
      value={mark}
      onChange={onChange}
    />
  );
}

function LimitActions({ decision }: Pick<SteeringProps, 'decision'>): ReactElement {
  const { measures, question, resting } = decision;
  if (!hasLimits(question.limits))
    return <span className="muted">No plan may be worse than these.</span>;

  /** Asks for the best of one objective, and of the others no more than the limits do. */
  function aimAt(wanted: number): void {
    const reference = measures.map(({ best, worst }, q) => (q === wanted ? best : worst));
    setReference(reference, resting.reference);
  }

  return (
    <span className="row">
      <Menu label="Best within them">
        {measures.map(({ name }, q) => (
          <MenuItem key={q} onClick={() => aimAt(q)}>
            Best {name}
          </MenuItem>
        ))}
      </Menu>
      <button className="button" aria-label="Clear the limits" onClick={() => setLimits(undefined)}>
        Clear
      </button>
    </span>
  );
}

function NextPlan({ decision, marks }: Omit<SteeringProps, 'steering'>): ReactElement {
  const { plan, measures, resting, pending } = decision;
  const [outcome, setOutcome] = useState<{
    text: string;
    marks: readonly ObjectiveWish[];
    reference: unknown;
  }>();
  const [busy, setBusy] = useState(false);
  if (!marks.includes('better') || !marks.includes('give'))
    return <span className="muted">Mark one Better, and one May give.</span>;

  async function step(from: readonly number[]): Promise<void> {
    const tell = (text: string, reference = resting.reference): void =>
      setOutcome({ text, marks, reference: reference.join() });
    setBusy(true);
    try {
      const next = await nextPlan(decision, from, marks);
      const change = next && betterAndWorse(measures, next.objectives, from);
      if (!change)
        return tell(
          'Nothing can be gained that way: let another objective give, or loosen a limit.',
        );
      // Reservation levels tie the weights to the aspiration, and any weights lead from a plan to itself.
      const reference = resting.reservation ? next.objectives : next.reference;
      setReference(reference, resting.reference);
      tell(`This plan is ${change}.`, reference);
    } catch (error) {
      tell(messageOf(error));
    } finally {
      setBusy(false);
    }
  }

  const isCurrent = outcome?.marks === marks && outcome.reference === resting.reference.join();
  return (
    <>
      <button
        className="button primary"
        aria-disabled={!plan || pending || busy}
        onClick={() => plan && !pending && !busy && void step(plan.compromise.objectives)}
      >
        Next plan
      </button>
      <p role="status">{isCurrent && outcome.text}</p>
    </>
  );
}
