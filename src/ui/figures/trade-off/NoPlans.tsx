import type { ReactElement, ReactNode } from 'react';
import type { ModelPart } from '../../../model/model-figures.ts';
import { objectivesOf } from '../../../model/objectives.ts';
import type { Problem } from '../../../model/problem.ts';
import type { Certificate } from '../../../model/solution.ts';
import type { NoTradeOffs } from '../../../model/trade-off.ts';
import { select } from '../../../state/focus.ts';
import { useSession } from '../../../state/session.ts';
import { explainNoTradeOffs } from '../../../text/trade-offs.ts';
import { explainVerdict } from '../../../text/verdict.ts';
import { partName } from '../../../text/what-if.ts';
import { Card } from '../../kit/Card.tsx';
import { OpenNetwork } from '../network/OpenNetwork.tsx';

interface NoPlansProps {
  /** The way back to a problem that has a plan. */
  readonly remedy?: ReactNode;
  readonly problem: Problem;
  readonly verdict: NoTradeOffs;
}

const MOST_CULPRITS = 40;

/** Why the problem has no trade-offs, shown where the trouble is. */
export function NoPlans({ problem, verdict, remedy }: NoPlansProps): ReactElement {
  const { status, objective, certificate } = verdict;
  const titles = {
    infeasible: 'No plan is possible',
    unbounded: `${objectivesOf(problem)[objective].name} has no best value`,
    stopped: 'The trade-offs could not be worked out',
  };
  return (
    <Card
      className="decide-whole"
      title={titles[status]}
      actions={
        <button className="button" onClick={() => useSession.setState({ view: 'edit' })}>
          Change the {problem.kind === 'lp' ? 'program' : 'network'}
        </button>
      }
    >
      <p role="alert">
        {explainNoTradeOffs(problem, verdict)}{' '}
        {status === 'infeasible' && certificate && explainVerdict(problem, verdict)}
      </p>
      {remedy && problem.kind === 'lp' && certificate && <Culprits {...{ problem, certificate }} />}
      {remedy}
      {problem.kind !== 'lp' && (
        <OpenNetwork
          problem={problem}
          shown={{ kind: 'structure', objective, certificate }}
          title="The network"
        />
      )}
    </Card>
  );
}

interface CulpritsProps {
  readonly problem: Problem;
  readonly certificate: Certificate;
}

/** The constraints or variables of a program's proof, each to be picked for a what-if. */
function Culprits({ problem, certificate }: CulpritsProps): ReactElement {
  const parts = partsIn(certificate);
  return (
    <div className="row">
      {certificate.kind === 'ray'
        ? 'Nothing holds these variables back. Try a bound on one:'
        : 'Try easing one:'}
      {parts.slice(0, MOST_CULPRITS).map((part) => (
        <button key={part.index} className="button" onClick={() => select(part)}>
          {partName(problem, part)}
        </button>
      ))}
      {parts.length > MOST_CULPRITS && `and ${parts.length - MOST_CULPRITS} more`}
    </div>
  );
}

/** Those that weigh most come first. */
function partsIn(certificate: Certificate): ModelPart[] {
  const weighing = (kind: ModelPart['kind'], weights: Float64Array): ModelPart[] =>
    [...weights.keys()]
      .filter((index) => weights[index] !== 0)
      .sort((a, b) => Math.abs(weights[b]) - Math.abs(weights[a]))
      .map((index) => ({ kind, index }));
  if (certificate.kind === 'ray') return weighing('column', certificate.direction);
  if (certificate.kind === 'farkas') return weighing('row', certificate.multipliers);
  return certificate.kind === 'bounds' ? [{ kind: certificate.of, index: certificate.index }] : [];
}
