import type { ReactElement } from 'react';
import type { FlowModel } from '../../../model/sites.ts';
import { balancingOffer, explainImbalance } from '../../../text/cut.ts';
import { totalsOf } from '../../../text/units.ts';
import { explainVerdict, verdictTitle } from '../../../text/verdict.ts';
import { absorbImbalance } from '../../../model/edit-balance.ts';
import type { Network } from '../../../model/network.ts';
import type { Problem } from '../../../model/problem.ts';
import type { Solution } from '../../../model/solution.ts';
import { seekWhenThere } from '../../../state/playback.ts';
import { useRun } from '../../../state/run.ts';
import { editProblem, useSession } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { formatAmount, formatExact, formatNumber, withUnit } from '../../../text/numbers.ts';
import { useIsUnreadable } from './typed-text.ts';

/** The answer to the problem as it stands, or what it still lacks. */
export function LiveAnswer({ problem }: { readonly problem: Problem }): ReactElement {
  const advice = problem.kind === 'network' ? nextStep(problem) : undefined;
  const isUnreadable = useIsUnreadable();
  const assumption = useSession((session) => session.warnings.find(({ assumed }) => assumed));
  return (
    <Card className="edit-outcome">
      <div className="row" role="status">
        {isUnreadable ? (
          <p>
            <strong className="edit-trouble">Not solved.</strong> The text cannot be read as it
            stands.
          </p>
        ) : problem.kind !== 'lp' && explainImbalance(problem) ? (
          <Imbalance problem={problem} />
        ) : advice ? (
          <p className="muted">{advice}</p>
        ) : (
          <Verdict problem={problem} />
        )}
      </div>
      {assumption && !isUnreadable && <small className="muted">{assumption.message}</small>}
    </Card>
  );
}

function nextStep({ nodeCount, tail, supply, lower, objectives }: Network): string | undefined {
  if (nodeCount < 2 && tail.length === 0) return 'Start with two or more nodes.';
  if (tail.length === 0) return 'Now join the nodes: choose Add arcs.';
  const isZero = (value: number): boolean => value === 0;
  const costsOnly = objectives.every(
    ({ sense, cost }) => sense === 'min' && cost.every((c) => c >= 0),
  );
  if (!costsOnly || !supply.every(isZero) || !lower.every(isZero)) return undefined;
  return 'Nothing needs to flow yet. Give one node a supply, such as 10, and another a demand, such as −10.';
}

function Imbalance({ problem }: { readonly problem: FlowModel }): ReactElement {
  return (
    <>
      <p className="edit-trouble">{explainImbalance(problem)}</p>
      <button className="button" onClick={() => editProblem(absorbImbalance(problem))}>
        {balancingOffer(problem)}
      </button>
    </>
  );
}

function Verdict({ problem }: { readonly problem: Problem }): ReactElement {
  const { status, solution, error } = useRun();
  const objective = useSession((session) => session.objective);
  if (!solution) {
    return <p className="muted">{error ?? (status === 'running' ? 'Solving…' : 'Not solved.')}</p>;
  }
  const isOptimal = solution.status === 'optimal';
  return (
    <>
      <p>
        <strong className={isOptimal ? 'edit-optimal' : 'edit-trouble'}>
          {verdictTitle(solution)}.
        </strong>{' '}
        {isOptimal ? (
          <strong>{optimumText(problem, objective, solution)}</strong>
        ) : (
          explainVerdict(problem, solution)
        )}
      </p>
      <button
        className="button"
        onClick={() => {
          useSession.setState({ view: 'solve' });
          seekWhenThere(0);
        }}
      >
        Watch it solve
      </button>
    </>
  );
}

function optimumText(problem: Problem, objective: number, solution: Solution): string {
  const { exactObjective, compromise } = solution;
  const value = exactObjective
    ? formatExact(exactObjective)
    : formatNumber(solution.objective ?? NaN, 7);
  const amounts = totalsOf(problem).flatMap(({ name, unit }, k) => {
    if (compromise) return [`${name}: ${formatAmount(compromise.objectives[k], unit)}`];
    return k === objective ? [`${name}: ${withUnit(value, unit)}`] : [];
  });
  return amounts.join(', ');
}
