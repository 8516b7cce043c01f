import { useMemo, type ReactElement } from 'react';
import { useMoment, type Moment } from '../../../state/moment.ts';
import { lastStop, usePlayback } from '../../../state/playback.ts';
import { useRun } from '../../../state/run.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { eventNames } from './events.ts';
import { Transport } from './Transport.tsx';

/** The transport, wired to the open problem's run. */
export function Timeline(): ReactElement {
  const run = useRun();
  const moment = useMoment();
  const playing = usePlayback((playback) => playback.playing);
  const marks = useMemo(
    () =>
      run.frames.flatMap((frame, stop) =>
        eventNames(frame).map((label) => ({
          stop,
          label,
          isKey: frame.events.includes('take-over'),
        })),
      ),
    [run.frames],
  );
  if (run.solution && run.frames.length === 0) {
    return (
      <p className="card transport transport-idle muted">
        There is nothing to play: the checks before the first iteration settled this problem.
      </p>
    );
  }
  return (
    <>
      <Transport
        last={lastStop(run)}
        stop={moment.stop}
        stopName={moment.atAnswer ? 'The answer' : `Iteration ${moment.frame?.iteration ?? 0}`}
        endsInAnswer={run.solution !== undefined}
        marks={marks}
      />
      <p className="visually-hidden" aria-live="polite">
        {run.status === 'done' && !playing && spokenSummary(moment)}
      </p>
    </>
  );
}

function spokenSummary({ frame, atAnswer }: Moment): string {
  if (!frame || atAnswer) return '';
  const [active, atLower, atUpper] = frame.classCounts ?? [];
  return [
    `Iteration ${frame.iteration}`,
    `objective ${formatNumber(frame.primalObjective, 6)}`,
    `duality gap ${frame.gap.toPrecision(2)}`,
    `mu ${frame.mu.toPrecision(2)}`,
    ...(frame.classCounts
      ? [`${active} active, ${atLower} at the lower bound, ${atUpper} at the upper`]
      : []),
    ...eventNames(frame),
  ].join('; ');
}
