import { useMemo, type ReactElement } from 'react';
import { columnCount } from '../../../model/problem-facts.ts';
import { toLinearProgram } from '../../../model/to-linear-program.ts';
import { useSession } from '../../../state/session.ts';
import { hasTableau } from '../../methods/workings.ts';
import { Tableaus } from './Tableaus.tsx';
import { WorkedSheet } from './WorkedSheet.tsx';
import './by-hand.css';

/** Beyond this many variables, it is not worth writing a network out as a linear program. */
const MOST_COLUMNS = 200;

/** A small problem as it is done on paper: the simplex tableau, or an interior point iteration. */
export default function NumbersPanel(): ReactElement {
  const problem = useSession((session) => session.problem);
  const objective = useSession((session) => session.objective);
  const method = useSession((session) => session.method);
  const program = useMemo(
    () => (columnCount(problem) <= MOST_COLUMNS ? toLinearProgram(problem, objective) : undefined),
    [problem, objective],
  );
  if (!program)
    return (
      <p className="placeholder">
        This problem is too large to work by hand. Open one with a few variables.
      </p>
    );
  return hasTableau(method) ? <Tableaus program={program} /> : <WorkedSheet program={program} />;
}
