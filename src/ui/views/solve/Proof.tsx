import { useMemo, useState, type ReactElement } from 'react';
import type { Certificate } from '../../../model/solution.ts';
import { select } from '../../../state/focus.ts';
import { conflict, findConflict, isQuick } from '../../../state/inquiries.ts';
import { useMoment } from '../../../state/moment.ts';
import { useRun } from '../../../state/run.ts';
import { useSession } from '../../../state/session.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { Card } from '../../kit/Card.tsx';
import { proofSums, type ProofSum } from './proof-sums.ts';
import { useAsking } from './sensitivity/use-answer.ts';
import { Working } from './sensitivity/Working.tsx';

/** As many as the verdict names. Each request shows so many times more. */
const FIRST_TERMS = 7;
const GROWTH = 16;

/** Why there is no optimum, as sums that can be checked by hand. */
export function Proof(): ReactElement | null {
  const problem = useSession((session) => session.problem);
  const objective = useSession((session) => session.objective);
  const solution = useRun((run) => run.solution);
  const isCurrent = useRun((run) => run.status === 'done');
  const { atAnswer } = useMoment();
  const certificate = solution?.certificate;
  const sums = useMemo(
    () => (certificate ? proofSums(problem, objective, certificate) : []),
    [problem, objective, certificate],
  );
  const canShrink = isCurrent && mayHaveSpare(certificate);
  useAsking(canShrink && isQuick(problem) && solution, findConflict);
  if (!atAnswer || sums.length === 0) return null;
  const isConflict = certificate && 'irreducible' in certificate && certificate.irreducible;
  return (
    <Card
      title={isConflict ? 'The conflict' : 'The proof'}
      hint="pick a line to change it"
      className="proof"
    >
      {canShrink && <ConflictSearch isAutomatic={isQuick(problem)} />}
      {sums.map((sum) => (
        <Lines key={sum.title} {...sum} />
      ))}
    </Card>
  );
}

function mayHaveSpare(proof: Certificate | undefined): boolean {
  const isSet = proof?.kind === 'farkas' || (proof?.kind === 'cut' && !proof.imbalance);
  return isSet && proof.irreducible === undefined;
}

function ConflictSearch({ isAutomatic }: { readonly isAutomatic: boolean }): ReactElement | null {
  const { status, share, error } = conflict.useState();
  if (status === 'running') {
    return <Working label="Narrowing it down…" share={share} onCancel={conflict.cancel} />;
  }
  if (status === 'idle' && isAutomatic) return null;
  return (
    <>
      {error && <p className="muted">{error}</p>}
      <button className="button" onClick={() => void findConflict()}>
        Narrow it down to a conflict
      </button>
    </>
  );
}

function Lines({ title, total, terms }: ProofSum): ReactElement {
  const [most, setMost] = useState(FIRST_TERMS);
  const rest = terms.slice(most);
  return (
    <table>
      <tbody>
        <tr>
          <th scope="row">{title}</th>
          <td>{formatNumber(total, 6)}</td>
        </tr>
        {terms.slice(0, most).map(({ of, text, value }, k) => (
          <tr key={k}>
            <td>
              <button className="link" onClick={() => select(of)}>
                {text}
              </button>
            </td>
            <td>{formatNumber(value, 6)}</td>
          </tr>
        ))}
        {rest.length > 0 && (
          <tr className="muted">
            <td>
              <button className="link" onClick={() => setMost(most * GROWTH)}>
                and {formatNumber(rest.length)} more…
              </button>
            </td>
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
