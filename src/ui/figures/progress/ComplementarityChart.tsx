import { useState, type ReactElement } from 'react';
import { useMoment } from '../../../state/moment.ts';
import { columnCount } from '../../../model/problem-facts.ts';
import { useRun } from '../../../state/run.ts';
import { useSession } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { formatNumber } from '../../../text/numbers.ts';
import { Segmented } from '../../kit/Segmented.tsx';
import { ClassShares } from './ClassShares.tsx';
import { ComplementarityDots, MOST_DOTS } from './ComplementarityDots.tsx';

const CHARTS = [
  { value: 'classes', label: 'Classes' },
  { value: 'dots', label: 'Dots' },
] as const;

/** Who is heading for a bound: a dot each, or in a large problem the share of each class. */
export function ComplementarityChart(): ReactElement | null {
  const problem = useSession((session) => session.problem);
  const frames = useRun((run) => run.frames);
  const { vectors, atAnswer, frame } = useMoment();
  const [chart, setChart] = useState<'classes' | 'dots'>('classes');
  const count = columnCount(problem);
  if (!vectors || count === 0) return null;
  const many = count > MOST_DOTS;
  const shares = many && chart === 'classes';
  const each = problem.kind === 'network' ? 'arc' : 'variable';
  return (
    <Card
      title="Complementarity"
      hint={!shares && (many ? `${formatNumber(MOST_DOTS)} sampled` : `one dot per ${each}`)}
      actions={
        many && <Segmented label="Chart" options={CHARTS} value={chart} onChange={setChart} />
      }
      className="chart-card complementarity"
    >
      {shares ? (
        <ClassShares />
      ) : (
        <ComplementarityDots
          name="Complementarity"
          {...{ problem, frames, vectors, atAnswer }}
          interior={!atAnswer && frame?.phase !== 'simplex'}
        />
      )}
    </Card>
  );
}
