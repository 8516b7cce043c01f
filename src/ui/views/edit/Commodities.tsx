import type { ReactElement } from 'react';
import { addCommodity, removeCommodity, renameCommodity } from '../../../model/edit-shape.ts';
import type { FlowModel } from '../../../model/sites.ts';
import { editProblem } from '../../../state/session.ts';
import { TextField } from '../../kit/TextField.tsx';
import { DeleteButton } from './DeleteButton.tsx';
import { isMaximumFlow } from './fields.tsx';

/** The products that share the network. */
export function Commodities({ problem }: { readonly problem: FlowModel }): ReactElement | null {
  // Commodities never flow backwards.
  if (
    problem.kind === 'network' &&
    (isMaximumFlow(problem) || problem.lower.some((least) => least < 0))
  )
    return null;
  return (
    <div className="row edit-commodities">
      {problem.kind === 'multicommodity' &&
        problem.commodities.map(({ name }, k, all) => (
          <span key={k} className="row">
            <TextField
              label={`Name of commodity ${k + 1}`}
              value={name}
              onCommit={(text) => editProblem(renameCommodity(problem, k, text || name))}
            />
            {all.length > 1 && (
              <DeleteButton what={name} onClick={() => editProblem(removeCommodity(problem, k))} />
            )}
          </span>
        ))}
      <button
        className="button"
        title="Another product, which shares the arcs’ capacities"
        onClick={() => editProblem(addCommodity(problem))}
      >
        Add commodity
      </button>
    </div>
  );
}
