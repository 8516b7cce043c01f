import { useState, type ReactElement } from 'react';
import { useFocus } from '../../../state/focus.ts';
import { useBlend, useMoment } from '../../../state/moment.ts';
import { useRun } from '../../../state/run.ts';
import { useSession } from '../../../state/session.ts';
import { Select } from '../../kit/Select.tsx';
import { OpenNetwork } from './OpenNetwork.tsx';
import type { Drawable, Shown } from './scene/shown.ts';

const ALL_COMMODITIES = -1;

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
  const [commodity, setCommodity] = useState(ALL_COMMODITIES);
  const commodities = problem.kind === 'multicommodity' ? problem.commodities : undefined;

  const certificate = atAnswer ? solution?.certificate : undefined;
  const shown: Shown =
    blend && !certificate
      ? {
          kind: 'iterate',
          blend,
          objective,
          potentials,
          commodity: commodities?.[commodity] && commodity,
          ...(!atAnswer && { lit, detail: frame?.detail }),
        }
      : { kind: 'structure', objective, certificate };

  const controls = commodities ? (
    <Select
      label="Commodity to show"
      options={[
        { value: ALL_COMMODITIES, label: 'All commodities' },
        ...commodities.map(({ name }, value) => ({ value, label: name })),
      ]}
      value={commodity}
      onChange={setCommodity}
    />
  ) : (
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
      controls={controls}
    />
  );
}
