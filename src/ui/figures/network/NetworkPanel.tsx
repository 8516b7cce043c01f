import { useMemo, useState, type ReactElement } from 'react';
import { minimumCut } from '../../../model/posed-answer.ts';
import { useFocus } from '../../../state/focus.ts';
import { useBlend, useMoment } from '../../../state/moment.ts';
import { useRun } from '../../../state/run.ts';
import { useSession } from '../../../state/session.ts';
import { Icon } from '../../kit/Icon.tsx';
import { OpenNetwork } from './OpenNetwork.tsx';
import type { Drawable, Shown } from './scene/shown.ts';

/** More than these are glad of the whole screen. */
const MOST_NODES_IN_PLACE = 20;

/** The open network at the timeline's moment. */
export default function NetworkPanel(): ReactElement | null {
  const problem = useSession((session) => session.problem);
  const id = useSession((session) => session.id);
  return problem.kind === 'lp' ? null : <LiveDrawing key={id} problem={problem} />;
}

function LiveDrawing({ problem }: { readonly problem: Drawable }): ReactElement {
  const objective = useSession((session) => session.objective);
  const lit = useFocus((focus) => focus.lit);
  const { solution, answer } = useRun();
  const { atAnswer, frame } = useMoment();
  const blend = useBlend();
  const [potentials, setPotentials] = useState(false);
  const cut = useMemo(
    () => (problem.kind === 'network' && solution ? minimumCut(problem, solution) : undefined),
    [problem, solution],
  );

  const certificate = atAnswer ? solution?.certificate : undefined;
  const shown: Shown =
    blend && !certificate
      ? {
          kind: 'iterate',
          blend,
          objective,
          potentials,
          ...(atAnswer ? { cut } : { lit, detail: frame?.detail }),
        }
      : { kind: 'structure', objective, certificate };

  const controls = problem.kind === 'network' && (
    <button
      className="button quiet"
      title="Show each node’s potential y, its price in the dual problem"
      aria-pressed={potentials}
      disabled={shown.kind !== 'iterate'}
      onClick={() => setPotentials(!potentials)}
    >
      Potentials
    </button>
  );
  return (
    <OpenNetwork
      problem={problem}
      shown={shown}
      title="Network"
      keepsZoom
      guide={answer?.x}
      controls={
        <>
          {controls}
          {problem.nodeCount > MOST_NODES_IN_PLACE && <FullScreenButton />}
        </>
      }
    />
  );
}

function FullScreenButton(): ReactElement | null {
  if (!document.fullscreenEnabled) return null;
  return (
    <button
      className="button quiet"
      aria-label="Drawing on the whole screen"
      title="Drawing on the whole screen"
      onClick={({ currentTarget }) => {
        const drawing = currentTarget.closest('.network');
        void (document.fullscreenElement === drawing
          ? document.exitFullscreen()
          : drawing?.requestFullscreen());
      }}
    >
      <Icon name="enlarge" />
    </button>
  );
}
