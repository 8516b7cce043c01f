import { memo, useEffect, useRef, type CSSProperties, type ReactElement } from 'react';
import {
  describePlan,
  removePlan,
  resumeFrom,
  togglePick,
  type Kept,
} from '../../../state/decision/kept-plans.ts';
import type { Measure } from '../../../state/decision/measure.ts';
import { dismiss, notify, type Notice } from '../../../state/notices.ts';
import { useSession } from '../../../state/session.ts';
import { Icon } from '../../kit/Icon.tsx';
import { ObjectiveHeadings, PlanFigures, PlanTags } from './PlanFigures.tsx';

interface KeptTableProps {
  readonly kept: readonly Kept[];
  readonly picked: readonly number[];
  readonly measures: readonly Measure[];
  /** Where the reference point rests, for its history. */
  readonly origin: readonly number[];
}

interface PlanProps {
  readonly plan: Kept;
  readonly index: number;
}

/** Memoised, since it stands still while the reference point is dragged. */
export const KeptTable = memo(function KeptTable({ kept, ...rest }: KeptTableProps): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const count = useRef(kept.length);
  useEffect(() => {
    if (kept.length > count.current) scroller.current?.scrollTo(0, scroller.current.scrollHeight);
    count.current = kept.length;
  }, [kept.length]);
  const columns = { '--objectives': rest.measures.length } as CSSProperties;
  return (
    <div ref={scroller} className="decide-kept-scroller" style={columns}>
      <table className="table" aria-label="Kept plans">
        <thead>
          <tr>
            <th>Plan</th>
            <ObjectiveHeadings measures={rest.measures} />
            <th className="visually-hidden">Note</th>
            <th className="visually-hidden">Actions</th>
          </tr>
        </thead>
        <tbody>
          {kept.map((plan, index) => (
            <KeptRow key={index} {...{ plan, index }} {...rest} />
          ))}
        </tbody>
      </table>
    </div>
  );
});

function KeptRow(props: PlanProps & Omit<KeptTableProps, 'kept'>): ReactElement {
  const { plan, index, picked, measures, origin } = props;
  const resumable = plan.reference.length === measures.length;
  return (
    <tr data-picked={picked.includes(index)}>
      <td className="decide-kept-name">
        <label>
          <input
            type="checkbox"
            aria-label={`Select plan ${plan.letter}`}
            checked={picked.includes(index)}
            onChange={() => togglePick(index)}
          />
          <strong>{plan.letter}</strong>
        </label>
        <Words {...{ plan, index }} field="name" />
        <PlanTags plan={plan} />
      </td>
      <PlanFigures values={plan.objectives} measures={measures} />
      <td className="decide-kept-note" data-written={plan.note !== ''}>
        <Words {...{ plan, index }} field="note" />
      </td>
      <td className="decide-kept-actions">
        <button
          className="button quiet"
          aria-label={`Resume from plan ${plan.letter}`}
          title={
            resumable
              ? 'Go back to the aspiration, weights, limits and what-ifs that gave this plan'
              : 'This plan was kept with other objectives, so its aspiration no longer applies'
          }
          disabled={!resumable}
          onClick={() => resumeFrom(plan, origin)}
        >
          Resume
        </button>
        <button
          className="button quiet"
          aria-label={`Remove plan ${plan.letter}`}
          onClick={() => remove({ plan, index })}
        >
          <Icon name="close" />
        </button>
      </td>
    </tr>
  );
}

/** The offer to undo stands until the user does something else. */
function remove({ plan, index }: PlanProps): void {
  const notice: Notice = {
    tone: 'info',
    title: `Removed “${plan.name}”`,
    action: { label: 'Undo', run: removePlan(index) },
  };
  notify(notice);
  const stopWatching = useSession.subscribe(() => {
    stopWatching();
    dismiss(notice);
  });
}

/** Grows with its text, of which the wrapper holds an unseen copy. */
function Words({
  plan,
  index,
  field,
}: PlanProps & { readonly field: 'name' | 'note' }): ReactElement {
  const isName = field === 'name';
  return (
    <span className="decide-words" data-text={plan[field]}>
      <textarea
        rows={1}
        aria-label={`${isName ? 'Name of' : 'Note on'} plan ${plan.letter}`}
        placeholder={isName ? 'Name…' : 'Note…'}
        value={plan[field]}
        onChange={({ target }) => describePlan(index, { [field]: target.value })}
        onKeyDown={(event) => {
          if (event.key === 'Enter' && !event.nativeEvent.isComposing) event.preventDefault();
        }}
      />
    </span>
  );
}
