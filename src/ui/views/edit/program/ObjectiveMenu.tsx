import { useState, type ReactElement } from 'react';
import { addProgramObjective, rowAsObjective } from '../../../../model/edit-program.ts';
import type { LinearProgram } from '../../../../model/linear-program.ts';
import { editProblem } from '../../../../state/session.ts';
import { Menu, MenuItem } from '../../../kit/Menu.tsx';

const MOST_OFFERED = 6;

export function ObjectiveMenu({ program }: { readonly program: LinearProgram }): ReactElement {
  return (
    <Menu label="Add objective" className="program-menu">
      <MenuItem
        hint="Type its terms in the text"
        onClick={() => editProblem(addProgramObjective(program))}
      >
        A new objective
      </MenuItem>
      {program.rowNames.length > 0 && <Constraints program={program} />}
    </Menu>
  );
}

function Constraints({ program }: { readonly program: LinearProgram }): ReactElement {
  const [sought, setSought] = useState('');
  const { rowNames, rowUpper } = program;
  const rows = [...rowNames.keys()].filter((i) =>
    rowNames[i].toLowerCase().includes(sought.toLowerCase()),
  );
  return (
    <>
      <p className="muted">Or turn a constraint into one, in place of its limit:</p>
      {rowNames.length > MOST_OFFERED && (
        <input
          className="field"
          type="search"
          aria-label="Find a constraint"
          placeholder={`Find among ${rowNames.length} constraints`}
          value={sought}
          onChange={(event) => setSought(event.target.value)}
        />
      )}
      {rows.slice(0, MOST_OFFERED).map((i) => (
        <MenuItem key={i} onClick={() => editProblem(rowAsObjective(program, i))}>
          {rowUpper[i] < Infinity ? 'Minimise' : 'Maximise'} {rowNames[i]}
        </MenuItem>
      ))}
    </>
  );
}
