import { useMemo, useState, type ReactElement } from 'react';
import { useDeciding } from '../../../state/decision/aspiration.ts';
import { planToKeep, type Decision } from '../../../state/decision/decision.ts';
import {
  characterOf,
  keepPlan,
  keptAs,
  changesBetween,
  type Kept,
} from '../../../state/decision/kept-plans.ts';
import { useSession } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { plural } from '../../../text/plural.ts';
import { Segmented } from '../../kit/Segmented.tsx';
import { OpenNetwork } from '../../figures/network/OpenNetwork.tsx';
import { amounts } from '../../figures/trade-off/figures.ts';
import { ChangeList, FlowList } from './RouteLists.tsx';
import { explainDifference } from './sentences.ts';

interface PlanCardProps {
  readonly decision: Decision;
  readonly kept: readonly Kept[];
  /** The kept plans that are shown in place of the current one. */
  readonly picked: readonly Kept[];
}

interface FaceProps extends PlanCardProps {
  readonly asList: boolean;
  /** The switch between the drawing and the list. */
  readonly form: ReactElement;
}

const AMOUNTS = [
  { value: 'any', label: 'Any amount' },
  { value: 'whole', label: 'Whole units' },
];
const FORMS = [
  { value: 'map', label: 'Map' },
  { value: 'list', label: 'List' },
];
/** By the number of kept plans that are picked. */
const FACES = [ThisPlan, KeptPlan, TwoPlans];

export function PlanCard(props: PlanCardProps): ReactElement {
  const [chosen, choose] = useState('map');
  const form = (
    <Segmented label="Show the routes as" options={FORMS} value={chosen} onChange={choose} />
  );
  const Face = FACES[props.picked.length];
  return <Face {...props} form={form} asList={chosen === 'list'} />;
}

function ThisPlan({ decision, kept, form, asList }: FaceProps): ReactElement {
  const { network, measures, shown, pending, error } = decision;
  const wholeUnits = useSession((session) => session.wholeUnits);
  const plan = planToKeep(decision);
  const twin = keptAs(kept, plan);
  const actions = (
    <>
      {form}
      <Segmented
        label="Amounts"
        options={AMOUNTS}
        value={wholeUnits ? 'whole' : 'any'}
        onChange={(value) => useSession.setState({ wholeUnits: value === 'whole' })}
      />
      <button
        className="button primary decide-keep"
        disabled={!plan || Boolean(twin)}
        onClick={plan && (() => keepPlan(network, plan, characterOf(plan.objectives, measures)))}
      >
        {twin ? 'Kept' : 'Keep'}
      </button>
    </>
  );
  const hint = pending && !error ? 'working…' : twin && `is ${twin.letter}`;
  return (
    <Card className="decide-plan" title="This plan" {...{ hint, actions }}>
      {asList && shown ? (
        <FlowList network={network} flows={shown.values} />
      ) : (
        <OpenNetwork
          problem={network}
          title="This plan"
          shown={shown ? { kind: 'plan', flows: shown.values } : { kind: 'structure' }}
        />
      )}
    </Card>
  );
}

function KeptPlan({ decision, picked, form, asList }: FaceProps): ReactElement {
  const [{ letter, name, note, valuesToday: flows, objectives, outdated }] = picked;
  const { network, measures } = decision;
  return (
    <Card
      className="decide-plan"
      title={`${letter} ${name}`}
      hint={outdated ? 'before the edit' : amounts(objectives, measures)}
      actions={<Back form={flows && form} />}
    >
      {note && <p className="decide-plan-note">{note}</p>}
      {!flows && <RoutesGone letter={letter} />}
      {flows && asList && <FlowList network={network} flows={flows} />}
      {flows && !asList && (
        <OpenNetwork problem={network} title={`Plan ${letter}`} shown={{ kind: 'plan', flows }} />
      )}
    </Card>
  );
}

function TwoPlans({ decision, picked, form, asList }: FaceProps): ReactElement {
  const { network, measures } = decision;
  const [{ valuesToday: before, letter: from }, { valuesToday: after, letter: to }] = picked;
  const changes = useMemo(() => before && after && changesBetween(before, after), [before, after]);
  const title = `From ${from} to ${to}`;
  return (
    <Card
      className="decide-plan"
      title={title}
      hint={changes && plural(changes.length, 'route changes', 'routes change')}
      actions={<Back form={changes && form} />}
    >
      <p role="status">{explainDifference(measures, picked)}</p>
      {!changes && <RoutesGone letter={before ? to : from} />}
      {changes && asList && <ChangeList {...{ network, changes, from, to }} />}
      {before && after && !asList && (
        <OpenNetwork
          problem={network}
          title={title}
          shown={{ kind: 'difference', before, after }}
        />
      )}
    </Card>
  );
}

function RoutesGone({ letter }: { readonly letter: string }): ReactElement {
  return (
    <p className="placeholder">
      Plan {letter} was kept before routes were removed or redirected, so it cannot be drawn on this
      network. Undo the edit to see it again, or resume from it to find its counterpart.
    </p>
  );
}

function Back({ form }: { readonly form?: ReactElement }): ReactElement {
  return (
    <>
      {form}
      <button className="button" onClick={() => useDeciding.setState({ picked: [] })}>
        Back to this plan
      </button>
    </>
  );
}
