import type { ReactElement } from 'react';
import type { ObjectivePoint } from '../../../model/trade-off.ts';
import type { Neighbours } from '../../../state/decision/advice.ts';
import { setReference } from '../../../state/decision/aspiration.ts';
import type { Decision } from '../../../state/decision/decision.ts';
import { shareOf, type Measure } from '../../../state/decision/measure.ts';
import { signedAmount } from '../../figures/trade-off/figures.ts';

interface NeighbourListProps {
  readonly decision: Decision;
  readonly neighbours: Neighbours;
}

/** In spans: a neighbour that gains less than this is the same plan again. */
const LEAST_GAIN = 1e-5;

/** A card for each objective, which says how the nearby plan that is better on it differs from this one. */
export function NeighbourList({ decision, neighbours }: NeighbourListProps): ReactElement {
  const { measures, plan, resting } = decision;
  if (neighbours.error)
    return (
      <p className="decide-error" role="alert">
        {neighbours.error}
      </p>
    );
  return (
    <div className="decide-neighbours" role="group" aria-label="Neighbouring plans">
      {measures.map((measure, q) => {
        const neighbour = neighbours.plans.at(q);
        const [from, to] = [plan?.compromise.objectives, neighbour?.objectives];
        const gains =
          from && to && shareOf(from[q], measure) - shareOf(to[q], measure) > LEAST_GAIN;
        const otherwise = to ? 'no better plan nearby' : 'looking…';
        return (
          <button
            key={q}
            className="button"
            disabled={!gains}
            onClick={neighbour && (() => setReference(neighbour.reference, resting.reference))}
          >
            <strong>Better {measure.name}</strong>
            {gains ? <Differences {...{ measures, from, to }} /> : <span>{otherwise}</span>}
          </button>
        );
      })}
    </div>
  );
}

interface DifferencesProps {
  readonly measures: readonly Measure[];
  readonly from: ObjectivePoint;
  readonly to: ObjectivePoint;
}

function Differences({ measures, from, to }: DifferencesProps): ReactElement {
  return (
    <span className="decide-differences">
      {measures.map((measure, q) => (
        <span
          key={q}
          data-better={shareOf(from[q], measure) - shareOf(to[q], measure) > LEAST_GAIN}
        >
          <span className="muted">{measure.name}</span>{' '}
          {signedAmount(to[q] - from[q], measure)}{' '}
        </span>
      ))}
    </span>
  );
}
