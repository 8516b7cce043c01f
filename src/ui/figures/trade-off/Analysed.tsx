import type { ReactElement } from 'react';
import { addObjective } from '../../../model/edit.ts';
import type { Network } from '../../../model/network.ts';
import type { Problem } from '../../../model/problem.ts';
import type { NoTradeOffs, TradeOffs } from '../../../model/trade-off.ts';
import { useTradeOffs } from '../../../state/decision/trade-offs.ts';
import { gallery } from '../../../model/gallery.ts';
import { openExample } from '../../../state/open.ts';
import { editProblem, useSession } from '../../../state/session.ts';
import { explainNoTradeOffs } from '../../../text/trade-offs.ts';
import { Card } from '../../kit/Card.tsx';
import { NetworkDrawing } from '../network/NetworkDrawing.tsx';
import './analysed.css';

interface AnalysedProps {
  readonly children: (network: Network, tradeOffs: TradeOffs) => ReactElement;
}

const EXAMPLE = 'flour';

/** Shows its children once the open problem's trade-offs are known, and otherwise says why not. */
export function Analysed({ children }: AnalysedProps): ReactElement {
  const problem = useSession((session) => session.problem);
  const network = problem.kind === 'network' && problem.objectives.length > 1 ? problem : undefined;
  const { answer, error } = useTradeOffs(network);
  if (!network) return <OneObjective problem={problem} />;
  if (answer?.status === 'optimal') return children(network, answer);
  if (answer) return <NoPlans network={network} verdict={answer} />;
  return (
    <Card className="decide-whole">
      <div className="placeholder" role={error ? 'alert' : 'status'}>
        {error ?? 'Working out the best and the worst that each objective can be…'}
      </div>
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
            This problem has a single objective. To weigh several, open or draw a network with one
            commodity, and add an objective to it in Edit.
          </p>
        )}
        <div className="row">
          <button
            className="button primary"
            onClick={() => void openExample(EXAMPLE, { view: 'decide' })}
          >
            Try an example: {gallery.find(({ id }) => id === EXAMPLE)?.title}
          </button>
          {problem.kind === 'network' && (
            <button
              className="button"
              onClick={() => {
                editProblem(addObjective(problem));
                goToEdit();
              }}
            >
              Add an objective in Edit
            </button>
          )}
        </div>
      </div>
    </Card>
  );
}

function NoPlans({
  network,
  verdict,
}: {
  readonly network: Network;
  readonly verdict: NoTradeOffs;
}): ReactElement {
  const { status, objective, certificate } = verdict;
  const titles = {
    infeasible: 'No plan is possible',
    unbounded: `${network.objectives[objective].name} has no best value`,
    stopped: 'The trade-offs could not be worked out',
  };
  return (
    <Card
      className="decide-whole"
      title={titles[status]}
      actions={
        <button className="button" onClick={goToEdit}>
          Change the network
        </button>
      }
    >
      <p role="alert">{explainNoTradeOffs(network, verdict)}</p>
      <NetworkDrawing
        problem={network}
        shown={{ kind: 'structure', objective, certificate }}
        title="The network"
      />
    </Card>
  );
}

function goToEdit(): void {
  useSession.setState({ view: 'edit' });
}
