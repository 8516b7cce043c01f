import { useMemo, type ReactElement } from 'react';
import { select } from '../../../state/focus.ts';
import { useMoment } from '../../../state/moment.ts';
import { useRun } from '../../../state/run.ts';
import { useSession } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { formatNumber } from '../../../text/numbers.ts';
import { proofSums, type Sum } from './proof-sums.ts';

const MOST_TERMS = 8;

/** Why there is no optimum, as sums that can be checked by hand. */
export function Proof(): ReactElement | null {
  const problem = useSession((session) => session.problem);
  const objective = useSession((session) => session.objective);
  const certificate = useRun((run) => run.solution?.certificate);
  const { atAnswer } = useMoment();
  const sums = useMemo(
    () => (certificate ? proofSums(problem, objective, certificate) : []),
    [problem, objective, certificate],
  );
  if (!atAnswer || sums.length === 0) return null;
  return (
    <Card title="The proof" hint="pick a line to change it" className="proof">
      {sums.map((sum) => (
        <Lines key={sum.title} {...sum} />
      ))}
    </Card>
  );
}

function Lines({ title, total, terms, describe }: Sum): ReactElement {
  const rest = terms.slice(MOST_TERMS);
  return (
    <table>
      <tbody>
        <tr>
          <th scope="row">{title}</th>
          <td>{formatNumber(total, 6)}</td>
        </tr>
        {terms.slice(0, MOST_TERMS).map(({ of, value }) => (
          <tr key={`${of.kind} ${of.index}`}>
            <td>
              <button onClick={() => select(of)}>{describe(of.index, of.kind)}</button>
            </td>
            <td>{formatNumber(value, 6)}</td>
          </tr>
        ))}
        {rest.length > 0 && (
          <tr className="muted">
            <td>{formatNumber(rest.length)} more, marked in the table</td>
            <td>
              {formatNumber(
                rest.reduce((sum, { value }) => sum + value, 0),
                6,
              )}
            </td>
          </tr>
        )}
      </tbody>
    </table>
  );
}
