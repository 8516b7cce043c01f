import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { readAlgebra } from '../../../formats/algebra/read.ts';
import type { Problem } from '../../../model/problem.ts';
import {
  editProblem,
  emptyNetwork,
  openWork,
  redo,
  undo,
  useSession,
} from '../../../state/session.ts';
import { TextField } from '../../kit/TextField.tsx';

const FIRST_PROGRAM = `# Type over this, or paste a slide.
maximise profit = 3x + 2y
subject to
  labour: x + y <= 4
  timber: x + 3y <= 9
  demand: x <= 3
  x, y >= 0
`;

function newLinearProgram(): void {
  const { problem } = readAlgebra(FIRST_PROGRAM);
  openWork({
    problem: { ...problem, name: 'New linear program', typed: FIRST_PROGRAM },
    view: 'edit',
  });
}

export function EditBar({ problem }: { readonly problem: Problem }): ReactElement {
  const { pastStates, futureStates } = useStore(useSession.temporal);
  return (
    <div className="edit-bar row">
      <TextField
        label="Name of the problem"
        value={problem.name}
        placeholder="Name of the problem"
        onCommit={(name) => editProblem({ ...problem, name: name || problem.name })}
      />
      <button className="button" title="Ctrl+Z" disabled={pastStates.length === 0} onClick={undo}>
        Undo
      </button>
      <button
        className="button"
        title="Ctrl+Shift+Z"
        disabled={futureStates.length === 0}
        onClick={redo}
      >
        Redo
      </button>
      <span className="edit-bar-new row">
        <button
          className="button"
          onClick={() => openWork({ problem: { ...emptyNetwork }, view: 'edit' })}
        >
          New network
        </button>
        <button className="button" onClick={newLinearProgram}>
          New linear program
        </button>
      </span>
    </div>
  );
}
