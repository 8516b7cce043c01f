import type { ReactElement } from 'react';
import { figureValue, isEquation } from '../../../model/model-figures.ts';
import { useBottlenecks, type Bottleneck } from '../../../state/decision/advice.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import { addWhatIfs } from '../../../state/decision/what-ifs.ts';
import { Menu, MenuItem } from '../../kit/Menu.tsx';
import { Stressed } from './Explanation.tsx';
import { explainBottleneck } from './limit-sentences.ts';

interface WorthRaisingProps {
  readonly decision: Decision;
}

/** Of a figure, where its gain has no end. */
const TRIAL_SHARE = 0.1;
const TRIAL_DIGITS = 5;

export function WorthRaising({ decision }: WorthRaisingProps): ReactElement | null {
  if (!decision.plan) return null;
  return (
    <span className="decide-raising">
      <Menu label="What is worth raising?" className="decide-bottlenecks">
        <Bottlenecks decision={decision} />
      </Menu>
    </span>
  );
}

function Bottlenecks({ decision }: WorthRaisingProps): ReactElement {
  const { answer, error, pending } = useBottlenecks(decision);
  if (pending || decision.pending)
    return <p role="status">Looking for what holds this plan back…</p>;
  if (!answer) return <p role="alert">{error}</p>;
  if (answer.length === 0) return <p>Nothing: easing no single bound would improve this plan.</p>;

  function attempt({ figure, side, upTo }: Bottleneck): void {
    const was = figureValue(decision.problem, figure) ?? 0;
    const by = upTo < Infinity ? upTo : TRIAL_SHARE * Math.abs(was) || 1;
    const exact = was + (side === 'upper' ? by : -by);
    const round = Number(exact.toPrecision(TRIAL_DIGITS));
    const fields = isEquation(decision.problem, figure)
      ? (['lower', 'upper'] as const)
      : [figure.field];
    addWhatIfs(fields.map((field) => ({ ...figure, field, now: round === was ? exact : round })));
  }

  return (
    <>
      <p className="muted">
        These hold this plan back, the most for each unit first. Press one to try it.
      </p>
      {answer.map((bottleneck, k) => (
        <MenuItem key={k} onClick={() => attempt(bottleneck)}>
          <Stressed sentence={explainBottleneck(decision, bottleneck)} />
        </MenuItem>
      ))}
    </>
  );
}
