import { useState, type ReactElement, type ReactNode } from 'react';
import { addObjective } from '../../../model/edit.ts';
import { gallery } from '../../../model/gallery.ts';
import { columnCount, objectiveCount } from '../../../model/problem-facts.ts';
import type { Problem } from '../../../model/problem.ts';
import type { DecisionBasis } from '../../../state/decision/decision.ts';
import { useTradeOffs, type Weighed } from '../../../state/decision/trade-offs.ts';
import { openExample } from '../../../state/open.ts';
import { editProblem, useSession } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { NoPlans } from './NoPlans.tsx';
import './analysed.css';

interface AnalysedProps {
  readonly children: (basis: DecisionBasis) => ReactElement;
  /** Shown where there is no plan: the way back to a problem that has one. */
  readonly remedy?: ReactNode;
}

const EXAMPLE = 'flour';

/** Shows its children once the open problem's trade-offs are known, and otherwise says why not. */
export function Analysed(props: AnalysedProps): ReactElement {
  const problem = useSession((session) => session.problem);
  const id = useSession((session) => session.id);
  if (objectiveCount(problem) < 2) return <OneObjective problem={problem} />;
  // While this key holds, an earlier answer fits the problem well enough to stay until the next.
  const key = [id, problem.kind, objectiveCount(problem), columnCount(problem)].join();
  return <Analysing key={key} open={problem} {...props} />;
}

function Analysing({
  open,
  children,
  remedy,
}: AnalysedProps & { readonly open: Problem }): ReactElement {
  const { question, answer, error, pending } = useTradeOffs(open);
  const [known, setKnown] = useState<Weighed>();
  const found = !pending && question && answer?.status === 'optimal' ? answer : undefined;
  if (question && found && (found !== known?.tradeOffs || question !== known.problem))
    setKnown({ problem: question, tradeOffs: found });
  if (known && (found || pending)) return children({ ...known, open, stale: pending });
  if (!pending && answer && answer.status !== 'optimal')
    return <NoPlans problem={open} verdict={answer} remedy={remedy} />;
  const failure = pending ? undefined : error;
  return (
    <Card className="decide-whole">
      <div className="placeholder" role={failure ? 'alert' : 'status'}>
        {failure ?? 'Working out the best and the worst that each objective can be…'}
      </div>
      {failure && remedy}
    </Card>
  );
}

function OneObjective({ problem }: { readonly problem: Problem }): ReactElement {
  return (
    <Card className="decide-whole">
      <div className="placeholder decide-invitation">
        <h2>Deciding takes two or more objectives</h2>
        <p>
          When the cheapest plan is not the cleanest or the fastest, this view shows what each gain
          costs, and finds the plan nearest to what you hope for.
        </p>
        {problem.kind === 'network' ? (
          <p>
            This network has one cost on each arc. Add an objective in Edit, or paste a spreadsheet
            with a column for each. In a DIMACS file, add a further cost to every arc:{' '}
            <code>a 1 4 0 40 3 1</code> costs 3 by the first objective and 1 by the second.
          </p>
        ) : (
          <p>
            This problem has a single objective. In Edit you can add another
            {problem.kind === 'lp' && ', or turn a constraint into one'}.
          </p>
        )}
        <div className="row">
          <button
            className="button primary"
            onClick={() => void openExample(EXAMPLE, { view: 'decide' })}
          >
            Try an example: {gallery.find(({ id }) => id === EXAMPLE)?.title}
          </button>
          <button
            className="button"
            onClick={() => {
              if (problem.kind !== 'lp') editProblem(addObjective(problem));
              useSession.setState({ view: 'edit' });
            }}
          >
            Add an objective in Edit
          </button>
        </div>
      </div>
    </Card>
  );
}
