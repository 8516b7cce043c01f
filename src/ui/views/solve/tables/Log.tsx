import { useMemo, type ReactElement } from 'react';
import { useMoment } from '../../../../state/moment.ts';
import { seek } from '../../../../state/playback.ts';
import { useRun } from '../../../../state/run.ts';
import { formatBriefly } from '../../../../text/numbers.ts';
import { VirtualTable, type TableColumn } from '../../../kit/VirtualTable.tsx';
import { LOG_COLUMNS } from '../../../figures/progress/log-columns.ts';

export default function Log(): ReactElement {
  const frames = useRun((run) => run.frames);
  const running = useRun((run) => run.status === 'running');
  const { stop } = useMoment();
  const columns = useMemo(
    () =>
      LOG_COLUMNS.filter(({ isNeeded }) => !isNeeded || frames.some(isNeeded)).map(
        ({ value, digits = 3, ...column }): TableColumn => ({
          ...column,
          text: frames.length > 0 && typeof value(frames[0]) === 'string',
          value: (row) => value(frames[row]),
          cell: (row) => {
            const entry = value(frames[row]);
            return typeof entry === 'number' ? (
              formatBriefly(entry, digits)
            ) : (
              <span title={entry}>{entry}</span>
            );
          },
        }),
      ),
    [frames],
  );
  if (frames.length === 0) {
    return (
      <p className="placeholder">
        {running ? 'Waiting for the first iteration…' : 'This run took no iterations.'}
      </p>
    );
  }
  return (
    <VirtualTable
      label="Iteration log"
      rowCount={frames.length}
      columns={columns}
      selected={Math.min(stop, frames.length - 1)}
      onSelect={seek}
    />
  );
}
