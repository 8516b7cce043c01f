import { useMemo, type ReactElement } from 'react';
import { useSession } from '../../../state/session.ts';
import type { Drawable } from '../../figures/network/scene/shown.ts';
import { useLayout } from '../../figures/network/use-layout.ts';
import { DrawingCard } from './DrawingCard.tsx';
import { EditBar } from './EditBar.tsx';
import { LiveAnswer } from './LiveAnswer.tsx';
import { ProgramEditor } from './program/ProgramEditor.tsx';
import { TablesCard } from './TablesCard.tsx';
import { TextCard } from './TextCard.tsx';
import './edit.css';

export default function EditView(): ReactElement {
  const problem = useSession((session) => session.problem);
  const id = useSession((session) => session.id);
  return (
    <div className="edit">
      <EditBar problem={problem} />
      {problem.kind === 'lp' ? (
        <ProgramEditor key={id} program={problem} />
      ) : (
        <NetworkEditor key={id} problem={problem} />
      )}
    </div>
  );
}

function NetworkEditor({ problem }: { readonly problem: Drawable }): ReactElement {
  const { positions, map } = useLayout(problem);
  const placed = useMemo(
    () => (map || positions === problem.positions ? problem : { ...problem, positions }),
    [problem, positions, map],
  );
  return (
    <>
      <div className="edit-column">
        <DrawingCard problem={problem} placed={placed} map={map} />
        <LiveAnswer problem={problem} />
      </div>
      <div className="edit-column">
        <TablesCard network={problem} placed={placed} />
        <TextCard problem={problem} />
      </div>
    </>
  );
}
