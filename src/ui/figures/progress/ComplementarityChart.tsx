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
import type { Problem } from '../../../model/problem.ts';
import { HiddenKey, type KeyLine } from '../../kit/HiddenKey.tsx';
import { Term } from '../../kit/Term.tsx';
import { CLASS_COLOURS, classNames } from './classes.ts';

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
  return (
    <Card
      title="Complementarity"
      hint={
        !shares &&
        (many ? (
          `${formatNumber(MOST_DOTS)} sampled`
        ) : (
          <Term meaning={dotsMeaning(problem)}>one dot per bound</Term>
        ))
      }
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
      {!shares && <HiddenKey entries={dotKey(problem)} />}
    </Card>
  );
}

function dotsMeaning({ kind }: Problem): string {
  return kind === 'network'
    ? 'Each arc has two dots: a filled one for its flow and z, and a hollow one for the room s below its capacity and w.'
    : 'A filled dot is a variable’s lower bound, a hollow one its upper bound, and a hollow green one a constraint’s slack with its dual value.';
}

function dotKey(problem: Problem): KeyLine[] {
  return [
    ...classNames(problem).map((name, k) => ({ name, colour: CLASS_COLOURS[k] })),
    { name: 'hollow: upper bound', colour: 'var(--muted)', hollow: true },
    ...(problem.kind === 'network'
      ? []
      : [{ name: 'constraint’s slack', colour: 'var(--tree)', hollow: true }]),
  ];
}
