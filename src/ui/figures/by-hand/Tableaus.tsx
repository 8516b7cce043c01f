import type { ReactElement } from 'react';
import type { LinearProgram } from '../../../model/linear-program.ts';
import {
  basicsAfter,
  tableauAt,
  type TextbookTableau,
} from '../../../solvers/lp/by-hand/tableau.ts';
import { useMoment } from '../../../state/moment.ts';
import { useRun } from '../../../state/run.ts';
import { setParameter, useSession } from '../../../state/session.ts';
import { workingsOf } from '../../methods/workings.ts';
import { TableauTable } from './TableauTable.tsx';

const MOST = { rows: 15, variables: 36 };

/** The tableau before the step, with its ratio test, and the one after. */
export function Tableaus({ program }: { readonly program: LinearProgram }): ReactElement {
  const { frames, stale, status } = useRun();
  const { stop, atAnswer } = useMoment();
  const method = useSession((session) => session.method);
  const index = Math.min(stop, frames.length - 1);
  const pivots = frames.map((frame) => workingsOf(frame.detail).exchange);
  if (
    program.rowLower.length > MOST.rows ||
    program.rowLower.length + program.cost.length > MOST.variables
  ) {
    return (
      <p className="placeholder">
        The tableau is shown for at most {MOST.rows} constraints, and {MOST.variables} variables and
        slacks.
      </p>
    );
  }
  const textbookRule = (
    <button className="button" onClick={() => setParameter(method, 'pricing', 'dantzig')}>
      Use the textbook’s rule
    </button>
  );
  const isWhole = frames.every(
    (frame, k) => frame.vectors && (k === 0 || (pivots[k] && frame.iteration === k)),
  );
  if (index < 0 || stale || !isWhole) {
    if (status === 'running') return <p className="placeholder">Pivoting…</p>;
    return (
      <p className="placeholder">
        This run did not go pivot by pivot through the problem as it was typed.{' '}
        {index >= 0 && textbookRule}
      </p>
    );
  }
  const at = (k: number): TextbookTableau =>
    tableauAt(
      program,
      basicsAfter(
        program,
        pivots.slice(0, k + 1).flatMap((each) => each ?? []),
      ),
      frames[k].vectors?.x ?? program.cost,
    );
  const pivot = atAnswer ? undefined : pivots[index];
  const hasPhaseOne = pivots.every((each) => each?.method !== 'dual');
  const title = atAnswer
    ? 'The final tableau'
    : pivot
      ? `After pivot ${index}`
      : 'The first tableau';
  return (
    <div className="tableaus" role="region" aria-label="Simplex tableau" tabIndex={0}>
      {pivot && (
        <TableauTable
          title={`Before pivot ${index}`}
          {...{ program, pivot, hasPhaseOne }}
          tableau={at(index - 1)}
        />
      )}
      <TableauTable {...{ title, program, hasPhaseOne }} tableau={at(index)} />
      <p className="row muted">
        The last row holds minus the reduced costs, so a{' '}
        {program.sense === 'max' ? 'negative' : 'positive'} entry is a gain from raising that
        variable.
        {pivots.some((each) => each?.rule === 'steepest-edge') && textbookRule}
      </p>
    </div>
  );
}
