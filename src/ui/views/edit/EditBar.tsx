import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { readLp } from '../../../formats/lp/read.ts';
import type { Problem } from '../../../model/problem.ts';
import {
  editProblem,
  emptyNetwork,
  openWork,
  redo,
  undo,
  useSession,
} from '../../../state/session.ts';
import { drafts } from './text.ts';
import { TextField } from '../../kit/TextField.tsx';

const FIRST_PROGRAM = `\\ Type over this: the answer follows as you go.
Maximize
 profit: 3 x + 2 y
Subject To
 labour: x + y <= 4
 timber: x + 3 y <= 9
Bounds
 x <= 3
End
`;

function newLinearProgram(): void {
  const problem = { ...readLp(FIRST_PROGRAM).problem, name: 'New linear program' };
  drafts.set(problem, { text: FIRST_PROGRAM, format: 'lp' });
  openWork({ problem, view: 'edit' });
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
