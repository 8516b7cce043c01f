import type { ReactElement } from 'react';
import { balancingOffer, explainImbalance } from '../../../text/cut.ts';
import { explainNotes, explainVerdict, verdictTitle } from '../../../text/verdict.ts';
import { absorbImbalance } from '../../../model/edit-balance.ts';
import type { Solution } from '../../../model/solution.ts';
import { located } from '../../../state/open.ts';
import { cancelRun, solveAgain, useRun } from '../../../state/run.ts';
import { downloadSolution } from '../../../state/saving/downloads.ts';
import { downloadAnswerWorkbook } from '../../../state/saving/workbooks.ts';
import { editProblem, useSession } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { formatAmount, formatDuration, formatExact, withUnit } from '../../../text/numbers.ts';
import { Menu, MenuItem } from '../../kit/Menu.tsx';
import { useGoal } from '../../figures/progress/goal.ts';
import { OtherPlans } from './sensitivity/OtherPlans.tsx';

/** The verdict with its proof, or how the solve is getting on. */
export function Answer(): ReactElement {
  const { status, solution, frames, error } = useRun();
  if (solution) return <Verdict solution={solution} />;
  if (status === 'running') {
    const cancel = (
      <button className="button" onClick={cancelRun}>
        Cancel
      </button>
    );
    return (
      <Card
        title="Solving…"
        hint={frames.length > 0 && `iteration ${frames.at(-1)?.iteration}`}
        actions={cancel}
        className="answer"
      >
        <progress aria-label="Solving" />
      </Card>
    );
  }
  const again = (
    <button className="button" onClick={solveAgain}>
      Solve again
    </button>
  );
  return (
    <Card
      title={status === 'failed' ? 'Not solved' : 'Cancelled'}
      actions={again}
      className="answer answer-stopped"
    >
      <p role="status">
        {error ?? 'There is no answer yet. The iterations so far are on the timeline.'}
      </p>
    </Card>
  );
}

function Verdict({ solution }: { readonly solution: Solution }): ReactElement {
  const problem = useSession((session) => session.problem);
  const warnings = useSession((session) => session.warnings);
  const milliseconds = useRun((run) => run.milliseconds ?? 0);
  const { unit } = useGoal();
  const { status, objective, exactObjective } = solution;
  const value =
    exactObjective === null
      ? objective !== null && formatAmount(objective, unit, 8)
      : withUnit(formatExact(exactObjective), unit);
  const title = (
    <span role="status">
      <span className="answer-verdict">{verdictTitle(solution)}</span>{' '}
      {value && <span className="answer-value">{value}</span>}
    </span>
  );
  const downloads = (
    <Menu label="Download">
      {solution.primal && (
        <MenuItem hint="the plan, to hand over" onClick={() => void downloadAnswerWorkbook()}>
          Workbook
        </MenuItem>
      )}
      {problem.kind === 'network' && (
        <MenuItem hint="s and f lines" onClick={() => void downloadSolution('dimacs')}>
          DIMACS
        </MenuItem>
      )}
      <MenuItem hint="for a spreadsheet" onClick={() => void downloadSolution('csv')}>
        CSV
      </MenuItem>
      <MenuItem hint="with the proof, for a program" onClick={() => void downloadSolution('json')}>
        JSON
      </MenuItem>
    </Menu>
  );
  return (
    <Card
      title={title}
      hint={`in ${formatDuration(milliseconds)}`}
      actions={downloads}
      className={`answer answer-${status}`}
    >
      <p>{[explainVerdict(problem, solution), ...explainNotes(solution)].join(' ')}</p>
      <OtherPlans />
      {warnings
        .filter(({ serious, assumed }) => serious || assumed)
        .map((warning) => (
          <p key={warning.message} className={warning.serious ? 'answer-warning' : 'muted'}>
            {located(warning)}
          </p>
        ))}
      {problem.kind !== 'lp' && status === 'infeasible' && explainImbalance(problem) && (
        <button className="button primary" onClick={() => editProblem(absorbImbalance(problem))}>
          {balancingOffer(problem)}
        </button>
      )}
    </Card>
  );
}
