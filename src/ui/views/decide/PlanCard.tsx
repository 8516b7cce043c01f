import { useMemo, useState, type ReactElement } from 'react';
import type { Problem } from '../../../model/problem.ts';
import { useDeciding } from '../../../state/decision/aspiration.ts';
import { planToKeep, type Decision } from '../../../state/decision/decision.ts';
import {
  changesBetween,
  characterOf,
  keepPlan,
  keptAs,
  type Kept,
} from '../../../state/decision/kept-plans.ts';
import { useWhatIfs } from '../../../state/decision/what-ifs.ts';
import { useSession } from '../../../state/session.ts';
import { plural } from '../../../text/plural.ts';
import { conditionsOf } from '../../../text/what-if.ts';
import { amounts } from '../../figures/trade-off/figures.ts';
import { Card } from '../../kit/Card.tsx';
import { Icon } from '../../kit/Icon.tsx';
import { Segmented } from '../../kit/Segmented.tsx';
import { changeTable } from './plan-tables.tsx';
import { formsFor, PartList, PlanFace, PlanMap, type PlanForm } from './PlanFace.tsx';
import { explainDifference } from './sentences.ts';
import { WhatIfForm } from './WhatIfForm.tsx';

interface PlanCardProps {
  readonly decision: Decision;
  readonly kept: readonly Kept[];
  /** The kept plans that are shown in place of the current one. */
  readonly picked: readonly Kept[];
  readonly enlarged: boolean;
  readonly onEnlarge: (enlarged: boolean) => void;
}

interface FaceProps extends PlanCardProps {
  readonly form: PlanForm;
  /** The switch between the forms, and the one for the card's size. */
  readonly controls: ReactElement;
}

/** With more sites than this, their names need the whole height of the window. */
const MOST_SITES_BESIDE_BARS = 16;
/** By the number of kept plans that are picked. */
const FACES = [ThisPlan, KeptPlan, TwoPlans];

export function isCrowded(problem: Problem): boolean {
  return problem.kind !== 'lp' && problem.nodeCount > MOST_SITES_BESIDE_BARS;
}

export function PlanCard(props: PlanCardProps): ReactElement {
  const { decision, picked, enlarged, onEnlarge } = props;
  const forms = formsFor(decision.problem).filter(
    ({ value }) => picked.length < 2 || value !== 'limits',
  );
  const [chosen, choose] = useState<PlanForm>();
  const form = (forms.find(({ value }) => value === chosen) ?? forms[0]).value;
  const controls = (
    <>
      <button
        className="button quiet decide-enlarge"
        aria-label="Enlarge the plan"
        title="Give the plan the whole height"
        aria-pressed={enlarged}
        onClick={() => onEnlarge(!enlarged)}
      >
        <Icon name="enlarge" />
      </button>
      {forms.length > 1 && (
        <Segmented label="Show the plan as" options={forms} value={form} onChange={choose} />
      )}
    </>
  );
  const Face = FACES[picked.length];
  return <Face {...props} {...{ form, controls }} />;
}

function ThisPlan({ decision, kept, form, controls }: FaceProps): ReactElement {
  const { problem, measures, shown, pending, moving, conflict, error } = decision;
  const wholeUnits = useSession((session) => session.wholeUnits);
  const plan = planToKeep(decision);
  const twin = keptAs(kept, plan);
  const earlier = useEarlierValues(
    problem.kind === 'lp' ? shown?.values : undefined,
    !moving && !pending,
  );
  const actions = (
    <>
      {controls}
      {problem.kind === 'network' && (
        <button
          className="button"
          aria-pressed={Boolean(wholeUnits)}
          onClick={() => useSession.setState({ wholeUnits: !wholeUnits })}
        >
          Whole units
        </button>
      )}
      <button
        className="button primary decide-keep"
        disabled={!plan || Boolean(twin)}
        onClick={plan && (() => keepPlan(problem, plan, characterOf(plan.objectives, measures)))}
      >
        {twin ? 'Kept' : 'Keep'}
      </button>
    </>
  );
  const hint = pending && !error ? 'working…' : twin && `is ${twin.letter}`;
  return (
    <Card
      className={`decide-plan decide-${form}`}
      title={conflict ? 'No plan' : 'This plan'}
      {...{ hint, actions }}
    >
      <PlanFace
        {...{ problem, measures, form, earlier }}
        title="This plan"
        values={shown?.values}
      />
      <WhatIfForm />
    </Card>
  );
}

/** The last plan at rest that differs from this one. */
function useEarlierValues(
  values: Float64Array | undefined,
  atRest: boolean,
): Float64Array | undefined {
  const [seen, setSeen] = useState<{ last?: Float64Array; earlier?: Float64Array }>({});
  const { last, earlier } = seen;
  const differs = useMemo(
    () => values && (!last || changesBetween(last, values).length > 0),
    [last, values],
  );
  if (differs && atRest) setSeen({ last: values, earlier: last });
  return differs ? last : earlier;
}

function KeptPlan({ decision, picked: [plan], form, controls }: FaceProps): ReactElement {
  const { letter, name, note, valuesToday: values, objectives, outdated, problem } = plan;
  const { measures, shown } = decision;
  const words = [note, ...conditionsOf(plan)].filter(Boolean).join(' · ');
  return (
    <Card
      className="decide-plan"
      title={`${letter} ${name}`}
      hint={outdated ? 'before the edit' : amounts(objectives, measures)}
      actions={<Back controls={values && controls} />}
    >
      {words && <p className="decide-plan-note">{words}</p>}
      {values ? (
        <PlanFace
          {...{ problem, measures, form, values }}
          title={`Plan ${letter}`}
          earlier={shown?.values}
        />
      ) : (
        <PartsGone plan={plan} />
      )}
    </Card>
  );
}

function TwoPlans({ decision, picked, form, controls }: FaceProps): ReactElement {
  const { original: problem } = useWhatIfs();
  const [{ valuesToday: before, letter: from }, { valuesToday: after, letter: to }] = picked;
  const table = useMemo(
    () => before && after && changeTable(problem, [before, after], [from, to]),
    [problem, before, after, from, to],
  );
  const title = `From ${from} to ${to}`;
  const part = problem.kind === 'lp' ? 'variable' : 'route';
  const count = new Set(table?.parts.map(({ index }) => index)).size;
  return (
    <Card
      className="decide-plan"
      title={title}
      hint={table && plural(count, `${part} changes`, `${part}s change`)}
      actions={<Back controls={table && controls} />}
    >
      <p role="status">{explainDifference(decision.measures, picked)}</p>
      {!table && <PartsGone plan={picked[before ? 1 : 0]} />}
      {table && form === 'list' && <PartList table={table} />}
      {before && after && form === 'map' && problem.kind !== 'lp' && (
        <PlanMap {...{ problem, title }} shown={{ kind: 'difference', before, after }} />
      )}
    </Card>
  );
}

function PartsGone({ plan: { letter, problem } }: { readonly plan: Kept }): ReactElement {
  const edit =
    problem.kind === 'lp'
      ? 'variables were removed or renamed'
      : 'routes were removed or redirected';
  return (
    <p className="placeholder">
      Plan {letter} was kept before {edit}, so it cannot be shown on this problem. Undo the edit to
      see it again, or resume from it to find its counterpart.
    </p>
  );
}

function Back({ controls }: { readonly controls?: ReactElement }): ReactElement {
  return (
    <>
      {controls}
      <button className="button" onClick={() => useDeciding.setState({ picked: [] })}>
        Back to this plan
      </button>
    </>
  );
}
