import type { ReactElement } from 'react';
import type { TableFile } from '../../formats/table/preview.ts';
import type { Problem } from '../../model/problem.ts';
import { show, useOpening } from '../../state/open.ts';
import { objectiveCount } from '../../model/problem-facts.ts';
import { useSession, type Work } from '../../state/session.ts';
import TableDialog from './import/TableDialog.tsx';

const close = (): void => useOpening.setState({ tables: undefined });

/** Whoever brings a table with several objectives has come to decide between them. */
function whereToStart(problem: Problem): Partial<Work> {
  const editing = useSession.getState().view === 'edit';
  return objectiveCount(problem) > 1 && !editing ? { view: 'decide' } : {};
}

export default function TablePreview({
  files,
}: {
  readonly files: readonly TableFile[];
}): ReactElement {
  return (
    <TableDialog
      files={files}
      onClose={close}
      onOpen={(problem, warnings) => {
        close();
        // The user's choice of columns is work of their own.
        show({ problem, warnings, onlyCopy: true, ...whereToStart(problem) });
      }}
    />
  );
}
