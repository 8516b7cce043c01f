import type { ReactElement, ReactNode } from 'react';
import { explainVerdict, verdictTitle } from '../../../text/verdict.ts';
import type { MethodName } from '../../../model/solution.ts';
import { changesOf, MOST_CONTENDERS } from '../../../state/compare/contenders.ts';
import { cancelRace, isOver, isRacing, useRace } from '../../../state/compare/race.ts';
import { methods } from '../../../solvers/methods.ts';
import type { RunState } from '../../../state/run.ts';
import { useSession, type Contender } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { formatDuration, formatExact, formatNumber } from '../../../text/numbers.ts';
import { Icon } from '../../kit/Icon.tsx';
import { Menu } from '../../kit/Menu.tsx';
import { Term } from '../../kit/Term.tsx';
import { ParameterFields } from '../../kit/ParameterFields.tsx';
import { Badge } from './Badge.tsx';
import type { Lane } from './lanes.ts';
import { RaceControls } from './RaceControls.tsx';
import { allowedIterations } from '../../figures/progress/theory.ts';

const COLUMNS = {
  Objective: 'The optimal value, proved by a check that shares nothing with the method.',
  Iterations:
    'Steps of an interior point method, or pivots of the simplex. A pivot is far cheaper.',
  'CG steps':
    'Conjugate gradient steps in all, for the methods that find their direction that way.',
  Time: 'Solving and proving, without the cost of watching. The runs take turns. A short one is repeated, and its quicker times are averaged.',
};
const UNFINISHED = { running: 'Running…', cancelled: 'Cancelled', failed: 'Failed', done: '' };
const ANOTHER_QUESTION =
  'This method answers another question: the least weighted shortfall from the reference point that was set in Decide, or else from the ideal.';
const OBJECTIVE_DIGITS = 9;

export function Results({ lanes }: { readonly lanes: readonly Lane[] }): ReactElement {
  const racing = useRace(isRacing);
  const contenders = lanes.map(({ contender }) => contender);
  const replace = (next: readonly Contender[]): void => useSession.setState({ contenders: next });
  const add = (method: MethodName): void => replace([...contenders, { method, parameters: {} }]);
  const actions = <RaceControls full={lanes.length >= MOST_CONTENDERS} onAdd={add} />;
  return (
    <Card className="compare-results" title="Runs" actions={actions}>
      <div className="compare-scroller">
        <table className="table" aria-label="Runs" aria-busy={racing}>
          <thead>
            <tr>
              <th>Method, parameters</th>
              <th>Verdict</th>
              {Object.entries(COLUMNS).map(([title, meaning]) => (
                <th key={title}>
                  <Term meaning={meaning}>{title}</Term>
                </th>
              ))}
              <th>
                <span className="visually-hidden">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {lanes.map((lane, k) => (
              <tr key={k}>
                <td>
                  <Method
                    lane={lane}
                    onChange={(contender) => replace(contenders.with(k, contender))}
                  />
                </td>
                <td>
                  <Verdict run={lane.timed} />
                </td>
                <td>
                  <Objective lane={lane} />
                </td>
                {figuresOf(lane.timed).map((text, column) => (
                  <td key={column}>{text}</td>
                ))}
                <td>
                  <RowAction
                    lane={lane}
                    onRemove={
                      lanes.length > 1 ? () => replace(contenders.toSpliced(k, 1)) : undefined
                    }
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Card>
  );
}

function Method({
  lane,
  onChange,
}: {
  readonly lane: Lane;
  readonly onChange: (contender: Contender) => void;
}): ReactElement {
  const { method, parameters } = lane.contender;
  const changes = changesOf(lane.contender);
  const label = (
    <>
      <Badge lane={lane} /> {methods[method].label}{' '}
      <span className="muted" title={changes}>
        {changes}
      </span>
    </>
  );
  return (
    <Menu label={label} className="compare-parameters">
      <ParameterFields
        method={method}
        values={parameters}
        onChange={(name, value) =>
          onChange({ method, parameters: { ...parameters, [name]: value } })
        }
      />
    </Menu>
  );
}

function Verdict({ run }: { readonly run?: RunState }): ReactElement {
  const problem = useSession((session) => session.problem);
  if (run?.solution)
    return (
      <Term meaning={explainVerdict(problem, run.solution)}>{verdictTitle(run.solution)}</Term>
    );
  if (run?.error) return <Term meaning={run.error}>{UNFINISHED.failed}</Term>;
  return <span className="muted">{run ? UNFINISHED[run.status] : 'Waiting'}</span>;
}

function Objective({ lane }: { readonly lane: Lane }): ReactNode {
  const { exactObjective, objective, compromise } = lane.timed?.solution ?? {};
  if (exactObjective) return formatExact(exactObjective);
  if (!compromise) return formatNumber(objective ?? NaN, OBJECTIVE_DIGITS);
  return <Term meaning={ANOTHER_QUESTION}>{formatNumber(compromise.achievement)} short</Term>;
}

function RowAction({
  lane,
  onRemove,
}: {
  readonly lane: Lane;
  readonly onRemove?: () => void;
}): ReactElement {
  const skips = lane.timed !== undefined && !isOver(lane.timed);
  const label = `${skips ? 'Cancel' : 'Remove'} run ${lane.number}`;
  return (
    <button
      className="button quiet"
      aria-label={label}
      title={label}
      disabled={!skips && !onRemove}
      onClick={skips ? () => cancelRace(lane.contender) : onRemove}
    >
      <Icon name={skips ? 'last' : 'close'} />
    </button>
  );
}

/** Iterations, CG steps and time; for a run that has no answer, as far as it got. */
function figuresOf(run: RunState | undefined): string[] {
  const { solution, frames = [] } = run ?? {};
  const last = frames.at(-1);
  const iterations = solution?.iterations ?? last?.iteration;
  const steps =
    solution?.linearIterations ??
    frames.reduce((total, frame) => total + frame.linearIterations, 0);
  const allowed = allowedIterations(frames);
  const milliseconds = run?.milliseconds ?? last?.milliseconds;
  return [
    formatNumber(iterations ?? NaN) + (allowed ? ` (${allowed})` : ''),
    formatNumber(steps || NaN),
    milliseconds === undefined ? formatNumber(NaN) : formatDuration(milliseconds),
  ];
}
